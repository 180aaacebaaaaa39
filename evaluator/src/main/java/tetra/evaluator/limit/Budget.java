package tetra.evaluator.limit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Limits;
import tetra.evaluator.Outcome;
import tetra.evaluator.Stop;
import tetra.parser.message.Message;

/** An evaluation's view of its limits. It must call {@link #check()} in every long loop. */
public final class Budget {
  /** The most elements in one list: a little below what a Java array can hold. */
  public static final int MAX_ELEMENTS = Integer.MAX_VALUE - 16;

  private static final long SLEEP_CHECK_NANOS = 5_000_000;

  private final long memoryBytes;
  private final List<Runnable> alarms = new CopyOnWriteArrayList<>();
  private volatile @Nullable Stop stop;

  Budget(Limits limits) {
    memoryBytes = Math.min(limits.memoryBytes(), Runtime.getRuntime().maxMemory());
  }

  /** Throws {@link Stop} once the evaluation has to end. */
  public void check() {
    Stop reason = stop;
    if (reason != null) {
      throw reason;
    }
  }

  /** Call before one large allocation, which the watch on the heap would notice too late. */
  public void reserve(long bytes) {
    if (bytes > memoryBytes) {
      throw outOfMemory();
    }
    check();
  }

  /** The length as an int, if a list can be that long. */
  public static int length(long elements) {
    if (elements > MAX_ELEMENTS) {
      Message reason = Message.of("run.too-large", elements, MAX_ELEMENTS);
      throw new Stop(Outcome.Status.LIMIT, reason, null);
    }
    return (int) elements;
  }

  /** For code too hot to call {@link #check()}: the alarm runs, on another thread, when it must. */
  public void onStop(Runnable alarm) {
    alarms.add(alarm);
    if (stop != null) {
      alarm.run();
    }
  }

  /** Waits, but no longer than the evaluation may last. */
  public void sleep(long nanos) {
    long start = System.nanoTime();
    for (long left = nanos; left > 0; left = nanos - (System.nanoTime() - start)) {
      check();
      LockSupport.parkNanos(Math.min(left, SLEEP_CHECK_NANOS));
    }
  }

  public static Stop tooDeep() {
    return new Stop(Outcome.Status.FAILED, Message.of("run.too-deep"), null);
  }

  Stop outOfMemory() {
    return new Stop(Outcome.Status.LIMIT, Message.of("run.memory", memoryBytes >> 20), null);
  }

  void end(Stop reason) {
    stop = reason;
    for (Runnable alarm : alarms) {
      alarm.run();
    }
  }
}
