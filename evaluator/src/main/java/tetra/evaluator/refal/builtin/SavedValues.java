package tetra.evaluator.refal.builtin;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.PrintedValue;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.TermCursor;
import tetra.evaluator.refal.value.ValueBuilder;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.refal.syntax.Escape;

/**
 * The files of {@code DeSysfun} and {@code Sysfun}: a value as source text, cut into equal lines.
 */
final class SavedValues {
  private static final String ESCAPED = "'\"()<>";

  private final Alphabet alphabet;
  private final Budget budget;
  private int at;

  SavedValues(BuiltinContext context) {
    alphabet = context.alphabet();
    budget = context.budget;
  }

  void write(Object value, long width, TextWriter file) throws IOException {
    TermCursor walk = new TermCursor(value);
    StringBuilder token = new StringBuilder();
    long column = 0;
    for (Object previous = TermCursor.Mark.OPEN; previous != TermCursor.Mark.END; ) {
      Object item = walk.next();
      token.setLength(0);
      if ((previous instanceof Char) != (item instanceof Char)) {
        token.append('\'');
      }
      spell(item, token);
      for (int i = 0; i < token.length(); i = token.offsetByCodePoints(i, 1)) {
        file.character(token.codePointAt(i));
        if (++column == width) {
          file.character('\n');
          column = 0;
        }
      }
      previous = item;
    }
    file.send();
  }

  private void spell(Object item, StringBuilder token) throws IOException {
    if (item instanceof Char character) {
      quote(character.code(), token);
    } else if (item instanceof Integer number) {
      token.append(Integer.toUnsignedString(number)).append(' ');
    } else if (item instanceof String word && alphabet.isIdentifier(word)) {
      token.append(word).append(' ');
    } else if (item instanceof String word) {
      token.append('"');
      for (int i = 0; i < word.length(); i++) {
        quote(word.charAt(i), token);
      }
      token.append('"');
    } else if (!(item instanceof TermCursor.Mark)) {
      throw BuiltinError.because("unsaveable");
    } else if (item != TermCursor.Mark.END) {
      token.append(item == TermCursor.Mark.OPEN ? '(' : ')');
    }
  }

  private static void quote(int code, StringBuilder token) throws IOException {
    PrintedValue.quote(token, code, ESCAPED);
  }

  Object read(String lines, String path) {
    String text = lines.replace("\r", "").replace("\n", "");
    Deque<ValueBuilder> levels = new ArrayDeque<>(List.of(new ValueBuilder(budget)));
    while (at < text.length()) {
      int start = at;
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == '(') {
        levels.push(new ValueBuilder(budget));
      } else if (c == ')' && levels.size() > 1) {
        Object inside = levels.pop().build();
        levels.element().add(Brackets.around(inside));
      } else if (c == ')') {
        throw BuiltinError.because("saved-value", path);
      } else if (c != ' ' && c != '\t') {
        levels.element().add(symbols(text, start, c, path));
      }
    }
    if (levels.size() > 1) {
      throw BuiltinError.because("saved-value", path);
    }
    return levels.element().build();
  }

  private Object symbols(String text, int start, int first, String path) {
    if (first == '\'' || first == '"') {
      StringBuilder quoted = new StringBuilder();
      while (at < text.length() && text.charAt(at) != first) {
        quoted.append(character(text));
      }
      if (at++ == text.length()) {
        throw BuiltinError.because("saved-value", path);
      }
      return first == '"' ? quoted.toString().intern() : Sequence.ofText(quoted.toString());
    }
    if (Alphabet.isDigit(first)) {
      while (at < text.length() && Alphabet.isDigit(text.charAt(at))) {
        at++;
      }
      return Arithmetic.valueOf(Decimals.parse(text.substring(start, at), budget));
    }
    if (alphabet.isLetter(first)) {
      while (at < text.length() && alphabet.isNamePart(text.codePointAt(at))) {
        at = text.offsetByCodePoints(at, 1);
      }
      return text.substring(start, at).intern();
    }
    if (first == '\\') {
      at = start;
      return Char.of(character(text));
    }
    return Char.of(first);
  }

  private char character(String text) {
    Escape escape = text.charAt(at) == '\\' ? Escape.at(text, at, text.length()) : null;
    at += escape == null ? 1 : escape.length();
    return escape == null ? text.charAt(at - 1) : escape.character();
  }
}
