package tetra.evaluator.limit;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;

/** An evaluation's view of its limits. It must call {@link #check()} in every long loop. */
public final class Budget {
  /** The most elements in one list: a little below what a Java array can hold. */
  public static final int MAX_ELEMENTS = Integer.MAX_VALUE - 16;

  /** Made in advance, because there is no stack left to make it when it is needed. */
  public final Stop tooDeep = new Stop(Outcome.Status.FAILED, Message.of("run.too-deep"), null);

  private static final long SLEEP_CHECK_NANOS = 5_000_000;
  private static final long PAUSE_CHECK_NANOS = 500_000;

  /** A thread that waits for input or for a debugger never notices a pause. */
  private static final long MAX_PAUSING_NANOS = 100_000_000;

  /** Set once a recursion has filled its part of the heap, and may go no deeper. */
  volatile boolean isRecursionFull;

  /** Set by an evaluation whose waiting work outlives a small nursery. */
  volatile boolean hasLongLivedWork;

  final long memoryBytes;
  public final MemoryPlan plan;

  /** An array, since the watcher must go through it when the heap has no room for an iterator. */
  private volatile DepthGuard[] guards = {};

  private volatile boolean needsAttention;
  private volatile @Nullable Stop stop;
  private volatile boolean paused;
  private volatile boolean hasNoticedPause;
  private long startedAt = System.nanoTime();
  private long pausedAt;

  public Budget(Limits limits) {
    memoryBytes = Math.min(limits.memoryBytes(), Runtime.getRuntime().maxMemory());
    plan = MemoryPlan.of(limits);
  }

  /** Throws {@link Stop} once the evaluation has to end. */
  public void check() {
    if (needsAttention) {
      attend();
    }
  }

  private void attend() {
    while (paused && stop == null) {
      hasNoticedPause = true;
      LockSupport.parkNanos(PAUSE_CHECK_NANOS);
    }
    Stop reason = stop;
    if (reason != null) {
      throw reason;
    }
  }

  /** Starts one of so many helper threads, which share a small part of the room for stacks. */
  public void startWorker(int workers, Runnable work) {
    DeepThreads.start("tetra-worker", plan.workerStackBytes(workers), work);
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

  /** Waits, but no longer than the evaluation may last. */
  public void sleep(long nanos) {
    long start = System.nanoTime();
    for (long left = nanos; left > 0; left = nanos - (System.nanoTime() - start)) {
      check();
      LockSupport.parkNanos(Math.min(left, SLEEP_CHECK_NANOS));
    }
  }

  /** Asks for rarer collections, if they turn out to be slow. */
  public void expectLongLivedWork() {
    hasLongLivedWork = true;
  }

  public Stop outOfMemory() {
    return new Stop(Outcome.Status.LIMIT, Message.of("run.memory", memoryBytes >> 20), null);
  }

  synchronized void register(DepthGuard guard) {
    DepthGuard[] more = Arrays.copyOf(guards, guards.length + 1);
    more[more.length - 1] = guard;
    guards = more;
  }

  /** The depth of the deepest thread, a moment ago. It is exact enough only for deep threads. */
  int sampleDepth() {
    int depth = 0;
    for (DepthGuard guard : guards) {
      depth = Math.max(depth, guard.sampleDepth());
    }
    return depth;
  }

  int sampleGathered() {
    int items = 0;
    for (DepthGuard guard : guards) {
      items = Math.max(items, guard.sampleGathered());
    }
    return items;
  }

  /** How long the evaluation has run, without its pauses. */
  public synchronized long elapsedNanos() {
    return (paused ? pausedAt : System.nanoTime()) - startedAt;
  }

  /** Holds the evaluation still while the heap is measured. */
  void pause() {
    long start = System.nanoTime();
    synchronized (this) {
      if (paused) {
        return;
      }
      pausedAt = start;
      hasNoticedPause = false;
      paused = true;
      alert();
    }
    while (!hasNoticedPause && System.nanoTime() - start < MAX_PAUSING_NANOS) {
      LockSupport.parkNanos(PAUSE_CHECK_NANOS);
    }
  }

  synchronized void resume() {
    if (paused) {
      startedAt += System.nanoTime() - pausedAt;
      paused = false;
      needsAttention = stop != null;
    }
  }

  public synchronized void end(Stop reason) {
    stop = reason;
    alert();
  }

  private void alert() {
    needsAttention = true;
    for (DepthGuard guard : guards) {
      guard.alert();
    }
  }
}
