package tetra.evaluator.u.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import tetra.evaluator.text.FloatText;

/** A number is a {@link Double} that is neither NaN nor -0. A Boolean may stand for one. */
public final class Numbers {
  private static final int DIGITS = 14;

  private Numbers() {}

  /** The result of a computation as a value. */
  public static Object of(double result) {
    if (Double.isNaN(result)) {
      return Undefined.VALUE;
    }
    // Adding zero turns -0 into 0.
    return result + 0.0;
  }

  public static boolean isNumeric(Object value) {
    return value instanceof Double || value instanceof Boolean;
  }

  public static double real(Object numeric) {
    if (numeric instanceof Double number) {
      return number;
    }
    return (Boolean) numeric ? 1 : 0;
  }

  /** A whole number, clamped to a size that no count reaches and at which sums do not overflow. */
  public static long whole(Object numeric) {
    return (long) Math.max(-1e18, Math.min(1e18, real(numeric)));
  }

  public static boolean isWhole(double number) {
    return Math.rint(number) == number && !Double.isInfinite(number);
  }

  public static String text(double number) {
    if (Double.isInfinite(number)) {
      return number > 0 ? "$pinf" : "$ninf";
    }
    if (isWhole(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    BigDecimal rounded = asPrinted(number);
    int exponent = FloatText.exponentOf(rounded);
    if (exponent >= -4 && exponent < DIGITS) {
      return rounded.toPlainString();
    }
    return FloatText.scientific(rounded);
  }

  /** A finite number rounded to the digits that are printed. */
  public static BigDecimal asPrinted(double number) {
    return new BigDecimal(number)
        .round(new MathContext(DIGITS, RoundingMode.HALF_EVEN))
        .stripTrailingZeros();
  }
}
