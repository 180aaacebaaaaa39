package tetra.evaluator.pifagor.value;

import org.jspecify.annotations.Nullable;

/** Any values. */
public final class ValueList extends StoredList {
  private final Object[] array;

  ValueList(Object[] array, int offset, int size, int faults, @Nullable Room room) {
    super(offset, size, faults, room);
    this.array = array;
  }

  @Override
  public Object get(int index) {
    return array[offset + index];
  }

  @Override
  public DataList slice(int from, int to) {
    return new ValueList(array, offset + from, to - from, faultsOfSlice(from, to), room);
  }

  /** A copy made in one step with its array spares the collector's bookkeeping. */
  ValueList copyWith(Object element, boolean prepends) {
    int at = prepends ? 1 : 0;
    Object[] source = array;
    int from = offset;
    int count = size;
    Object[] values = new Object[count + 1];
    System.arraycopy(source, from, values, at, count);
    values[prepends ? 0 : count] = element;
    return new ValueList(values, 0, count + 1, faults, null);
  }

  @Override
  boolean mayHoldDelays() {
    return (room == null || room.mayHoldDelays) && super.mayHoldDelays();
  }

  @Override
  public void copyValues(int from, Object[] target, int at, int count) {
    System.arraycopy(array, offset + from, target, at, count);
  }

  @Override
  StoredList window(int capacity, int offset, int size, int faults, Room room) {
    return new ValueList(capacity > 0 ? new Object[capacity] : array, offset, size, faults, room);
  }

  @Override
  void fill(int at, DataList elements) {
    elements.copyValues(0, array, offset + at, elements.size);
  }
}
