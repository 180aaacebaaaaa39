package tetra.evaluator.refal.builtin;

import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.PrintedValue;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;

/** Takes arguments apart, and refuses those that do not fit. */
public final class Arguments {
  private static final int MAX_QUOTE_LENGTH = 80;

  private Arguments() {}

  public static void none(Object argument) {
    if (!Sequence.isEmpty(argument)) {
      throw BuiltinError.format();
    }
  }

  public static Object at(Terms terms, int index) {
    if (index < 0 || index >= terms.size) {
      throw BuiltinError.format();
    }
    return terms.get(index);
  }

  public static long macrodigit(Object term) {
    if (term instanceof Integer number) {
      return Integer.toUnsignedLong(number);
    }
    boolean isDigit = term instanceof Char character && Character.isDigit(character.code());
    throw isDigit ? BuiltinError.because("digits") : BuiltinError.format();
  }

  public static String word(Object term) {
    if (term instanceof String word) {
      return word;
    }
    throw BuiltinError.format();
  }

  public static Brackets brackets(Object term) {
    if (term instanceof Brackets brackets) {
      return brackets;
    }
    throw BuiltinError.format();
  }

  /** The text of a value that has only characters. */
  public static String text(Object value, Budget budget) {
    Terms terms = Terms.of(value);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < terms.size; i++) {
      if (!(terms.get(i) instanceof Char character)) {
        throw BuiltinError.format();
      }
      text.appendCodePoint(character.code());
      budget.check();
    }
    return text.toString();
  }

  /** The start of a value, for a message. */
  public static String quote(Object value) {
    return new PrintedValue(value).excerpt(MAX_QUOTE_LENGTH).marked();
  }
}
