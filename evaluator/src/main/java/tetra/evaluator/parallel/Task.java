package tetra.evaluator.parallel;

import org.jspecify.annotations.Nullable;

/** One piece of a job, on offer to other threads. */
final class Task {
  final ForkCutoff gate;
  final Job job;
  final int index;
  final @Nullable Task parent;
  final long offeredAt;
  final Thread owner = Thread.currentThread();
  volatile boolean abandoned;
  volatile boolean done;
  @Nullable Object result;
  @Nullable Throwable thrown;

  Task(ForkCutoff gate, Job job, int index, @Nullable Task parent, long offeredAt) {
    this.gate = gate;
    this.job = job;
    this.index = index;
    this.parent = parent;
    this.offeredAt = offeredAt;
  }

  boolean isUnwanted() {
    for (Task task = this; task != null; task = task.parent) {
      if (task.abandoned) {
        return true;
      }
    }
    return false;
  }

  boolean descendsFrom(Task ancestor) {
    for (Task task = parent; task != null; task = task.parent) {
      if (task == ancestor) {
        return true;
      }
    }
    return false;
  }
}
