package tetra.evaluator.refal.builtin;

import java.math.BigInteger;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.syntax.Alphabet;

/** {@code Numb} and {@code Symb}. */
public final class Decimals {
  /** So many digits are converted in one go. */
  static final int QUICK_DIGITS = 20_000;

  private static final int DIGITS_IN_A_LONG = 18;

  private Decimals() {}

  public static Object numb(Terms text, Budget budget) {
    int at = 0;
    while (at < text.size && (Char.is(text.get(at), ' ') || Char.is(text.get(at), '\t'))) {
      budget.check();
      at++;
    }
    boolean negative = at < text.size && Char.is(text.get(at), '-');
    at += at < text.size && Arithmetic.isSign(text.get(at)) ? 1 : 0;
    String digits = digitsAt(text, at, budget);
    if (digits.length() <= DIGITS_IN_A_LONG) {
      return Arithmetic.valueOf(
          digits.isEmpty() ? 0 : Long.parseLong(digits) * (negative ? -1 : 1));
    }
    BigInteger magnitude = parse(digits, budget);
    return Arithmetic.valueOf(negative ? magnitude.negate() : magnitude);
  }

  public static String digitsAt(Terms text, int start, Budget budget) {
    StringBuilder digits = new StringBuilder();
    for (int at = start;
        at < text.size && text.get(at) instanceof Char c && Alphabet.isDigit(c.code());
        at++) {
      budget.check();
      digits.append((char) c.code());
    }
    return digits.toString();
  }

  public static BigInteger parse(String digits, Budget budget) {
    if (digits.length() <= QUICK_DIGITS) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    BigInteger high = parse(digits.substring(0, half), budget);
    return LongNumbers.multiply(
            high, LongNumbers.powerOfTen(digits.length() - half, budget), budget)
        .add(parse(digits.substring(half), budget));
  }

  public static Object symb(Terms number, Budget budget) {
    Object first = Arguments.at(number, 0);
    if (number.size == 1) {
      return Sequence.ofText(Long.toString(Arguments.macrodigit(first)));
    }
    Object digits =
        Sequence.ofText(format(Arithmetic.read(number, 0, number.size, budget).abs(), budget));
    return Arithmetic.isSign(first) ? Joins.join(first, digits) : digits;
  }

  private static String format(BigInteger magnitude, Budget budget) {
    // A decimal digit is a little over three bits, so this is under half of them.
    int lowDigits = magnitude.bitLength() / 7;
    if (lowDigits <= QUICK_DIGITS) {
      return magnitude.toString();
    }
    BigInteger[] halves =
        LongNumbers.divide(magnitude, LongNumbers.powerOfTen(lowDigits, budget), budget);
    String low = format(halves[1], budget);
    return format(halves[0], budget) + "0".repeat(lowDigits - low.length()) + low;
  }
}
