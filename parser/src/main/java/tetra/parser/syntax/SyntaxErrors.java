package tetra.parser.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** Collects the syntax errors of one text, and drops those that only follow from another. */
public final class SyntaxErrors {
  private static final int MOST = 200;

  private final Location text;
  private final String statementEnds;
  private final List<Diagnostic> reported = new ArrayList<>();
  // The sets count from the start of the text, which may be a short example far down a file.
  private final BitSet quiet = new BitSet();
  private final BitSet damaged = new BitSet();
  private final BitSet lost = new BitSet();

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
    damaged.set(start - base);
    if (quiet.get(start - base) || lost.get(start - base) || reported.size() == MOST) {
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
    quiet.set(from - base, to + 1 - base);
  }

  /** Marks text whose structure is a guess after an error. Nothing more is reported in it. */
  public void loseTrack(Span span) {
    int base = text.span().start();
    lost.set(span.start() - base, span.end() - base);
    damaged.set(span.start() - base, span.end() - base);
  }

  public boolean hasLostTrackIn(Span span) {
    return anyIn(lost, span);
  }

  /**
   * Whether the span holds an error, reported or not, so that its tree may not be what was meant.
   */
  public boolean damages(Span span) {
    return anyIn(damaged, span);
  }

  private boolean anyIn(BitSet offsets, Span span) {
    int base = text.span().start();
    return !offsets.isEmpty() && !offsets.get(span.start() - base, span.end() - base).isEmpty();
  }

  public List<Diagnostic> reported() {
    return List.copyOf(reported);
  }
}
