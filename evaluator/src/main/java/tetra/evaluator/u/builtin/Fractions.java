package tetra.evaluator.u.builtin;

import java.math.BigDecimal;
import java.math.BigInteger;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;

/** The built-ins that treat numbers as exact fractions. */
final class Fractions {
  private Fractions() {}

  private record Fraction(BigInteger top, BigInteger bottom) {
    Fraction plus(BigInteger times, Fraction other) {
      return new Fraction(
          top.add(times.multiply(other.top)), bottom.add(times.multiply(other.bottom)));
    }

    /** Its distance from another, times both denominators. */
    BigInteger gap(Fraction other) {
      return top.multiply(other.bottom).subtract(other.top.multiply(bottom)).abs();
    }
  }

  static Object gcd(Object a, Object b) {
    return gcd(decimal("gcd", a), decimal("gcd", b)).doubleValue();
  }

  private static BigDecimal gcd(BigDecimal a, BigDecimal b) {
    int scale = Math.max(a.scale(), b.scale());
    return new BigDecimal(
        a.setScale(scale).unscaledValue().gcd(b.setScale(scale).unscaledValue()), scale);
  }

  static Object lcm(Object a, Object b) {
    BigDecimal first = decimal("lcm", a);
    BigDecimal second = decimal("lcm", b);
    return first.signum() == 0
        ? 0.0
        : first.divide(gcd(first, second)).multiply(second).doubleValue();
  }

  private static BigDecimal decimal(String name, Object value) {
    double size = Math.abs(Preconditions.finite(name, value));
    return Numbers.isWhole(size) ? new BigDecimal(size) : Numbers.asPrinted(size);
  }

  static Object nearest(Object value, Object largestDenominator) {
    double number = Preconditions.finite("rat", value);
    Preconditions.positive("rat", largestDenominator);
    BigDecimal exact = new BigDecimal(Math.abs(number));
    Fraction best =
        nearest(
            new Fraction(exact.unscaledValue(), BigInteger.TEN.pow(exact.scale())),
            new BigDecimal(Numbers.real(largestDenominator)).toBigInteger());
    BigInteger[] parts = best.top().divideAndRemainder(best.bottom());
    double sign = Math.signum(number);
    return Seq.of(
        Numbers.of(sign * parts[0].doubleValue()),
        Numbers.of(sign * parts[1].doubleValue()),
        best.bottom().doubleValue());
  }

  /** By continued fractions: the last convergent that fits, or the best on the other side. */
  private static Fraction nearest(Fraction wanted, BigInteger limit) {
    Fraction older = new Fraction(BigInteger.ZERO, BigInteger.ONE);
    Fraction last = new Fraction(BigInteger.ONE, BigInteger.ZERO);
    Fraction rest = wanted;
    while (rest.bottom().signum() != 0) {
      BigInteger[] split = rest.top().divideAndRemainder(rest.bottom());
      Fraction next = older.plus(split[0], last);
      if (next.bottom().compareTo(limit) > 0) {
        Fraction other = older.plus(limit.subtract(older.bottom()).divide(last.bottom()), last);
        int order =
            last.gap(wanted)
                .multiply(other.bottom())
                .compareTo(other.gap(wanted).multiply(last.bottom()));
        order = order != 0 ? order : last.bottom().compareTo(other.bottom());
        order = order != 0 ? order : last.top().compareTo(other.top());
        return order < 0 ? last : other;
      }
      older = last;
      last = next;
      rest = new Fraction(rest.bottom(), split[1]);
    }
    return last;
  }
}
