package tetra.evaluator.u.builtin;

import tetra.evaluator.limit.Budget;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.SeqBuilder;
import tetra.parser.u.builtin.Builtin;

/** {@code ,} and {@code ,,}. Rounding neither drops the last number nor adds one. */
final class Ranges {
  private static final int BYTES_PER_NUMBER = 20;
  private static final double MAX_SCALE = 1e15;

  /** How far rounding can carry a number from the end, in units of its last binary place. */
  private static final int SLACK = 4;

  private Ranges() {}

  static Seq of(Context c, Builtin operator, Object from, Object to, Object by) {
    double first = Preconditions.finite(operator.spelling(), from);
    double last = Preconditions.finite(operator.spelling(), to);
    double step = Preconditions.finite(operator.spelling(), by);
    if (step == 0) {
      throw BuiltinError.needs(operator.spelling(), "step", by);
    }
    int expected = Budget.length((long) (Math.max(0, (last - first) / step) + 1));
    c.budget.reserve((long) expected * BYTES_PER_NUMBER);
    SeqBuilder numbers = new SeqBuilder(c.budget, expected);
    double low = Math.min(first, last);
    double high = Math.max(first, last);
    double size = Math.max(-low, high);
    double scale = decimalScale(first, step, size);
    double start = scale == 1 ? first : Math.rint(first * scale);
    double stride = scale == 1 ? step : Math.rint(step * scale);
    boolean whole = Numbers.isWhole(first) && Numbers.isWhole(last) && Numbers.isWhole(step);
    double slack = whole ? 0 : Math.min(SLACK * Math.ulp(size), Math.abs(step) / 1000);
    for (long k = 0; ; k++) {
      double next = scale == 1 ? start + k * stride : (start + k * stride) / scale;
      if (next == last || (k > 0 && Math.abs(next - last) <= slack)) {
        if (operator == Builtin.COMMAS) {
          numbers.add(last);
        }
        return numbers.sequence();
      }
      if (next < low || next > high) {
        return numbers.sequence();
      }
      numbers.add(next + 0.0);
    }
  }

  /** The power of ten that makes every number of the range whole and exact; 1 if there is none. */
  private static double decimalScale(double first, double step, double size) {
    for (double scale = 1;
        scale <= MAX_SCALE && 2 * size * scale < DecimalArithmetic.EXACT;
        scale *= 10) {
      if (Math.rint(first * scale) / scale == first && Math.rint(step * scale) / scale == step) {
        return scale;
      }
    }
    return 1;
  }
}
