package tetra.parser.syntax;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** Collects the syntax errors of one text, and drops those that only follow from another. */
public final class SyntaxErrors {
  private static final int MAX_ERRORS = 200;

  private final Location text;
  private final String statementEnds;
  private final List<Diagnostic> reported = new ArrayList<>();
  private final SpanSet quiet = new SpanSet();
  private final SpanSet damaged = new SpanSet();
  private final SpanSet lost = new SpanSet();

  /**
   * Starts with no errors.
   *
   * @param statementEnds the characters after which, as after a line end, an error counts as new
   */
  public SyntaxErrors(Location text, String statementEnds) {
    this.text = text;
    this.statementEnds = statementEnds + "\r\n";
  }

  public Location at(Span span) {
    return text.source().at(span);
  }

  public Diagnostic error(Span span, String key, Object... arguments) {
    return Diagnostic.error(Diagnostic.Kind.SYNTAX, at(span), Message.of(key, arguments));
  }

  public void report(Span span, String key, Object... arguments) {
    report(error(span, key, arguments));
  }

  public void report(Diagnostic error) {
    int base = text.span().start();
    int start = error.location().span().start();
    damaged.add(start, start + 1);
    if (quiet.contains(start) || lost.contains(start) || reported.size() == MAX_ERRORS) {
      return;
    }
    reported.add(error);
    String all = text.source().text();
    int from = start;
    while (from > base && statementEnds.indexOf(all.charAt(from - 1)) < 0) {
      from--;
    }
    int to = start;
    while (to < text.span().end() && statementEnds.indexOf(all.charAt(to)) < 0) {
      to++;
    }
    quiet.add(from, to + 1);
  }

  /** Marks text whose structure is a guess after an error. Nothing more is reported in it. */
  public void suppressIn(Span span) {
    lost.add(span.start(), span.end());
    damaged.add(span.start(), span.end());
  }

  public boolean isSuppressedIn(Span span) {
    return lost.overlaps(span);
  }

  /**
   * Whether the span holds an error, reported or not, so that its tree may not be what was meant.
   */
  public boolean hasErrorIn(Span span) {
    return damaged.overlaps(span);
  }

  public List<Diagnostic> reported() {
    return List.copyOf(reported);
  }
}
