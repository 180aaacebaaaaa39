package tetra.evaluator.refal.value;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Value;
import tetra.evaluator.text.Escapes;
import tetra.parser.refal.syntax.Alphabet;

/** A value in its printed form, which reads back as source. */
public record PrintedValue(Object value) implements Value {
  @Override
  public void print(Appendable sink) throws IOException {
    TermCursor walk = new TermCursor(value);
    Object previous = TermCursor.Mark.OPEN;
    while (previous != TermCursor.Mark.END) {
      Object item = walk.next();
      boolean continuesRun = previous instanceof Char && item instanceof Char;
      if (previous instanceof Char && !continuesRun) {
        sink.append('\'');
      }
      if (!continuesRun
          && previous != TermCursor.Mark.OPEN
          && item != TermCursor.Mark.CLOSE
          && item != TermCursor.Mark.CLOSE_ABSTRACT
          && item != TermCursor.Mark.END) {
        sink.append(' ');
      }
      if (item instanceof Char character) {
        quote(continuesRun ? sink : sink.append('\''), character.code(), "'");
      } else if (item instanceof String word) {
        printWord(sink, word);
      } else if (item instanceof Integer number) {
        sink.append(Integer.toUnsignedString(number));
      } else if (item instanceof FunctionSymbol function) {
        sink.append(function.isNested() ? "" : "&").append(function.name());
      } else if (item instanceof AbstractTerm tagged) {
        sink.append('[').append(tagged.tag.name());
      } else if (item == TermCursor.Mark.CLOSE_ABSTRACT) {
        sink.append(']');
      } else if (item != TermCursor.Mark.END) {
        sink.append(item == TermCursor.Mark.OPEN ? '(' : ')');
      }
      previous = item;
    }
  }

  private static void printWord(Appendable sink, String word) throws IOException {
    if (Alphabet.UNICODE.isIdentifier(word)) {
      sink.append(word);
      return;
    }
    sink.append('"');
    for (int i = 0; i < word.length(); i++) {
      quote(sink, word.charAt(i), "\"");
    }
    sink.append('"');
  }

  /** Writes a character as it stands between quotes, where some signs need a backslash. */
  public static void quote(Appendable sink, int code, String escapedSigns) throws IOException {
    int special = "\n\r\t\\".indexOf(code);
    if (special >= 0) {
      sink.append('\\').append("nrt\\".charAt(special));
    } else if (escapedSigns.indexOf(code) >= 0) {
      sink.append('\\').append((char) code);
    } else if (Character.isISOControl(code)) {
      sink.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits((byte) code));
    } else {
      Escapes.appendBare(sink, code);
    }
  }

  @Override
  public List<Binding> parts() {
    if (!(value instanceof Terms terms)) {
      return List.of();
    }
    return Binding.numbered(1, terms.size, index -> new PrintedValue(terms.peek(index)));
  }

  /** Refal has no truth values. These are what its programs and {@code Compare} use for "yes". */
  @Override
  public boolean isTrue() {
    return value.equals("True") || value.equals("T") || Char.is(value, '0');
  }
}
