package tetra.evaluator.pifagor.value;

import org.jspecify.annotations.Nullable;

/** Integers without boxes. */
public final class IntList extends StoredList {
  private final int[] array;

  IntList(int[] array, int offset, int size, @Nullable Room room) {
    super(offset, size, 0, room);
    this.array = array;
  }

  /** Takes the array over. */
  public static IntList of(int... elements) {
    return new IntList(elements, 0, elements.length, null);
  }

  public int intAt(int index) {
    return array[offset + index];
  }

  @Override
  public Object get(int index) {
    return intAt(index);
  }

  @Override
  public IntList slice(int from, int to) {
    return new IntList(array, offset + from, to - from, room);
  }

  IntList copyWith(int element, boolean prepends) {
    int[] ints = new int[size + 1];
    System.arraycopy(array, offset, ints, prepends ? 1 : 0, size);
    ints[prepends ? 0 : size] = element;
    return of(ints);
  }

  @Override
  public boolean holdsInts() {
    return true;
  }

  @Override
  public void copyInts(int from, int[] target, int at, int count) {
    System.arraycopy(array, offset + from, target, at, count);
  }

  @Override
  StoredList window(int capacity, int offset, int size, int faults, Room room) {
    return new IntList(capacity > 0 ? new int[capacity] : array, offset, size, room);
  }

  @Override
  void fill(int at, DataList elements) {
    elements.copyInts(0, array, offset + at, elements.size);
  }
}
