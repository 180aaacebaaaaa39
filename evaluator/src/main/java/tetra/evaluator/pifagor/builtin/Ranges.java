package tetra.evaluator.pifagor.builtin;

import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.ListBuilder;
import tetra.evaluator.pifagor.value.RangeList;

/** {@code ..}. */
public final class Ranges {
  /** The part of a step by which rounding may carry the last float past the bound. */
  private static final double TOLERANCE = 1e-9;

  private Ranges() {}

  public static Object apply(Object argument, Budget budget) {
    if (!(argument instanceof DataList list) || list.size < 2 || list.size > 3) {
      return BuiltinError.WRONG_ARGUMENT;
    }
    Object low = list.get(0);
    Object high = list.get(1);
    Object step = list.size == 3 ? list.get(2) : 1;
    if (low instanceof Integer from && high instanceof Integer to && step instanceof Integer by) {
      return ofInts(from, to, by);
    }
    if (list.size == 3
        && low instanceof Number from
        && high instanceof Number to
        && step instanceof Number by) {
      return ofFloats(from.doubleValue(), to.doubleValue(), by.doubleValue(), budget);
    }
    return BuiltinError.WRONG_ARGUMENT;
  }

  private static Object ofInts(int low, int high, int step) {
    long distance = (long) high - low;
    if (step == 0 || distance * Integer.signum(step) < 0) {
      return BuiltinError.OUT_OF_BOUNDS;
    }
    return new RangeList(low, step, Budget.length(distance / step + 1));
  }

  private static Object ofFloats(double low, double high, double step, Budget budget) {
    if (step == 0 || (high - low) * Math.signum(step) < 0) {
      return BuiltinError.OUT_OF_BOUNDS;
    }
    double steps = Double.isFinite(high - low) ? (high - low) / step : high / step - low / step;
    int size = Budget.length((long) (Math.floor(steps + TOLERANCE) + 1));
    ListBuilder floats = new ListBuilder(budget, size, true);
    for (int i = 0; i < size; i++) {
      Object element = Arithmetic.real(low + i * step);
      if (element instanceof BuiltinError) {
        return element;
      }
      floats.add(element);
      budget.check();
    }
    return floats.toDataList();
  }
}
