package tetra.evaluator.schedule;

import org.jspecify.annotations.Nullable;

/**
 * A value that may not be ready yet. Wherever a language's machine takes a value, it takes a cell
 * too; the value in a cell is never a task. A subclass is also the task that computes the value.
 */
public class Cell extends Task {
  /**
   * The value, or until then the task that began to wait last. One field serves both, because a run
   * may keep millions of cells.
   */
  private @Nullable Object state;

  /** The value itself, the value in the cell that it is, or else that cell while it is empty. */
  public static Object known(Object value) {
    Object inside = value instanceof Cell cell ? cell.valueIfReady() : null;
    return inside == null ? value : inside;
  }

  public final @Nullable Object valueIfReady() {
    return state instanceof Task ? null : state;
  }

  /** Has the task resumed when this cell, which must be empty, gets its value. */
  public final void await(Task task) {
    task.next = (Task) state;
    state = task;
  }

  /** Gives the tasks that waited, the latest first. */
  final @Nullable Task fill(Object value) {
    Task waiting = (Task) state;
    state = value;
    return waiting;
  }

  @Override
  protected void resume() {}
}
