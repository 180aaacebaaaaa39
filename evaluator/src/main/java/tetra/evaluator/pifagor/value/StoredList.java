package tetra.evaluator.pifagor.value;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;

/**
 * A window on an array. The array may have unused room at its ends, and the first list to grow into
 * that room takes it, so adding elements one at a time at either end is not quadratic.
 */
public abstract sealed class StoredList extends DataList permits IntList, ValueList {
  final int offset;
  final @Nullable Room room;

  /** The part of an array that some list shows. */
  static final class Room {
    private final int capacity;
    private int start;
    private int end;

    Room(int capacity, int start, int end) {
      this.capacity = capacity;
      this.start = start;
      this.end = end;
    }

    synchronized boolean claim(int from, int to, int before, int after) {
      boolean free =
          (before == 0 || (from == start && before <= start))
              && (after == 0 || (to == end && after <= capacity - end));
      if (free) {
        start -= before;
        end += after;
      }
      return free;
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

  /** This list between two others, whose elements its array must be able to hold. */
  final DataList between(DataList before, DataList after, Budget budget) {
    int total = Budget.length((long) before.size + size + after.size);
    int allFaults = before.faults + faults + after.faults;
    StoredList result;
    if (room != null && room.claim(offset, offset + size, before.size, after.size)) {
      result = window(0, offset - before.size, total, allFaults, room);
    } else {
      int spare = Math.min(total / 2, (Budget.MAX_ELEMENTS - total) / 2);
      // A list that has grown before may be growing at both ends by turns.
      int start = before.size > 0 || room != null ? spare : 0;
      int capacity = start + total + (after.size > 0 || room != null ? spare : 0);
      budget.reserve(4L * capacity);
      result = window(capacity, start, total, allFaults, new Room(capacity, start, start + total));
      result.fill(before.size, this);
    }
    result.fill(0, before);
    result.fill(before.size + size, after);
    return result;
  }
}
