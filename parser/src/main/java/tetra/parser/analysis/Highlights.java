package tetra.parser.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tetra.parser.model.Example;
import tetra.parser.model.Highlight;
import tetra.parser.model.Role;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Works with the keywords, literals and comments that a scanner has found. */
public final class Highlights {
  private Highlights() {}

  /** Colours the expression of each example as code, and the rest of it as a comment. */
  public static List<Highlight> withExamples(
      List<Highlight> code, Map<Example, List<Highlight>> examples) {
    List<Highlight> all = new ArrayList<>();
    Set<Span> split = new HashSet<>();
    examples.forEach(
        (example, inside) -> {
          Span comment = example.extent();
          Span expression = example.expression();
          split.add(comment);
          all.add(
              new Highlight(
                  new Span(comment.start(), expression.start()), Role.COMMENT, false, false));
          all.addAll(inside);
          all.add(
              new Highlight(new Span(expression.end(), comment.end()), Role.COMMENT, false, false));
        });
    for (Highlight highlight : code) {
      if (highlight.role() != Role.COMMENT || !split.contains(highlight.span())) {
        all.add(highlight);
      }
    }
    return all;
  }

  /** Whether the cursor is inside a comment or a quoted text, or at the end of one that is open. */
  public static boolean isInside(Source source, List<Highlight> highlights, Role role, int offset) {
    Optional<Highlight> found =
        Sorted.at(highlights, Highlight::span, offset - 1)
            .filter(highlight -> highlight.role() == role && highlight.span().end() >= offset);
    if (found.isEmpty()) {
      return false;
    }
    Span span = found.get().span();
    String text = source.text(span);
    boolean closed =
        role == Role.COMMENT
            ? text.startsWith("/*") && text.endsWith("*/")
            : text.length() > 1 && text.endsWith(text.substring(0, 1));
    return offset < span.end() || !closed;
  }
}
