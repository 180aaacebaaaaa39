package tetra.parser.util;

import java.util.List;
import java.util.function.Function;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Looks at pieces of code, for signatures and messages. */
public final class CodeExcerpts {
  private CodeExcerpts() {}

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

  /** Which of the items, with commas between them, the cursor is in or is about to start. */
  public static <T> int itemAt(Source source, List<T> items, Function<T, Span> span, int offset) {
    int index = Math.max(0, TextOrder.firstFrom(items, span, offset + 1) - 1);
    int end = span.apply(items.get(index)).end();
    boolean pastComma =
        index + 1 < items.size()
            && end < offset
            && source.text(new Span(end, offset)).contains(",");
    return pastComma ? index + 1 : index;
  }
}
