package tetra.parser.u.syntax;

/** The characters of names, which also decide how a string is printed. */
public final class Letters {
  private static final char SEPARATOR = '·';

  private Letters() {}

  public static boolean isLetter(int c) {
    if (c < 128) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
    return (c >= 0x410 && c <= 0x44F)
        || c == 0x401
        || c == 0x451
        || (c >= 0x391 && c <= 0x3A9 && c != 0x3A2)
        || (c >= 0x3B1 && c <= 0x3C9);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Whether {@code c}, which {@code next} follows, goes on with a name that has begun. */
  public static boolean continuesName(int c, int next) {
    int decisive = c == SEPARATOR ? next : c;
    return isLetter(decisive) || isDigit(decisive);
  }

  static boolean endsLine(int c) {
    return c == '\n' || c == '\r';
  }

  static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == 0xA0 || endsLine(c);
  }
}
