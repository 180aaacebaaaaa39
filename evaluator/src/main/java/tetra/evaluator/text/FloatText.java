package tetra.evaluator.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints a finite float with the shortest digits that read back, which JDK 17 does not always. */
public final class FloatText {
  private FloatText() {}

  /** Plain from 1e-4 up to 1e16, as {@code 8.0}; otherwise as {@code 1.5e-05}. */
  public static String of(double value) {
    if (value == 0) {
      return 1 / value < 0 ? "-0.0" : "0.0";
    }
    BigDecimal shortest = shortest(Math.abs(value));
    String sign = value < 0 ? "-" : "";
    int exponent = exponentOf(shortest);
    if (exponent >= -4 && exponent < 16) {
      return sign + shortest.toPlainString() + (shortest.scale() > 0 ? "" : ".0");
    }
    return sign + scientific(shortest);
  }

  /** The power of ten that the first digit stands for. */
  public static int exponentOf(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  /** As {@code 1.5e-05}. The number has no trailing zeros. */
  public static String scientific(BigDecimal number) {
    int exponent = exponentOf(number);
    String digits = new BigDecimal(number.unscaledValue(), number.precision() - 1).toPlainString();
    String power = (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "");
    return digits + power + Math.abs(exponent);
  }

  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal best = BigDecimal.valueOf(value).stripTrailingZeros();
    for (int digits = best.precision(); digits > 0; digits--) {
      BigDecimal candidate = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (!readsBack(candidate, value)) {
        // Just above a power of two, floats lie twice as far apart as just below it.
        candidate = exact.round(new MathContext(digits, RoundingMode.UP));
      }
      if (!readsBack(candidate, value)) {
        break;
      }
      best = candidate;
    }
    return best.stripTrailingZeros();
  }

  private static boolean readsBack(BigDecimal digits, double value) {
    return Double.parseDouble(digits.toString()) == value;
  }
}
