package tetra.evaluator.refal.builtin;

import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Printed;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;

/** Takes arguments apart, and refuses those that do not fit. */
final class Arguments {
  private static final int MAX_QUOTE_LENGTH = 80;

  private Arguments() {}

  static void none(Object argument) {
    if (!Sequence.isEmpty(argument)) {
      throw Refusal.format();
    }
  }

  static Object at(Terms terms, int index) {
    if (index < 0 || index >= terms.size) {
      throw Refusal.format();
    }
    return terms.get(index);
  }

  static long macrodigit(Object term) {
    if (term instanceof Integer number) {
      return Integer.toUnsignedLong(number);
    }
    throw Refusal.format();
  }

  static String word(Object term) {
    if (term instanceof String word) {
      return word;
    }
    throw Refusal.format();
  }

  static Brackets brackets(Object term) {
    if (term instanceof Brackets brackets) {
      return brackets;
    }
    throw Refusal.format();
  }

  /** The text of a value that has only characters. */
  static String text(Object value, Budget budget) {
    Terms terms = Terms.of(value);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < terms.size; i++) {
      if (!(terms.get(i) instanceof Char character)) {
        throw Refusal.format();
      }
      text.appendCodePoint(character.code());
      budget.check();
    }
    return text.toString();
  }

  /** The start of a value, for a message. */
  static String quote(Object value) {
    return new Printed(value).excerpt(MAX_QUOTE_LENGTH).marked();
  }
}
