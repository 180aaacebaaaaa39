package tetra.evaluator.schedule;

import org.jspecify.annotations.Nullable;

/** Something to do that takes no time. It stands in at most one line at once. */
public abstract class Task {
  @Nullable Task next;

  /** Goes on, now that what it waited for has happened. */
  protected abstract void resume();

  public static Task of(Runnable action) {
    return new Task() {
      @Override
      protected void resume() {
        action.run();
      }
    };
  }
}
