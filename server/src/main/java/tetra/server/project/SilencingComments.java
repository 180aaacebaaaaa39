package tetra.server.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Highlight;
import tetra.parser.model.Program;
import tetra.parser.model.Role;
import tetra.parser.text.Lines;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/**
 * Heeds comments such as {@code // tetra-ignore unused}, in any language. One that shares its line
 * with code speaks of that line, and one that stands alone speaks of the next.
 */
public final class SilencingComments {
  private static final String MARKER = "tetra-ignore";

  private SilencingComments() {}

  /** The diagnostics that no comment silences. An error cannot be silenced. */
  public static List<Diagnostic> unsilenced(Program program, List<Diagnostic> diagnostics) {
    Map<Source, Map<Integer, Set<String>>> silenced = new HashMap<>();
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      Source source = diagnostic.location().source();
      if (!diagnostic.isError() && !silenced.containsKey(source)) {
        silenced.put(source, codesByLine(program, source));
      }
      if (diagnostic.isError() || !isAmong(diagnostic, silenced.getOrDefault(source, Map.of()))) {
        kept.add(diagnostic);
      }
    }
    return kept;
  }

  private static boolean isAmong(Diagnostic diagnostic, Map<Integer, Set<String>> codesByLine) {
    Set<String> codes = codesByLine.getOrDefault(diagnostic.location().line() - 1, Set.of());
    String code = diagnostic.code();
    return codes.contains(code) || codes.contains(code.substring(code.indexOf('.') + 1));
  }

  private static Map<Integer, Set<String>> codesByLine(Program program, Source source) {
    Map<Integer, Set<String>> codes = new HashMap<>();
    String text = source.text();
    int at = text.indexOf(MARKER);
    if (at < 0 || !program.sources().contains(source)) {
      return codes;
    }
    List<Highlight> highlights = program.model(source).highlights();
    for (; at >= 0; at = text.indexOf(MARKER, at + 1)) {
      Highlight around = TextOrder.at(highlights, Highlight::span, at).orElse(null);
      if (around == null || around.role() != Role.COMMENT) {
        continue;
      }
      Lines lines = source.lines();
      int line = lines.lineOf(at);
      Span whole = lines.span(line);
      int start = Math.max(around.span().start(), whole.start());
      int end = Math.min(around.span().end(), whole.end());
      boolean alone =
          text.substring(whole.start(), start).isBlank()
              && text.substring(end, whole.end()).isBlank();
      String listed = text.substring(Math.min(at + MARKER.length(), end), end);
      codes
          .computeIfAbsent(alone ? line + 1 : line, unused -> new HashSet<>())
          .addAll(List.of(listed.split("[^\\w.-]+", -1)));
    }
    return codes;
  }
}
