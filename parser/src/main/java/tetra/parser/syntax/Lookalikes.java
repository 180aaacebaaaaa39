package tetra.parser.syntax;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;

/** Characters that come from a Russian keyboard or a PDF and only look like those of code. */
public final class Lookalikes {
  private static final String DOUBLE_QUOTES = "“”„‟«»″";
  private static final String SINGLE_QUOTES = "‘’‚‛′´";
  private static final String DASHES = "‐‑‒–—―−";
  private static final String LETTERS = "аеорсухкіѕјАВЕКМНОРСТХУІЅЈοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
  private static final String LATIN = "aeopcyxkisjABEKMHOPCTXYISJoABEZHIKMNOPTYX";

  private Lookalikes() {}

  static boolean isDoubleQuote(int c) {
    return DOUBLE_QUOTES.indexOf(c) >= 0;
  }

  static boolean isSingleQuote(int c) {
    return SINGLE_QUOTES.indexOf(c) >= 0;
  }

  static boolean isDash(int c) {
    return DASHES.indexOf(c) >= 0;
  }

  /** What was probably meant by a character, if it resembles anything. */
  public static @Nullable String meant(int c) {
    int letter = LETTERS.indexOf(c);
    if (letter >= 0) {
      return LATIN.substring(letter, letter + 1);
    }
    if (isDoubleQuote(c)) {
      return "\"";
    }
    if (isSingleQuote(c)) {
      return "'";
    }
    if (isDash(c)) {
      return "-";
    }
    return switch (c) {
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '≠' -> "!=";
      case '×', '∗' -> "*";
      case '÷' -> "/";
      case '…' -> "..";
      case 'ˆ' -> "^";
      default -> null;
    };
  }

  /** The text in ASCII, unless some character of it resembles nothing. */
  public static @Nullable String toAscii(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String meant = c < 128 ? String.valueOf(c) : meant(c);
      if (meant == null) {
        return null;
      }
      plain.append(meant);
    }
    return plain.toString();
  }

  /**
   * Names the character at {@code offset} and offers to write {@code plain} for the whole place.
   */
  public static Diagnostic mistaken(Location place, int offset, String plain) {
    int c = place.source().text().codePointAt(offset);
    String meant = place.span().length() == 1 ? plain : Objects.requireNonNullElse(meant(c), plain);
    Message message = Message.of("syntax.lookalike", Character.toString(c), kind(c), meant, plain);
    return QuickFixes.replace(
        Diagnostic.error(Diagnostic.Kind.SYNTAX, place, message), place, plain);
  }

  /** Names the first letter of a name that has no Latin twin. */
  public static Diagnostic foreignName(Location name) {
    int c =
        name.text()
            .codePoints()
            .filter(letter -> letter >= 128 && meant(letter) == null)
            .findFirst()
            .orElseThrow();
    return Diagnostic.error(
        Diagnostic.Kind.SYNTAX,
        name,
        Message.of("syntax.foreign-letter", Character.toString(c), kind(c)));
  }

  /** Names a character that the language has no use for. */
  public static Diagnostic strayCharacterError(Location character) {
    int c = character.text().codePointAt(0);
    Message message =
        isVisible(c)
            ? Message.of("syntax.character", character.text(), code(c))
            : Message.of("syntax.character.invisible", code(c));
    return Diagnostic.error(Diagnostic.Kind.SYNTAX, character, message)
        .withFix(Message.of("syntax.fix.remove-character"), new Edit(character, ""));
  }

  private static boolean isVisible(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && !Character.isSpaceChar(c);
  }

  private static Message kind(int c) {
    String key;
    if (isDoubleQuote(c) || isSingleQuote(c)) {
      key = "syntax.kind.quote";
    } else if (isDash(c)) {
      key = "syntax.kind.dash";
    } else if (Character.UnicodeBlock.CYRILLIC.equals(Character.UnicodeBlock.of(c))) {
      key = "syntax.kind.cyrillic";
    } else {
      key = Character.isLetter(c) ? "syntax.kind.letter" : "syntax.kind.symbol";
    }
    return Message.of(key, code(c));
  }

  private static String code(int c) {
    return String.format(Locale.ROOT, "U+%04X", c);
  }
}
