package tetra.evaluator.refal.builtin;

import java.math.BigInteger;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;

/**
 * Splits work on huge numbers into parts, since one {@link BigInteger} operation cannot be stopped.
 */
final class LongNumbers {
  private static final int MAX_BITS = 1 << 30;

  /** Up to this product of two lengths in bits, an operation takes some tens of milliseconds. */
  private static final long QUICK_PRODUCT = 1L << 38;

  private static final long QUICK_QUOTIENT = 1L << 35;

  private LongNumbers() {}

  static void checkSize(long bits, Budget budget) {
    if (bits > MAX_BITS) {
      throw new Stop(
          Outcome.Status.LIMIT, Message.of("refal-run.long-number", MAX_BITS / Integer.SIZE), null);
    }
    budget.reserve(bits / Byte.SIZE);
  }

  static BigInteger multiply(BigInteger a, BigInteger b, Budget budget) {
    checkSize((long) a.bitLength() + b.bitLength(), budget);
    if ((long) a.bitLength() * b.bitLength() <= QUICK_PRODUCT) {
      return a.multiply(b);
    }
    // Karatsuba's method.
    int half = Math.max(a.bitLength(), b.bitLength()) / 2;
    BigInteger highA = a.shiftRight(half);
    BigInteger highB = b.shiftRight(half);
    BigInteger lowA = a.subtract(highA.shiftLeft(half));
    BigInteger lowB = b.subtract(highB.shiftLeft(half));
    BigInteger high = multiply(highA, highB, budget);
    BigInteger low = multiply(lowA, lowB, budget);
    BigInteger cross =
        multiply(highA.add(lowA), highB.add(lowB), budget).subtract(high).subtract(low);
    return high.shiftLeft(half).add(cross).shiftLeft(half).add(low);
  }

  /** The quotient, rounded towards zero, and the remainder. */
  static BigInteger[] divide(BigInteger a, BigInteger b, Budget budget) {
    budget.check();
    int quotientBits = a.bitLength() - b.bitLength();
    if (quotientBits <= Long.SIZE || (long) quotientBits * b.bitLength() <= QUICK_QUOTIENT) {
      return a.divideAndRemainder(b);
    }
    int half = quotientBits / 2;
    BigInteger top = a.abs().shiftRight(half);
    BigInteger[] high = divide(top, b.abs(), budget);
    BigInteger[] low =
        divide(a.abs().subtract(top.subtract(high[1]).shiftLeft(half)), b.abs(), budget);
    BigInteger quotient = high[0].shiftLeft(half).add(low[0]);
    return new BigInteger[] {
      a.signum() == b.signum() ? quotient : quotient.negate(),
      a.signum() < 0 ? low[1].negate() : low[1]
    };
  }

  static BigInteger powerOfTen(int exponent, Budget budget) {
    if (exponent <= Decimals.QUICK_DIGITS) {
      return BigInteger.TEN.pow(exponent);
    }
    BigInteger root = powerOfTen(exponent / 2, budget);
    return multiply(root, exponent % 2 == 0 ? root : root.multiply(BigInteger.TEN), budget);
  }
}
