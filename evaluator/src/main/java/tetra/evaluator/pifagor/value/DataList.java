package tetra.evaluator.pifagor.value;

/**
 * An immutable data list. Indexes count from 0, and every form gives an element in constant time.
 */
public abstract sealed class DataList
    permits StoredList, RangeList, RepeatedList, PairList, AsyncList {
  public final int size;

  /** How many elements are failures or error constants. */
  public final int faults;

  DataList(int size, int faults) {
    this.size = size;
    this.faults = faults;
  }

  public abstract Object get(int index);

  /** The elements from {@code from} up to {@code to}, sharing this list's storage. */
  public abstract DataList slice(int from, int to);

  /** Whether it is known to hold only integers, so that {@link #copyInts} works. */
  public boolean holdsInts() {
    return false;
  }

  /** Whether its elements are lists that {@link #get} builds anew each time. */
  public boolean buildsElements() {
    return false;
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
