package tetra.server.project;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tetra.parser.text.Span;

/**
 * Steps through JSON as people write it: with comments, trailing commas, and backslashes between
 * folders. Gson accepts none of these as they are meant, and does not tell its position.
 */
final class JsonCursor {
  private static final int MAX_DEPTH = 1_000;
  private static final Pattern LITERAL =
      Pattern.compile("true|false|null|-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /** The text is not JSON at the cursor. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;

    Malformed() {
      super(null, null, false, false);
    }
  }

  private final String text;
  private int offset;

  JsonCursor(String text) {
    this.text = text;
  }

  int offset() {
    return offset;
  }

  /** The character at the cursor; nothing at the end. */
  Span here() {
    return new Span(offset, Math.min(offset + 1, text.length()));
  }

  boolean isAtEnd() throws Malformed {
    skipBlanks();
    return offset == text.length();
  }

  boolean isAt(char sign) throws Malformed {
    return !isAtEnd() && text.charAt(offset) == sign;
  }

  boolean take(char sign) throws Malformed {
    boolean found = isAt(sign);
    offset += found ? 1 : 0;
    return found;
  }

  /** Moves to the next item of a list or an object, or else past its closing bracket. */
  boolean nextItem(boolean first, char closing) throws Malformed {
    boolean comma = take(',');
    if (take(closing)) {
      return false;
    }
    if (comma == first || isAtEnd()) {
      throw new Malformed();
    }
    return true;
  }

  /** Reads the name of a field, and its colon. */
  String name() throws Malformed {
    String name = string();
    if (!take(':')) {
      throw new Malformed();
    }
    return name;
  }

  /** A backslash that escapes neither a quote nor a code reads as a slash. */
  String string() throws Malformed {
    if (!take('"')) {
      throw new Malformed();
    }
    StringBuilder value = new StringBuilder();
    while (offset < text.length() && !isLineEnd(text.charAt(offset))) {
      char c = text.charAt(offset++);
      if (c == '"') {
        return value.toString();
      }
      value.append(c == '\\' ? escaped() : c == '\u00A0' ? ' ' : c);
    }
    throw new Malformed();
  }

  private char escaped() {
    if (text.startsWith("u", offset)
        && offset + 5 <= text.length()
        && text.substring(offset + 1, offset + 5).chars().allMatch(HexFormat::isHexDigit)) {
      offset += 5;
      return (char) HexFormat.fromHexDigits(text, offset - 4, offset);
    }
    if (text.startsWith("\"", offset) && !endsItem(offset + 1)) {
      return text.charAt(offset++);
    }
    offset += text.startsWith("\\", offset) ? 1 : 0;
    return '/';
  }

  /** In {@code ["src\", "lib\"]} the quotes close the strings. */
  private boolean endsItem(int from) {
    int next = from;
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return text.startsWith(",", next) || text.startsWith("]", next);
  }

  void skipValue() throws Malformed {
    skipValue(0);
  }

  private void skipValue(int depth) throws Malformed {
    if (depth > MAX_DEPTH) {
      throw new Malformed();
    } else if (isAt('"')) {
      string();
    } else if (take('[')) {
      for (boolean first = true; nextItem(first, ']'); first = false) {
        skipValue(depth + 1);
      }
    } else if (take('{')) {
      for (boolean first = true; nextItem(first, '}'); first = false) {
        name();
        skipValue(depth + 1);
      }
    } else {
      Matcher literal = LITERAL.matcher(text).region(offset, text.length());
      if (!literal.lookingAt()) {
        throw new Malformed();
      }
      offset = literal.end();
    }
  }

  private void skipBlanks() throws Malformed {
    while (offset < text.length()) {
      if (" \t\r\n\u00A0\uFEFF".indexOf(text.charAt(offset)) >= 0) {
        offset++;
      } else if (text.startsWith("//", offset)) {
        while (offset < text.length() && !isLineEnd(text.charAt(offset))) {
          offset++;
        }
      } else if (text.startsWith("/*", offset)) {
        int end = text.indexOf("*/", offset + 2);
        if (end < 0) {
          throw new Malformed();
        }
        offset = end + 2;
      } else {
        return;
      }
    }
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
