package tetra.server.repl;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.Frontend;
import tetra.parser.model.Highlight;
import tetra.parser.model.Program;
import tetra.parser.model.Role;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * What the user has typed, read both as a file and as an expression to see which it is.
 *
 * @param code without the comments and the semicolon that may follow an expression
 * @param errors the syntax errors of the likelier reading
 */
public record Entry(Kind kind, Location code, List<Diagnostic> errors) {
  /** What to do with an entry that has no errors. */
  public enum Kind {
    BLANK,
    EXPRESSION,
    DEFINITIONS
  }

  public static Entry read(Frontend frontend, Source source) {
    Program program = alone(frontend, source);
    FileModel file = program.model(source);
    String code = withoutComments(file).stripTrailing();
    if (code.isBlank() && syntaxErrors(program.diagnostics()).isEmpty()) {
      return new Entry(Kind.BLANK, source.whole(), List.of());
    }
    Entry asFile =
        new Entry(
            Kind.DEFINITIONS,
            source.at(new Span(0, code.length())),
            syntaxErrors(program.diagnostics()));
    // A binding in the middle of an expression does not make it a definition.
    int start = code.length() - code.stripLeading().length();
    Predicate<Span> isOutermost =
        extent -> extent.start() <= start || extent.end() >= code.length();
    if (asFile.errors.isEmpty()
        && file.outline().stream().map(Definition::extent).anyMatch(isOutermost)) {
      return asFile;
    }
    Entry asExpression = expression(program, source.whole(), asFile.code);
    if (!asExpression.errors.isEmpty() && code.endsWith(";")) {
      Location bare = source.at(new Span(0, code.length() - 1));
      Entry shorter = expression(program, bare, bare);
      if (shorter.errors.isEmpty() && !bare.text().isBlank()) {
        return shorter;
      }
    }
    if (asExpression.errors.isEmpty()) {
      return asExpression;
    }
    if (asFile.errors.isEmpty()) {
      // If it names nothing, it is a directive, or a faulty expression that a file puts up with.
      return file.outline().isEmpty()
              && program.diagnostics().stream().anyMatch(Entry::isWorthAWarning)
          ? asExpression
          : asFile;
    }
    return file.outline().isEmpty() && !asFile.readsFurtherThan(asExpression)
        ? asExpression
        : asFile;
  }

  private static Entry expression(Program program, Location text, Location code) {
    List<Diagnostic> errors = syntaxErrors(program.snippet(text, null).diagnostics());
    return new Entry(Kind.EXPRESSION, errors.isEmpty() ? text : code, errors);
  }

  /**
   * Whether another line should be read. An open bracket or comment waits to be closed, though not
   * past two empty lines; anything else that is missing at the end waits until an empty line. Every
   * language calls these problems {@code unclosed} and {@code missing} in its catalogue.
   */
  public boolean isUnfinished(Frontend frontend) {
    String text = code.source().text();
    String tail = text.substring(text.stripTrailing().length());
    long emptyLines = tail.chars().filter(c -> c == '\n').count();
    boolean open = endsInOpenComment(frontend);
    boolean cut = false;
    for (Diagnostic error : errors) {
      String key = error.message().key();
      String problem = key.substring(key.indexOf('.') + 1);
      if (Stream.of("unclosed-quote", "unopened", "mismatched").anyMatch(problem::startsWith)) {
        return false;
      }
      open |= problem.contains("unclosed");
      int end = error.location().span().end();
      cut |= problem.startsWith("missing") && end >= code.span().end();
      cut |= problem.startsWith("missing-body") && text.indexOf('{', end) < 0;
    }
    return open ? emptyLines < 2 : cut && errors.size() == 1 && emptyLines == 0;
  }

  /** A language may let a comment run to the end of the text without calling that an error. */
  private boolean endsInOpenComment(Frontend frontend) {
    Source longer = Source.withoutFile("", code.source().text() + "\n0");
    return !withoutComments(alone(frontend, longer).model(longer)).endsWith("0");
  }

  /** Where both stop at the same place, one that knows what is missing has understood more. */
  private boolean readsFurtherThan(Entry other) {
    Diagnostic first = errors.get(0);
    int lead = first.location().span().start() - other.errors.get(0).location().span().start();
    return lead > 0 || (lead == 0 && first.code().endsWith(".missing-body"));
  }

  static Program alone(Frontend frontend, Source source) {
    return frontend.alone(source);
  }

  static List<Diagnostic> syntaxErrors(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(each -> each.isError() && each.kind() == Diagnostic.Kind.SYNTAX)
        .toList();
  }

  /** What has just been typed is bound to be unused. */
  static boolean isWorthAWarning(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.WARNING
        && !diagnostic.code().contains("unused");
  }

  private static String withoutComments(FileModel file) {
    String text = file.source().text();
    for (Highlight highlight : file.highlights()) {
      if (highlight.role() == Role.COMMENT) {
        text = Transcript.blanked(text, highlight.span());
      }
    }
    return text;
  }
}
