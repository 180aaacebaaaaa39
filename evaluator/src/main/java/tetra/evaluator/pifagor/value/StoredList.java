package tetra.evaluator.pifagor.value;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;

/**
 * A window on an array. The array may have unused room at its ends, and the first list to grow into
 * that room takes it, so a list that only grows stays in one array.
 */
public abstract sealed class StoredList extends DataList permits IntList, ValueList {
  final int offset;
  final @Nullable Room room;

  /** The part of an array that some list shows. */
  static final class Room {
    private final int capacity;
    private int start;
    private int end;
    private boolean outgrown;

    /** Set before any list shows a delay in the array. */
    volatile boolean mayHoldDelays;

    Room(int capacity, int start, int end, boolean mayHoldDelays) {
      this.capacity = capacity;
      this.start = start;
      this.end = end;
      this.mayHoldDelays = mayHoldDelays;
    }

    synchronized boolean claim(int from, int to, int before, int after) {
      boolean free =
          reachesEdge(from, to, before, after) && before <= start && after <= capacity - end;
      if (free) {
        start -= before;
        end += after;
      }
      return free;
    }

    /** Only one list may move to a larger array, since filling this one has paid for one copy. */
    synchronized boolean outgrow(int from, int to, int before, int after) {
      boolean may = !outgrown && reachesEdge(from, to, before, after);
      outgrown |= may;
      return may;
    }

    private boolean reachesEdge(int from, int to, int before, int after) {
      return (before == 0 || from == start) && (after == 0 || to == end);
    }
  }

  StoredList(int offset, int size, int faults, @Nullable Room room) {
    super(size, faults);
    this.offset = offset;
    this.room = room;
  }

  /** A list of the same form on this array, or on a new one if {@code capacity} is positive. */
  abstract StoredList window(int capacity, int offset, int size, int faults, Room room);

  /** Fills a part of a window that nobody has seen yet. */
  abstract void fill(int at, DataList elements);

  /** This list between two short ones, or null if it cannot grow cheaply. */
  final @Nullable DataList between(DataList before, DataList after, Budget budget) {
    if (holdsInts() && !(before.holdsInts() && after.holdsInts())) {
      return null;
    }
    int total = Budget.length((long) before.size + size + after.size);
    int allFaults = before.faults + faults + after.faults;
    boolean addsDelays = before.mayHoldDelays() || after.mayHoldDelays();
    StoredList result;
    if (room != null && room.claim(offset, offset + size, before.size, after.size)) {
      if (addsDelays) {
        room.mayHoldDelays = true;
      }
      result = window(0, offset - before.size, total, allFaults, room);
    } else if (size <= DataLists.SHORT
        || (room != null && room.outgrow(offset, offset + size, before.size, after.size))) {
      int spare = Math.min(total / 2, (Budget.MAX_ELEMENTS - total) / 2);
      // A list that has grown before may be growing at both ends by turns.
      int start = before.size > 0 || room != null ? spare : 0;
      int capacity = start + total + (after.size > 0 || room != null ? spare : 0);
      budget.reserve(4L * capacity);
      Room larger = new Room(capacity, start, start + total, addsDelays || mayHoldDelays());
      result = window(capacity, start, total, allFaults, larger);
      result.fill(before.size, this);
    } else {
      return null;
    }
    result.fill(0, before);
    result.fill(before.size + size, after);
    return result;
  }
}
