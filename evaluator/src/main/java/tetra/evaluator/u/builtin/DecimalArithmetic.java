package tetra.evaluator.u.builtin;

import java.math.BigDecimal;

/**
 * Operations whose result is exact where decimal arithmetic has a short exact answer. In binary,
 * 0.3 / 0.1 and ln 1000 / ln 10 fall just short of 3, which then rounds down to 2.
 */
final class DecimalArithmetic {
  /** A relative distance that is more than rounding explains. Closer results get an exact check. */
  private static final double NEAR = 1e-13;

  private static final int MAX_DENOMINATOR = 32;
  private static final int MAX_EXPONENT = 1100;
  private static final double ROOT_PLACES = 1e6;

  /** Every whole number below this is a double. */
  static final double EXACT = 0x1p53;

  private DecimalArithmetic() {}

  static double log(double base, double number) {
    double rough = Math.log(number) / Math.log(base);
    for (int bottom = 1; bottom <= MAX_DENOMINATOR && base > 0; bottom++) {
      double top = Math.rint(rough * bottom);
      if (top != 0 && isNear(top, rough * bottom)) {
        if (isPower(base, top, bottom, number)) {
          return top / bottom;
        }
        return bottom == 1 ? besideWhole(rough, top, base, number) : rough;
      }
    }
    return rough;
  }

  /** The logarithm of 999999999999999 must stay below 15, and that of 10^15 + 1 above it. */
  private static double besideWhole(double rough, double whole, double base, double number) {
    double power = Math.pow(base, whole);
    if (power == number) {
      return whole;
    }
    if (Math.rint(base) != base || Math.rint(number) != number || number >= EXACT) {
      return rough;
    }
    return number < power
        ? Math.min(rough, Math.nextDown(whole))
        : Math.max(rough, Math.nextUp(whole));
  }

  /** An exponent that is the double nearest to a small fraction counts as that fraction. */
  static double power(double base, double exponent) {
    double rough = Math.pow(base, exponent);
    if (Math.rint(exponent) == exponent) {
      return rough;
    }
    double root = Math.rint(rough * ROOT_PLACES) / ROOT_PLACES;
    if (root != rough && isNear(root, rough)) {
      for (int bottom = 2; bottom <= MAX_DENOMINATOR; bottom++) {
        double top = Math.rint(exponent * bottom);
        if (top / bottom == exponent) {
          return isPower(base, top, bottom, root) ? root : rough;
        }
      }
    }
    return rough;
  }

  /** Whether the number is the base to the power {@code top / bottom}. */
  private static boolean isPower(double base, double top, int bottom, double number) {
    if (Math.abs(top) > MAX_EXPONENT || !Double.isFinite(base) || !Double.isFinite(number)) {
      return false;
    }
    BigDecimal left = BigDecimal.valueOf(base).pow((int) Math.abs(top));
    BigDecimal right = BigDecimal.valueOf(number).pow(bottom);
    return top < 0
        ? left.multiply(right).compareTo(BigDecimal.ONE) == 0
        : left.compareTo(right) == 0;
  }

  /** Exact at whole numbers and halves, where rounding it changes direction. */
  static double quotient(double dividend, double divisor) {
    double rough = dividend / divisor;
    double half = Math.rint(2 * rough) / 2;
    return half != rough && isNear(half, rough) && isProduct(half, divisor, dividend)
        ? half
        : rough;
  }

  static double remainder(double dividend, double divisor, double quotient) {
    double rough = dividend - quotient * divisor;
    boolean tiny = rough != 0 && Math.abs(rough) <= NEAR * Math.abs(dividend);
    return tiny && isProduct(quotient, divisor, dividend) ? 0 : rough;
  }

  /** A whole divisor needs no help: binary division by it is exact where decimal division is. */
  private static boolean isProduct(double quotient, double divisor, double dividend) {
    return Math.rint(divisor) != divisor
        && BigDecimal.valueOf(quotient)
                .multiply(BigDecimal.valueOf(divisor))
                .compareTo(BigDecimal.valueOf(dividend))
            == 0;
  }

  private static boolean isNear(double exact, double rough) {
    return Math.abs(exact - rough) <= NEAR * Math.abs(exact);
  }
}
