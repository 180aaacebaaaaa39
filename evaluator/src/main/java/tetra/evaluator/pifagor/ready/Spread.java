package tetra.evaluator.pifagor.ready;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.value.Arriving;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.schedule.Cell;

/** A parallel list that has cells or other parallel lists among its elements. */
final class Spread extends Arriving {
  final Object[] elements;

  Spread(Object[] elements) {
    this.elements = elements;
  }

  static boolean isParallel(Object value) {
    return value instanceof Spread || value instanceof ParallelList;
  }

  /** The elements of a parallel list of either form, in a new array. */
  static Object[] elementsOf(Object parallel, Budget budget) {
    if (parallel instanceof Spread spread) {
      return spread.elements.clone();
    }
    DataList list = ((ParallelList) parallel).elements;
    budget.reserve(4L * list.size);
    Object[] elements = new Object[list.size];
    list.copyValues(0, elements, 0, list.size);
    return elements;
  }

  /** Whether a parallel list has another among its elements; null while that is not known. */
  static @Nullable Boolean isNested(Object parallel) {
    boolean missing = false;
    if (parallel instanceof Spread spread) {
      for (Object element : spread.elements) {
        Object known = Cell.known(element);
        if (isParallel(known)) {
          return true;
        }
        missing |= known instanceof Cell;
      }
    }
    return missing ? null : false;
  }

  @Override
  public Object soFar() {
    Object[] shown = new Object[elements.length];
    Arrays.setAll(
        shown, i -> Cell.known(elements[i]) instanceof Cell ? MISSING : Cell.known(elements[i]));
    return parallel(shown);
  }
}
