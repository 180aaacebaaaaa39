package tetra.parser.analysis;

import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Quotes code in signatures and messages. */
public final class Excerpts {
  private Excerpts() {}

  /** The start of some code as one line, marked where it is cut. */
  public static String line(Source source, Span span, int longest) {
    int lineEnd = source.lines().span(source.lines().lineOf(span.start())).end();
    int end =
        Math.max(span.start(), Math.min(Math.min(span.end(), lineEnd), span.start() + longest));
    if (end > span.start()
        && end < span.end()
        && Character.isHighSurrogate(source.text().charAt(end - 1))) {
      end--;
    }
    return source.text().substring(span.start(), end).strip() + (end < span.end() ? " …" : "");
  }
}
