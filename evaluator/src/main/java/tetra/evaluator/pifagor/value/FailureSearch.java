package tetra.evaluator.pifagor.value;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where a value first went wrong. It needs no deep stack, and visits a shared part once. */
public final class FailureSearch {
  /** Slices of one array are different lists, so the work needs a bound of its own. */
  private static final int MAX_STEPS = 20_000_000;

  /** Reading a list this short again is cheaper than remembering it, if it holds no other list. */
  private static final int SHORT_LIST = 16;

  private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());
  private int steps;

  private static final class Cursor {
    final DataList list;
    final int end;
    int index;

    Cursor(DataList list) {
      this.list = list;
      end = list instanceof RepeatedList ? Math.min(list.size, 1) : list.size;
    }
  }

  private FailureSearch() {}

  /**
   * Takes the first failure in the value, then the first in that one's argument, and so on. Null if
   * the value holds none.
   */
  public static @Nullable Failure originIn(Object value) {
    FailureSearch search = new FailureSearch();
    Failure origin = null;
    for (Failure next = search.firstIn(value); next != null; next = search.causeOf(next)) {
      origin = next;
    }
    return origin;
  }

  private @Nullable Failure causeOf(Failure failure) {
    Failure passedOn = failure.passedOn();
    return passedOn != null ? passedOn : firstIn(failure.argument());
  }

  private @Nullable Failure firstIn(Object whole) {
    Deque<Cursor> open = new ArrayDeque<>();
    Object value = whole;
    while (!(value instanceof Failure)) {
      DataList parts = partsOf(value);
      if (parts != null && !isPlain(parts) && visited.add(value)) {
        open.push(new Cursor(parts));
      }
      while (!open.isEmpty() && open.element().index == open.element().end) {
        open.pop();
      }
      if (open.isEmpty() || ++steps > MAX_STEPS) {
        return null;
      }
      value = open.element().list.get(open.element().index++);
    }
    return (Failure) value;
  }

  private static boolean isPlain(DataList list) {
    if (list.holdsInts()) {
      return true;
    }
    if (list.size > SHORT_LIST) {
      return false;
    }
    for (int i = 0; i < list.size; i++) {
      Object element = list.get(i);
      if (!(element instanceof Number || element instanceof Char || element instanceof Boolean)) {
        return false;
      }
    }
    return true;
  }

  /** The parts that are printed with the value. No delay is opened. */
  private static @Nullable DataList partsOf(Object value) {
    if (value instanceof PairList pairs) {
      return DataLists.pair(pairs.lefts, pairs.rights);
    }
    if (value instanceof Arriving list) {
      return new RepeatedList(list.soFar(), 1);
    }
    if (value instanceof AsyncList async) {
      return new RepeatedList(async.elements, 1);
    }
    if (value instanceof ParallelList parallel) {
      return new RepeatedList(parallel.elements, 1);
    }
    if (value instanceof TypedValue typed) {
      return new RepeatedList(typed.content(), 1);
    }
    Object shown = value instanceof Delayed delayed ? delayed.appearance() : value;
    return shown instanceof DataList list ? list : null;
  }
}
