package tetra.evaluator.result;

import java.io.IOException;

/**
 * The start of a text.
 *
 * @param cut whether more follows
 */
public record Excerpt(String text, boolean cut) {
  static Excerpt of(Value value, int maxLength) {
    Bounded sink = new Bounded(maxLength);
    try {
      value.print(sink);
      return new Excerpt(sink.text.toString(), false);
    } catch (IOException full) {
      int end = sink.text.length();
      boolean splitsPair = end > 0 && Character.isHighSurrogate(sink.text.charAt(end - 1));
      return new Excerpt(sink.text.substring(0, splitsPair ? end - 1 : end), true);
    }
  }

  /** The text, with an ellipsis where it is cut. */
  public String marked() {
    return cut ? text + "…" : text;
  }

  private static final class Bounded implements Appendable {
    private final StringBuilder text = new StringBuilder();
    private final int maxLength;

    Bounded(int maxLength) {
      this.maxLength = maxLength;
    }

    @Override
    public Appendable append(CharSequence more) throws IOException {
      return append(more, 0, more.length());
    }

    @Override
    public Appendable append(CharSequence more, int start, int end) throws IOException {
      int room = maxLength - text.length();
      text.append(more, start, start + Math.min(room, end - start));
      if (end - start > room) {
        throw new IOException("full");
      }
      return this;
    }

    @Override
    public Appendable append(char c) throws IOException {
      return append(String.valueOf(c));
    }
  }
}
