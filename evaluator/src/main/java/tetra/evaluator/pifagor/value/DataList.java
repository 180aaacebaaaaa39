package tetra.evaluator.pifagor.value;

import tetra.evaluator.rope.Indexed;

/**
 * An immutable data list. Indexes count from 0. A {@link RopeList} gives an element in logarithmic
 * time, and every other form in constant time.
 */
public abstract sealed class DataList implements Indexed
    permits StoredList, RopeList, RangeList, RepeatedList, PairList, AsyncList {
  public final int size;

  /** How many elements are failures or error constants. */
  public final int faults;

  DataList(int size, int faults) {
    this.size = size;
    this.faults = faults;
  }

  @Override
  public abstract Object get(int index);

  /** The elements from {@code from} up to {@code to}, sharing this list's storage. */
  public abstract DataList slice(int from, int to);

  /** Whether it is known to hold only integers, so that {@link #copyInts} works. */
  public boolean holdsInts() {
    return false;
  }

  /** Whether some of its elements may be lists that {@link #get} builds anew each time. */
  public boolean buildsElements() {
    return false;
  }

  /** False only if no element is a delayed list. It looks at no more than a few elements. */
  boolean mayHoldDelays() {
    if (holdsInts()) {
      return false;
    }
    boolean may = size > DataLists.SHORT;
    for (int i = 0; i < size && !may; i++) {
      may = get(i) instanceof Delayed;
    }
    return may;
  }

  final int faultsOfSlice(int from, int to) {
    if (faults == 0) {
      return 0;
    }
    // Counting on the shorter side keeps removal at an end constant in time.
    boolean keepsMost = to - from > size / 2;
    return keepsMost ? faults - faultsIn(0, from) - faultsIn(to, size) : faultsIn(from, to);
  }

  private int faultsIn(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += get(i) instanceof ErrorValue ? 1 : 0;
    }
    return count;
  }

  public void copyInts(int from, int[] target, int at, int count) {
    for (int i = 0; i < count; i++) {
      target[at + i] = (Integer) get(from + i);
    }
  }

  public void copyValues(int from, Object[] target, int at, int count) {
    for (int i = 0; i < count; i++) {
      target[at + i] = get(from + i);
    }
  }

  /** Whether it prints in double quotes. */
  public boolean isString() {
    for (int i = 0; i < size; i++) {
      if (!(get(i) instanceof Char)) {
        return false;
      }
    }
    return size > 0;
  }
}
