package tetra.evaluator.refal.builtin;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.builtin.Builtin;

/** Arithmetic on numbers: an optional sign, then macrodigits. */
public final class Arithmetic {
  private static final Char MINUS = Char.of('-');
  private static final Char ZERO = Char.of('0');
  private static final Char PLUS = Char.of('+');

  /** What {@link #small} gives for anything but one macrodigit with or without a sign. */
  static final long NOT_SMALL = Long.MIN_VALUE;

  private Arithmetic() {}

  public static Object apply(Builtin operation, Object argument, Budget budget) {
    Terms terms = Terms.of(argument);
    Object first = Arguments.at(terms, 0);
    int border = isSign(first) ? Math.min(2, terms.size) : 1;
    Terms left = first instanceof Brackets inside ? inside : terms;
    int leftEnd = first instanceof Brackets ? left.size : border;
    long a = small(left, 0, leftEnd);
    long b = small(terms, border, terms.size);
    boolean fits =
        a != NOT_SMALL
            && b != NOT_SMALL
            && (operation != Builtin.MUL || Math.multiplyHigh(a, b) == (a * b) >> 63);
    return fits
        ? apply(operation, a, b)
        : apply(
            operation,
            read(left, 0, leftEnd, budget),
            read(terms, border, terms.size, budget),
            budget);
  }

  /** Whether {@link #onMacrodigits} serves the operation. */
  public static boolean hasShortcut(Builtin operation) {
    return switch (operation) {
      case ADD, SUB, MUL, DIV, MOD, COMPARE -> true;
      default -> false;
    };
  }

  /** Null where the general way is needed, or refuses the numbers. */
  public static @Nullable Object onMacrodigits(Builtin operation, int left, int right) {
    long a = Integer.toUnsignedLong(left);
    long b = Integer.toUnsignedLong(right);
    boolean divides = operation == Builtin.DIV || operation == Builtin.MOD;
    return (divides && b == 0) || (operation == Builtin.MUL && a * b < 0)
        ? null
        : apply(operation, a, b);
  }

  private static Object apply(Builtin operation, long a, long b) {
    refuseZeroDivisor(operation, b == 0);
    return switch (operation) {
      case ADD -> valueOf(a + b);
      case SUB -> valueOf(a - b);
      case MUL -> valueOf(a * b);
      case DIV -> valueOf(a / b);
      case MOD -> valueOf(a % b);
      case DIVMOD -> Joins.join(Brackets.around(valueOf(a / b)), valueOf(a % b));
      case COMPARE -> order(Long.compare(a, b));
      default -> throw new IllegalArgumentException(operation.name());
    };
  }

  private static Object apply(Builtin operation, BigInteger a, BigInteger b, Budget budget) {
    refuseZeroDivisor(operation, b.signum() == 0);
    return switch (operation) {
      case ADD -> valueOf(a.add(b));
      case SUB -> valueOf(a.subtract(b));
      case MUL -> valueOf(LongNumbers.multiply(a, b, budget));
      case COMPARE -> order(a.compareTo(b));
      default -> {
        BigInteger[] both = LongNumbers.divide(a, b, budget);
        yield operation == Builtin.DIVMOD
            ? Joins.join(Brackets.around(valueOf(both[0])), valueOf(both[1]))
            : valueOf(both[operation == Builtin.DIV ? 0 : 1]);
      }
    };
  }

  private static void refuseZeroDivisor(Builtin operation, boolean isZero) {
    if (isZero
        && (operation == Builtin.DIV || operation == Builtin.MOD || operation == Builtin.DIVMOD)) {
      throw BuiltinError.because("zero-divisor");
    }
  }

  /** What {@code Compare} gives for the sign of a difference. */
  public static Object order(int sign) {
    return sign < 0 ? MINUS : sign == 0 ? ZERO : PLUS;
  }

  static boolean isSign(Object term) {
    return Char.is(term, '-') || Char.is(term, '+');
  }

  static long small(Terms terms, int start, int end) {
    boolean signed = end - start == 2 && isSign(terms.get(start));
    if ((signed || end - start == 1) && terms.get(end - 1) instanceof Integer digit) {
      long magnitude = Integer.toUnsignedLong(digit);
      return Char.is(terms.get(start), '-') ? -magnitude : magnitude;
    }
    return NOT_SMALL;
  }

  static BigInteger read(Terms terms, int start, int end, Budget budget) {
    int first = start < end && isSign(terms.get(start)) ? start + 1 : start;
    if (first == end) {
      throw BuiltinError.format();
    }
    LongNumbers.checkSize((long) (end - first) * Integer.SIZE, budget);
    ByteBuffer bytes = ByteBuffer.allocate((end - first) * Integer.BYTES);
    for (int i = first; i < end; i++) {
      bytes.putInt((int) Arguments.macrodigit(terms.get(i)));
    }
    return new BigInteger(Char.is(terms.get(start), '-') ? -1 : 1, bytes.array());
  }

  public static Object valueOf(long number) {
    return number >>> Integer.SIZE == 0 ? (Object) (int) number : valueOfWide(number);
  }

  private static Object valueOfWide(long number) {
    long magnitude = number < 0 ? -number : number;
    int high = (int) (magnitude >>> Integer.SIZE);
    int low = (int) magnitude;
    if (number > 0) {
      return Sequence.wrap(new Object[] {high, low});
    }
    return Sequence.wrap(high == 0 ? new Object[] {MINUS, low} : new Object[] {MINUS, high, low});
  }

  static Object valueOf(BigInteger number) {
    if (number.bitLength() < Long.SIZE) {
      return valueOf(number.longValue());
    }
    BigInteger magnitude = number.abs();
    byte[] bytes = magnitude.toByteArray();
    int sign = number.signum() < 0 ? 1 : 0;
    Object[] terms = new Object[sign + (magnitude.bitLength() + Integer.SIZE - 1) / Integer.SIZE];
    terms[0] = MINUS;
    for (int i = terms.length - 1, end = bytes.length; i >= sign; i--, end -= Integer.BYTES) {
      int digit = 0;
      for (int at = Math.max(0, end - Integer.BYTES); at < end; at++) {
        digit = (digit << Byte.SIZE) | Byte.toUnsignedInt(bytes[at]);
      }
      terms[i] = digit;
    }
    return Sequence.wrap(terms);
  }
}
