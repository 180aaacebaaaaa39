package tetra.evaluator.pifagor.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;

/** Collects the elements of one list, without boxes as long as they are all integers. */
public final class ListBuilder {
  private static final int LARGE = 1 << 16;

  /** Bounds a guess made before any element is seen: dropped signals may leave far fewer. */
  public static final int MAX_UNSEEN = LARGE * 64;

  private final Budget budget;
  private final boolean splices;
  private int expected;

  /** The elements up to the end of the last long list that was spliced in. The arrays follow it. */
  private DataList shared = DataLists.EMPTY;

  private int @Nullable [] ints;
  private Object @Nullable [] values;
  private int size;
  private int faults;
  private boolean flat = true;

  /** Leaves out the lists added at the very start, since most results stay too short to ask. */
  private boolean addedDelays;

  /**
   * Starts an empty list.
   *
   * @param splices whether to splice in parallel lists and drop signals, as a data list does
   */
  public ListBuilder(Budget budget, int expected, boolean splices) {
    this.budget = budget;
    this.splices = splices;
    this.expected = Math.min(expected, MAX_UNSEEN);
  }

  public void addInt(int value) {
    int[] array = ints;
    if (array != null && size < array.length) {
      array[size++] = value;
    } else if (values == null) {
      roomForInts(1)[size++] = value;
    } else {
      roomForValues(1)[size++] = value;
    }
  }

  /** Corrects the guess at the number of elements, now that some have been seen. */
  public void expectMore(int count) {
    expected = (int) Math.min((long) size + count, Budget.MAX_ELEMENTS);
  }

  /** Adds the first so many integers of the array. */
  public void addInts(int[] source, int count) {
    if (values != null) {
      addAll(new IntList(source, 0, count, null));
    } else if (count > 0) {
      System.arraycopy(source, 0, roomForInts(count), size, count);
      size += count;
    }
  }

  public void add(Object value) {
    if (value instanceof Signal && splices) {
      return;
    }
    if (value instanceof Integer number && values == null) {
      addInt(number);
    } else if (value instanceof ParallelList list && splices) {
      addElementsOf(list);
    } else {
      if (value instanceof SpecialValue) {
        faults += value instanceof ErrorValue ? 1 : 0;
        flat &= !(value instanceof Signal || value instanceof ParallelList);
        addedDelays |=
            value instanceof ParallelList list ? list.mayHoldDelays() : value instanceof Delayed;
      }
      roomForValues(1)[size++] = value;
    }
  }

  private void addElementsOf(ParallelList list) {
    if (list.flat) {
      if (list.elements.size > DataLists.WORTH_A_ROPE) {
        share(list.elements);
      } else {
        addAll(list.elements);
      }
      return;
    }
    budget.check();
    for (int i = 0; i < list.elements.size; i++) {
      add(list.elements.get(i));
    }
  }

  private void share(DataList list) {
    shared = DataLists.join(toDataList(), list, budget);
    ints = null;
    values = null;
    size = 0;
    faults = 0;
    expected = 0;
  }

  public void addAll(DataList list) {
    if (list.size == 0) {
      return;
    }
    for (int from = 0; from < list.size; ) {
      int left = list.size - from;
      int count = Math.min(left, LARGE);
      if (values == null && list.holdsInts()) {
        list.copyInts(from, roomForInts(left), size, count);
      } else {
        list.copyValues(from, roomForValues(left), size, count);
      }
      size += count;
      from += count;
      budget.check();
    }
    faults += list.faults;
    addedDelays |= size > DataLists.SHORT && list.mayHoldDelays();
  }

  /** Appends what another builder of the same kind collected. */
  public void addAll(ListBuilder other) {
    if (other.shared.size > 0) {
      share(other.shared);
    }
    addAll(other.window());
    flat &= other.flat;
    addedDelays |= other.addedDelays;
  }

  public int size() {
    return Budget.length((long) shared.size + size);
  }

  /** The storage; a real data list only if the builder splices or was given nothing to splice. */
  public DataList toDataList() {
    if (values != null && size < values.length / 2) {
      values = Arrays.copyOf(values, size);
    } else if (ints != null && size < ints.length / 2) {
      ints = Arrays.copyOf(ints, size);
    }
    return shared.size == 0 ? window() : DataLists.join(shared, window(), budget);
  }

  public Object toParallelList() {
    DataList elements = toDataList();
    return elements.size < 2
        ? ParallelList.of(elements)
        : new ParallelList(elements, flat, !flat && mayHoldDelays());
  }

  private DataList window() {
    if (values != null) {
      return new ValueList(values, 0, size, faults, room(values.length));
    }
    return ints == null ? DataLists.EMPTY : new IntList(ints, 0, size, room(ints.length));
  }

  private StoredList.@Nullable Room room(int capacity) {
    return size > DataLists.SHORT ? new StoredList.Room(capacity, 0, size, mayHoldDelays()) : null;
  }

  private boolean mayHoldDelays() {
    boolean may = addedDelays;
    for (int i = 0; values != null && i < Math.min(size, DataLists.SHORT) && !may; i++) {
      may = values[i] instanceof Delayed;
    }
    return may;
  }

  private int[] roomForInts(int more) {
    if (ints == null) {
      ints = new int[capacityFor(more)];
    } else if (more > ints.length - size) {
      ints = Arrays.copyOf(ints, capacityFor(more));
    }
    return ints;
  }

  private Object[] roomForValues(int more) {
    if (values == null) {
      Object[] boxes = new Object[capacityFor(more)];
      window().copyValues(0, boxes, 0, size);
      values = boxes;
      ints = null;
    } else if (more > values.length - size) {
      values = Arrays.copyOf(values, capacityFor(more));
    }
    return values;
  }

  private int capacityFor(int more) {
    int needed = Budget.length((long) size + more);
    long roomy = needed <= expected ? expected : Math.max(needed, size + size / 2L + 4);
    int capacity = (int) Math.min(roomy, Budget.MAX_ELEMENTS);
    if (capacity > LARGE) {
      budget.reserve(4L * capacity);
    }
    return capacity;
  }
}
