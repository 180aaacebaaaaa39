package tetra.parser.ide;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.DiagnosticTag;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.Highlight;
import tetra.parser.model.Program;
import tetra.parser.model.PromptEntry;
import tetra.parser.model.PromptEntry.Kind;
import tetra.parser.model.Role;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Reads what is typed at the prompt both as a file and as an expression, to see which it is. */
public final class PromptReader {
  private record Reading(Kind kind, Location code, List<Diagnostic> errors) {}

  private final Program program;
  private final Source source;
  private final FileModel file;

  /** The text up to its last token, with spaces in place of comments. */
  private final String code;

  private PromptReader(Program program) {
    this.program = program;
    source = program.sources().get(0);
    file = program.model(source);
    char[] text = source.text().toCharArray();
    for (Highlight highlight : file.highlights()) {
      if (highlight.role() == Role.COMMENT) {
        Arrays.fill(text, highlight.span().start(), highlight.span().end(), ' ');
      }
    }
    code = new String(text).stripTrailing();
  }

  /** Takes the program that consists of the typed text alone. */
  public static PromptEntry read(Program program) {
    return read(program, false);
  }

  /** For a language in which a comment that is never closed is no error. */
  public static PromptEntry read(Program program, boolean endsInOpenComment) {
    PromptReader reader = new PromptReader(program);
    Reading reading = reader.likelierReading();
    return new PromptEntry(
        reading.kind,
        reading.code,
        reading.errors,
        reader.isUnfinished(reading.errors, endsInOpenComment),
        !reader.code.isEmpty() && !reader.code.endsWith(";"));
  }

  private Reading likelierReading() {
    Reading asFile =
        new Reading(Kind.DEFINITIONS, upTo(code.length()), syntaxErrors(program.diagnostics()));
    if (code.isEmpty() && asFile.errors.isEmpty()) {
      return new Reading(Kind.BLANK, source.whole(), List.of());
    }
    // A binding in the middle of an expression does not make it a definition.
    int start = code.length() - code.stripLeading().length();
    Predicate<Span> isOutermost =
        extent -> extent.start() <= start || extent.end() >= code.length();
    if (asFile.errors.isEmpty()
        && file.outline().stream().map(Definition::extent).anyMatch(isOutermost)) {
      return asFile;
    }
    Reading asExpression = expression(source.whole());
    if (!asExpression.errors.isEmpty() && code.endsWith(";")) {
      Reading shorter = expression(upTo(code.length() - 1));
      if (shorter.errors.isEmpty() && !shorter.code.text().isBlank()) {
        return shorter;
      }
    }
    if (asExpression.errors.isEmpty()) {
      return asExpression;
    }
    if (!file.outline().isEmpty()) {
      return asFile;
    }
    if (asFile.errors.isEmpty()) {
      // It names nothing: it is a directive, or a wrong expression of which a file only warns.
      boolean warned =
          Diagnostic.only(Diagnostic.Severity.WARNING, program.diagnostics()).stream()
              .anyMatch(warning -> !warning.has(DiagnosticTag.UNUSED));
      return warned ? asExpression : asFile;
    }
    // Where both stop at the same place, one that knows what is missing has understood more.
    Diagnostic first = asFile.errors.get(0);
    Diagnostic rival = asExpression.errors.get(0);
    int lead = first.location().span().start() - rival.location().span().start();
    boolean knowsMore =
        first.has(DiagnosticTag.NO_BODY) || (lacksItsEnd(first) && !lacksItsEnd(rival));
    return lead > 0 || (lead == 0 && knowsMore) ? asFile : asExpression;
  }

  private Reading expression(Location text) {
    return new Reading(
        Kind.EXPRESSION, text, syntaxErrors(program.snippet(text, null).diagnostics()));
  }

  /**
   * An open bracket or comment waits to be closed, though not past two empty lines. Anything else
   * that is missing at the end waits until an empty line.
   */
  private boolean isUnfinished(List<Diagnostic> errors, boolean endsInOpenComment) {
    if (errors.stream().anyMatch(error -> error.has(DiagnosticTag.UNMATCHED))) {
      return false;
    }
    String text = source.text();
    long emptyLines =
        text.substring(text.stripTrailing().length()).chars().filter(c -> c == '\n').count();
    if (endsInOpenComment || errors.stream().anyMatch(error -> error.has(DiagnosticTag.UNCLOSED))) {
      return emptyLines < 2;
    }
    return emptyLines == 0 && errors.size() == 1 && lacksItsEnd(errors.get(0));
  }

  private boolean lacksItsEnd(Diagnostic error) {
    int end = error.location().span().end();
    return (error.has(DiagnosticTag.INCOMPLETE) && end >= code.length())
        || (error.has(DiagnosticTag.NO_BODY) && source.text().indexOf('{', end) < 0);
  }

  private Location upTo(int end) {
    return source.at(new Span(0, end));
  }

  private static List<Diagnostic> syntaxErrors(List<Diagnostic> diagnostics) {
    return diagnostics.stream().filter(Diagnostic::isSyntaxError).toList();
  }
}
