package tetra.evaluator.smile.value;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.parser.smile.type.Type;

/** A shared list that only grows, and a cursor. */
public record Queue(Items items, int cursor) {
  private static final Object[] NOTHING = {};

  /** The list. What is in it never changes, so a full array can serve as a row too. */
  public static final class Items {
    private final @Nullable Object owner;
    private Object row;
    private int size;

    /** Whether the row came from elsewhere, so that filling it has not paid for a copy. */
    private boolean borrowed = true;

    private Items(Object row, @Nullable Object owner) {
      this.row = row;
      this.size = Rows.length(row);
      this.owner = owner;
    }
  }

  /** The {@code owner} is the piece of parallel work that makes it, if any. */
  public static Queue of(Object row, @Nullable Object owner) {
    return new Queue(new Items(row, owner), 0);
  }

  public static Queue empty(@Nullable Object owner) {
    return of(NOTHING, owner);
  }

  public @Nullable Object owner() {
    return items.owner;
  }

  public int remaining() {
    return items.size - cursor;
  }

  /** Counts from the cursor. */
  public Object at(int position) {
    return Rows.at(items.row, cursor + position);
  }

  /** The remaining elements as an array, which may be empty. */
  public Object toRow() {
    return remaining() == Rows.length(items.row)
        ? Rows.array(items.row)
        : Rows.slice(items.row, cursor, items.size);
  }

  /** The remaining elements as a row that may be empty, or a rope. */
  public Object toSharedRow() {
    return Rows.shared(items.row, cursor, items.size);
  }

  public void append(Budget budget, Object element) {
    if (items.borrowed && items.size > Rows.SHORT) {
      appendAll(budget, new Object[] {element});
      return;
    }
    makeRoom(budget, Rows.kindOf(element), 1);
    Rows.set(items.row, items.size++, element);
  }

  public void appendAll(Budget budget, Object row) {
    int count = Rows.length(row);
    if (count > Rows.SHORT || (items.borrowed && items.size > Rows.SHORT)) {
      items.row = Rows.joined(budget, Rows.shared(items.row, 0, items.size), row);
      items.borrowed = true;
    } else if (count > 0) {
      makeRoom(budget, Rows.elementKind(row), count);
      Rows.copy(budget, row, count, items.row, items.size);
    }
    items.size += count;
  }

  private void makeRoom(Budget budget, Type.Kind coming, int count) {
    Type.Kind held = Rows.elementKind(items.row);
    Type.Kind kind = items.size == 0 || held == coming ? coming : Type.Kind.ANY;
    long needed = (long) items.size + count;
    if (kind != held || needed > Rows.length(items.row)) {
      Object larger =
          Rows.create(
              budget,
              kind,
              Math.max(needed, Math.min(Budget.MAX_ELEMENTS, items.size * 3L / 2 + 4)));
      Rows.copy(budget, items.row, items.size, larger, 0);
      items.row = larger;
      items.borrowed = false;
    }
  }
}
