package tetra.evaluator.pifagor.builtin;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.value.Arriving;
import tetra.evaluator.pifagor.value.Char;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.NativeFunction.Need;
import tetra.evaluator.pifagor.value.TypedValue;

/** Tells whether a function of the library takes an argument. */
final class ArgumentChecks {
  private ArgumentChecks() {}

  static boolean meets(Object x, Need need, Budget budget) {
    if (need == Need.NUMBER) {
      return x instanceof Number;
    }
    if (!(x instanceof DataList list)) {
      return false;
    }
    return switch (need) {
      case LIST -> true;
      case NUMBER_LIST -> areNumbers(list, budget);
      case SOME_NUMBERS -> list.size > 0 && areNumbers(list, budget);
      case ROWS -> all(list, ArgumentChecks::isList, budget);
      case SORTABLE -> isSortable(list, budget);
      case LIST_FUNCTION -> list.size == 2 && isList(list.get(0)) && isFunction(list.get(1));
      case LIST_START_FUNCTION -> list.size == 3 && isList(list.get(0)) && isFunction(list.get(2));
      case TEXT_SEPARATOR ->
          list.size == 2
              && Texts.isString(list.get(0))
              && (list.get(1) instanceof Char
                  || (Arriving.current(list.get(1)) instanceof DataList separator
                      && separator.isString()));
      case LIST_SEPARATOR ->
          list.size == 2
              && Arriving.current(list.get(0)) instanceof DataList elements
              && elements.faults == 0
              && (list.get(1) instanceof Char || Texts.isString(list.get(1)));
      default -> throw new IllegalArgumentException(need + " is checked by its own primitive");
    };
  }

  /** Takes a list and the results of a test on its elements. */
  static boolean hasVerdicts(DataList pair, Budget budget) {
    DataList verdicts = (DataList) pair.get(1);
    return verdicts.size == ((DataList) Arriving.current(pair.get(0))).size
        && all(verdicts, Boolean.class::isInstance, budget);
  }

  private static boolean areNumbers(DataList list, Budget budget) {
    return list.holdsInts() || all(list, Number.class::isInstance, budget);
  }

  private static boolean isList(Object value) {
    return Arriving.current(value) instanceof DataList;
  }

  /** A list of functions does not count, since it is more likely to be data in the wrong place. */
  private static boolean isFunction(Object value) {
    return !(isList(value)
        || value instanceof Double
        || value instanceof Char
        || value instanceof TypedValue);
  }

  private static boolean isSortable(DataList whole, Budget budget) {
    if (whole.size == 0 || whole.holdsInts()) {
      return true;
    }
    int kind = DeepComparison.kindOf(whole.get(0));
    boolean sortable = all(whole, element -> DeepComparison.kindOf(element) == kind, budget);
    Deque<DataList> waiting = new ArrayDeque<>(List.of(whole));
    while (sortable && !waiting.isEmpty()) {
      DataList list = waiting.pop();
      for (int i = 0; sortable && !list.holdsInts() && i < list.size; i++) {
        budget.check();
        Object element = Arriving.current(list.get(i));
        sortable = DeepComparison.kindOf(element) != DeepComparison.UNORDERED;
        if (element instanceof DataList inner) {
          waiting.push(inner);
        }
      }
    }
    return sortable;
  }

  private static boolean all(DataList list, Predicate<Object> test, Budget budget) {
    for (int i = 0; i < list.size; i++) {
      budget.check();
      if (!test.test(list.get(i))) {
        return false;
      }
    }
    return true;
  }
}
