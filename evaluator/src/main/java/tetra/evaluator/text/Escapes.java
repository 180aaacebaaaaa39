package tetra.evaluator.text;

import java.io.IOException;

/** Writes characters as they stand between quotes in Pifagor and Smile. */
public final class Escapes {
  private static final String ESCAPED = "\n\t\013\b\r\f\0\\";
  private static final String LETTERS = "ntvbrf0\\";

  private Escapes() {}

  public static void append(Appendable sink, int codePoint, char quote) throws IOException {
    int index = ESCAPED.indexOf(codePoint);
    if (index >= 0 || codePoint == quote) {
      sink.append('\\').append(index >= 0 ? LETTERS.charAt(index) : quote);
    } else {
      appendBare(sink, codePoint);
    }
  }

  public static void appendBare(Appendable sink, int codePoint) throws IOException {
    if (Character.isBmpCodePoint(codePoint)) {
      sink.append((char) codePoint);
    } else {
      sink.append(Character.toString(codePoint));
    }
  }
}
