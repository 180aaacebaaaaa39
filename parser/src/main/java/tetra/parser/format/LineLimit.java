package tetra.parser.format;

import java.util.List;
import tetra.parser.text.Lines;
import tetra.parser.text.Span;

/**
 * Keeps a line from growing past what a language's other compilers read. Such a line gets no more
 * spaces than its author gave it, and only the indentation that fits.
 */
final class LineLimit {
  /** The file's encoding is not known here, so a line must go on fitting in each where it did. */
  private enum Encoding {
    CODE_PAGE,
    UTF_8;

    int bytes(String text, Span span) {
      int count = span.length();
      for (int i = span.start(); this == UTF_8 && i < span.end(); i++) {
        char c = text.charAt(i);
        count += c < 0x80 ? 0 : c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
      }
      return count;
    }
  }

  private static final List<Encoding> ENCODINGS = List.of(Encoding.values());

  private final OriginalSpacing written;
  private final String text;
  private final Lines lines;
  private final int maxBytes;

  LineLimit(OriginalSpacing written, int maxBytes) {
    this.written = written;
    this.text = written.source.text();
    this.lines = written.source.lines();
    this.maxBytes = maxBytes;
  }

  /** Gives the author's line breaks back where joining lines would leave too little room. */
  void undoJoins(int[] breaks, int[] spaces) {
    for (int from = 0, to; from < written.size(); from = to) {
      to = endOfLine(from, breaks);
      if (overflows(from, to, breaks, spaces)) {
        for (int i = from + 1; i < to; i++) {
          breaks[i] = Math.min(written.breaksBefore(i), 1);
        }
      }
    }
  }

  void squeeze(int[] breaks, int[] spaces) {
    for (int from = 0, to; from < written.size(); from = to) {
      to = endOfLine(from, breaks);
      if (overflows(from, to, breaks, spaces)) {
        for (int i = startsLine(from, breaks) ? from + 1 : from; i < to; i++) {
          spaces[i] = Math.min(spaces[i], written.gapBefore(i).length());
        }
        for (Encoding encoding : ENCODINGS) {
          int excess = excess(from, to, breaks, spaces, encoding);
          spaces[from] = Math.max(0, spaces[from] - Math.max(0, excess));
        }
      }
    }
  }

  /** How many bytes a written line may still grow by. */
  int roomIn(int line) {
    int room = Integer.MAX_VALUE;
    for (Encoding encoding : ENCODINGS) {
      int left = maxBytes - encoding.bytes(text, lines.span(line));
      room = left < 0 ? room : Math.min(room, left);
    }
    return room;
  }

  /** A line also ends inside a lexeme of several lines. */
  private int endOfLine(int from, int[] breaks) {
    int to = from + 1;
    while (breaks[to] == 0 && written.breaksIn(written.get(to - 1).span()) == 0) {
      to++;
    }
    return to;
  }

  private static boolean startsLine(int index, int[] breaks) {
    return index == 0 || breaks[index] > 0;
  }

  private boolean overflows(int from, int to, int[] breaks, int[] spaces) {
    if (maxBytes == Integer.MAX_VALUE) {
      return false;
    }
    for (Encoding encoding : ENCODINGS) {
      if (excess(from, to, breaks, spaces, encoding) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The bytes past the limit. A line that the author made too long is free to stay so. */
  private int excess(int from, int to, int[] breaks, int[] spaces, Encoding encoding) {
    int width = 0;
    if (!startsLine(from, breaks)) {
      int end = written.get(from - 1).span().end();
      width = encoding.bytes(text, new Span(end - lines.columnOf(end), end));
    }
    int checked = -1;
    for (int i = from; i < to; i++) {
      Span span = written.get(i).span();
      int line = lines.lineOf(span.start());
      Span whole = lines.span(line);
      if (line != checked
          && (whole.length() > maxBytes || encoding.bytes(text, whole) > maxBytes)) {
        return 0;
      }
      checked = line;
      width +=
          spaces[i]
              + encoding.bytes(text, new Span(span.start(), Math.min(span.end(), whole.end())));
    }
    return width - maxBytes;
  }
}
