package tetra.bench;

import java.util.List;
import java.util.Random;

/** A change of the kind that typing, cutting and pasting make. */
record RandomEdit(int start, int end, String text) {
  private static final List<String> TYPED =
      List.of(
          "(",
          ")",
          "{",
          "}",
          "[",
          "]",
          "<",
          ">",
          ";",
          ",",
          ":",
          ".",
          "=",
          "'",
          "\"",
          "/*",
          "*",
          " ",
          "\n",
          "\r\n",
          "x",
          "1",
          "999999999",
          "я",
          "😀",
          "\u00A0",
          "«",
          "\\");

  /** Now and then it restores the original, so that the text keeps coming back to life. */
  static RandomEdit of(String text, String original, Random random) {
    int start = boundary(text, random.nextInt(text.length() + 1));
    int kind = random.nextInt(20);
    if (kind < 4) {
      return new RandomEdit(0, text.length(), original);
    }
    if (kind < 11) {
      return new RandomEdit(start, start, TYPED.get(random.nextInt(TYPED.size())));
    }
    if (kind < 16) {
      return new RandomEdit(start, boundary(text, start + random.nextInt(12)), "");
    }
    int from = boundary(original, random.nextInt(original.length()));
    String pasted = original.substring(from, boundary(original, from + random.nextInt(80)));
    return new RandomEdit(start, start, pasted);
  }

  String applyTo(String before) {
    return before.substring(0, start) + text + before.substring(end);
  }

  /** An editor never splits a surrogate pair or a CRLF. */
  private static int boundary(String text, int offset) {
    if (offset >= text.length()) {
      return text.length();
    }
    boolean splits =
        Character.isLowSurrogate(text.charAt(offset)) || text.startsWith("\r\n", offset - 1);
    return splits ? offset - 1 : offset;
  }
}
