package tetra.parser.refal.syntax;

/** What a character is, and so which characters are letters. */
public enum Alphabet {
  UNICODE,
  /** Each byte is a character, as in the classic implementations. */
  BYTES;

  public boolean isLetter(int c) {
    return c < 128
        ? (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')
        : this == UNICODE && Character.isLetter(c);
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public boolean isNamePart(int c) {
    return isLetter(c) || isDigit(c) || c == '_' || c == '-';
  }

  public boolean isIdentifier(String text) {
    return !text.isEmpty() && isLetter(text.codePointAt(0)) && isIndex(text);
  }

  /** Whether the text can follow the dot of a variable. */
  public boolean isIndex(String text) {
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      if (!isNamePart(text.codePointAt(i))) {
        return false;
      }
    }
    return !text.isEmpty() && text.charAt(0) != '_' && text.charAt(0) != '-';
  }
}
