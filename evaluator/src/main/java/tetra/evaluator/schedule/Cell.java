package tetra.evaluator.schedule;

import org.jspecify.annotations.Nullable;

/**
 * A value that may not be ready yet. Wherever a language's machine takes a value, it takes a cell
 * too; the value in a cell is never a cell. A subclass is also the task that computes the value.
 */
public class Cell extends Task {
  @Nullable Object value;

  /** The latest first. */
  @Nullable Task waiting;

  /** The value itself, the value in the cell that it is, or else that cell while it is empty. */
  public static Object known(Object value) {
    return value instanceof Cell cell && cell.value != null ? cell.value : value;
  }

  public final @Nullable Object valueIfReady() {
    return value;
  }

  /** Has the task resumed when this cell, which must be empty, gets its value. */
  public final void await(Task task) {
    task.next = waiting;
    waiting = task;
  }

  @Override
  protected void resume() {}
}
