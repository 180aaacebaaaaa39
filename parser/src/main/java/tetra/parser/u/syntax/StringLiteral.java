package tetra.parser.u.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A string literal that starts with {@code '}.
 *
 * @param end the offset after it
 * @param problem the key of what is wrong with it, if anything is
 */
public record StringLiteral(String value, int end, @Nullable String problem) {
  static final String UNCLOSED = "u.string.unclosed";
  private static final int CODE_LENGTH = "'#hhhh".length();

  /** Reads the literal whose quote is at {@code start}, going no further than {@code limit}. */
  public static StringLiteral read(String text, int start, int limit) {
    if (start + 1 == limit) {
      return new StringLiteral("", limit, "u.string.empty");
    }
    if (text.charAt(start + 1) == '(') {
      return bracketed(text, start + 2, limit);
    }
    int code = codeAt(text, start, limit);
    if (code >= 0) {
      return new StringLiteral(String.valueOf((char) code), start + CODE_LENGTH, problemWith(code));
    }
    int c = text.codePointAt(start + 1);
    return Letters.endsLine(c)
        ? new StringLiteral("\n", afterLineEnd(text, start + 1, limit), null)
        : new StringLiteral(
            Character.toString(c), Math.min(limit, start + 1 + Character.charCount(c)), null);
  }

  private static StringLiteral bracketed(String text, int from, int limit) {
    StringBuilder value = new StringBuilder();
    String problem = null;
    int at = from;
    while (at < limit && text.charAt(at) != ')') {
      char c = text.charAt(at);
      int escaped = c == '\'' && at + 1 < limit ? text.charAt(at + 1) : -1;
      int code = escaped == '#' ? codeAt(text, at, limit) : -1;
      if (code >= 0) {
        value.append((char) code);
        problem = problem == null ? problemWith(code) : problem;
        at += CODE_LENGTH;
      } else if (escaped == 'n' || escaped == ')' || escaped == '\'') {
        value.append(escaped == 'n' ? '\n' : (char) escaped);
        at += 2;
      } else if (Letters.endsLine(escaped)) {
        at = afterLineEnd(text, at + 1, limit);
      } else if (Letters.endsLine(c)) {
        value.append('\n');
        at = afterLineEnd(text, at, limit);
      } else {
        value.append(c);
        at++;
      }
    }
    return at < limit
        ? new StringLiteral(value.toString(), at + 1, problem)
        : new StringLiteral("", limit, UNCLOSED);
  }

  private static int afterLineEnd(String text, int at, int limit) {
    return Math.min(limit, at + (text.startsWith("\r\n", at) ? 2 : 1));
  }

  private static @Nullable String problemWith(int code) {
    return Character.isSurrogate((char) code) ? "u.string.surrogate" : null;
  }

  /** The code in {@code '#hhhh}, or -1 if something else stands there. */
  private static int codeAt(String text, int quote, int limit) {
    if (quote + CODE_LENGTH > limit || text.charAt(quote + 1) != '#') {
      return -1;
    }
    int code = 0;
    for (int i = quote + 2; i < quote + CODE_LENGTH; i++) {
      int digit = text.charAt(i) < 128 ? Character.digit(text.charAt(i), 16) : -1;
      if (digit < 0) {
        return -1;
      }
      code = code * 16 + digit;
    }
    return code;
  }
}
