package tetra.parser.refal.syntax;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An escape in Refal text: the character that it stands for, and its own length. */
public record Escape(char character, int length) {
  private static final String WRITTEN = "nrt\\'\"()<>";
  private static final String MEANT = "\n\r\t\\'\"()<>";

  /** Reads what starts with the backslash at an offset; null if that is no escape. */
  public static @Nullable Escape at(String text, int offset, int limit) {
    int index = offset + 1 < limit ? WRITTEN.indexOf(text.charAt(offset + 1)) : -1;
    if (index >= 0) {
      return new Escape(MEANT.charAt(index), 2);
    }
    if (offset + 4 <= limit
        && text.charAt(offset + 1) == 'x'
        && HexFormat.isHexDigit(text.charAt(offset + 2))
        && HexFormat.isHexDigit(text.charAt(offset + 3))) {
      return new Escape((char) HexFormat.fromHexDigits(text, offset + 2, offset + 4), 4);
    }
    return null;
  }
}
