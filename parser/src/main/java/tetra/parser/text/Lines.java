package tetra.parser.text;

import java.util.Arrays;

/** Converts between offsets and lines, counted from 0. LF, CR LF and a lone CR each end a line. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    int[] found = new int[16];
    int count = 1;
    int feed = text.indexOf('\n');
    int back = text.indexOf('\r');
    while (feed >= 0 || back >= 0) {
      boolean loneReturn = back >= 0 && (feed < 0 || back + 1 < feed);
      int next = (loneReturn ? back : feed) + 1;
      if (count == found.length) {
        found = Arrays.copyOf(found, count * 2);
      }
      found[count++] = next;
      feed = loneReturn ? feed : text.indexOf('\n', next);
      back = back < 0 || back >= next ? back : text.indexOf('\r', next);
    }
    starts = Arrays.copyOf(found, count);
  }

  public int count() {
    return starts.length;
  }

  public int lineOf(int offset) {
    int index = Arrays.binarySearch(starts, offset);
    return index >= 0 ? index : -index - 2;
  }

  public int columnOf(int offset) {
    return offset - starts[lineOf(offset)];
  }

  /** The line without its terminator. */
  public Span span(int line) {
    if (line + 1 == starts.length) {
      return new Span(starts[line], text.length());
    }
    int next = starts[line + 1];
    return new Span(starts[line], next - (text.startsWith("\r\n", next - 2) ? 2 : 1));
  }

  /** A position past the end of its line, or of the text, means that end. */
  public int offsetOf(int line, int column) {
    if (line >= starts.length) {
      return text.length();
    }
    Span span = span(Math.max(line, 0));
    return span.start() + Math.min(Math.max(column, 0), span.length());
  }
}
