package tetra.evaluator.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.limit.DepthGuard;
import tetra.evaluator.result.Stop;

/** One thread's share of an evaluation. A language extends it with its own registers. */
public class Strand extends DepthGuard {
  /** Leaves room for recursion a million deep that passes through helper functions. */
  public static final int MAX_DEPTH = 3_000_000;

  /** Work below this takes less time than handing it to another thread would. */
  private static final long SMALL_NANOS = 100_000;

  /** Bounds what deep recursion spends on offering work. */
  private static final int MAX_OPEN_GATES = 64;

  private final Pool pool;
  private final Deque<Task> offered = new ArrayDeque<>();
  private @Nullable Task stolen;
  private int openGates;

  protected Strand(Pool pool) {
    super(pool.budget, MAX_DEPTH);
    this.pool = pool;
  }

  public final Budget budget() {
    return budget;
  }

  public final int threads() {
    return pool.threads;
  }

  @Override
  protected final void attend(int depth) {
    super.attend(depth);
    if (stolen != null && stolen.isUnwanted()) {
      alert();
      throw new TaskAbort();
    }
  }

  /** Only the first thread has a whole stack, so a stolen task gives way and is run again there. */
  @Override
  public final Stop tooDeep() {
    if (stolen != null) {
      pool.tooDeepToSteal.add(stolen.gate);
      throw new TaskAbort();
    }
    return super.tooDeep();
  }

  /**
   * Call before any effect. A stolen task runs ahead of its turn, so it gives way here, having done
   * nothing that shows, and its owner runs it again in order.
   */
  public final void beforeEffect() {
    if (stolen != null) {
      throw new TaskAbort();
    }
  }

  /** Whether to fork at this gate now. After a yes, the caller must {@link #leave} it. */
  public final boolean enter(ForkCutoff gate, int depth) {
    if (depth >= gate.below) {
      return false;
    }
    if (pool.threads == 1) {
      pool.shut(gate);
      return false;
    }
    if (openGates == MAX_OPEN_GATES || (openGates > 0 && pool.yieldsToCompiler())) {
      pool.lower(gate, depth);
      return false;
    }
    openGates++;
    return true;
  }

  /** Ends the work that began at {@code enteredAt}, by {@link System#nanoTime()}. */
  public final void leave(ForkCutoff gate, int depth, long enteredAt) {
    openGates--;
    if (System.nanoTime() - enteredAt < SMALL_NANOS) {
      pool.lower(gate, depth);
    }
  }

  /** Runs the pieces in order, except those that idle threads take first. */
  public final Object[] forkJoin(ForkCutoff gate, int count, Job job) {
    Task[] tasks = new Task[count];
    long now = System.nanoTime();
    synchronized (offered) {
      for (int i = count - 1; i > 0; i--) {
        tasks[i] = new Task(gate, job, i, stolen, now);
        offered.addLast(tasks[i]);
      }
    }
    Object[] results = new Object[count];
    int next = 1;
    try {
      pool.wantWorkers();
      results[0] = job.run(this, 0);
      while (next < count) {
        Task task = tasks[next++];
        results[task.index] = withdraw(task) ? job.run(this, task.index) : join(gate, task);
      }
      return results;
    } finally {
      abandon(tasks, next);
    }
  }

  final boolean hasOffers() {
    synchronized (offered) {
      return !offered.isEmpty();
    }
  }

  private boolean withdraw(Task task) {
    synchronized (offered) {
      return offered.removeLastOccurrence(task);
    }
  }

  private Object join(ForkCutoff gate, Task task) {
    pool.await(this, task);
    if (task.thrown instanceof TaskAbort) {
      beforeEffect();
      pool.shut(gate);
      return task.job.run(this, task.index);
    }
    if (task.thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (task.thrown instanceof Error error) {
      throw error;
    }
    return Objects.requireNonNull(task.result);
  }

  /** Waits for the abandoned tasks too, since they may write to frames that are used again. */
  private void abandon(Task[] tasks, int from) {
    for (int i = from; i < tasks.length; i++) {
      tasks[i].abandoned = true;
      if (withdraw(tasks[i])) {
        tasks[i].done = true;
      }
    }
    for (int i = from; i < tasks.length; i++) {
      if (!tasks[i].done) {
        pool.alert();
        pool.await(this, tasks[i]);
      }
    }
  }

  /**
   * Runs the oldest task that {@code victim} offers, which is likely its largest.
   *
   * @param within if not null, only a part of this task will do
   */
  final boolean stealFrom(Strand victim, @Nullable Task within) {
    Task task;
    synchronized (victim.offered) {
      task = victim.offered.peekFirst();
      if (task == null
          || System.nanoTime() - task.offeredAt < SMALL_NANOS / 4
          || (within != null && !task.descendsFrom(within))) {
        return false;
      }
      victim.offered.removeFirst();
    }
    Task outer = stolen;
    try {
      stolen = task;
      // The task may have been abandoned before this strand could be alerted.
      alert();
      if (pool.tooDeepToSteal.contains(task.gate)) {
        throw new TaskAbort();
      }
      task.result = task.job.run(this, task.index);
    } catch (StackOverflowError e) {
      pool.tooDeepToSteal.add(task.gate);
      task.thrown = new TaskAbort();
    } catch (RuntimeException | Error e) {
      task.thrown = e;
    } finally {
      stolen = outer;
      becomeIdle();
      alert();
      task.done = true;
      LockSupport.unpark(task.owner);
    }
    return true;
  }
}
