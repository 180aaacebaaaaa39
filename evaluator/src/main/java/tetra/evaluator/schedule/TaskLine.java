package tetra.evaluator.schedule;

import org.jspecify.annotations.Nullable;

/** Tasks, first in and first out, linked through themselves. */
final class TaskLine {
  private @Nullable Task first;
  private @Nullable Task last;

  void add(Task task) {
    if (last == null) {
      first = task;
    } else {
      last.next = task;
    }
    last = task;
  }

  @Nullable Task poll() {
    Task task = first;
    if (task != null) {
      first = task.next;
      task.next = null;
      last = first == null ? null : last;
    }
    return task;
  }
}
