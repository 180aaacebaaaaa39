package tetra.evaluator.smile.value;

import org.jspecify.annotations.Nullable;

/** Slots that are each written once. */
public final class WriteOnceSlots {
  /** A row in which an empty slot is null. */
  public final Object row;

  /** The piece of parallel work that made them, if any. */
  public final @Nullable Object owner;

  private int missing;

  /** From then on they are as unchanging as any row, and any thread may read them. */
  private volatile boolean complete;

  public WriteOnceSlots(Object[] empty, @Nullable Object owner) {
    this.row = empty;
    this.owner = owner;
    missing = empty.length;
  }

  public WriteOnceSlots(Object full) {
    row = full;
    owner = null;
    complete = true;
  }

  public int length() {
    return Rows.length(row);
  }

  public boolean isComplete() {
    return complete;
  }

  public @Nullable Object at(int position) {
    return Rows.at(row, position);
  }

  /** The slot must be empty. */
  public void fill(int position, Object value) {
    ((Object[]) row)[position] = value;
    if (--missing == 0) {
      complete = true;
    }
  }
}
