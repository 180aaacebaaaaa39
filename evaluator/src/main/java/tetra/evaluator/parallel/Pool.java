package tetra.evaluator.parallel;

import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.Threshold;
import tetra.evaluator.limit.Budget;

/**
 * The threads of one evaluation. The JDK's pool will not do, because its threads cannot be given
 * deep stacks. Idle threads look for work themselves, so offering it wakes nobody and costs little.
 */
public final class Pool implements AutoCloseable {
  private static final long SPIN_NANOS = 50_000;
  private static final long MAX_NAP_NANOS = 2_000_000;
  private static final long MIN_REOPEN_NANOS = 500_000;
  private static final long MAX_REOPEN_NANOS = 32_000_000;

  /** How long workers wait for the JIT if nothing is known of its work, and at most. */
  private static final long USUAL_WAIT_NANOS = 150_000_000;

  private static final long MAX_WAIT_NANOS = 400_000_000;
  private static final long FIRST_USED_AT = System.nanoTime();

  final Budget budget;
  final int threads;
  private final @Nullable Threshold threshold;
  private volatile boolean yields;
  private final Function<Pool, ? extends Strand> newStrand;
  private final List<Strand> strands = new CopyOnWriteArrayList<>();
  private final Queue<ForkCutoff> lowered = new ConcurrentLinkedQueue<>();
  private final Set<ForkCutoff> shut = ConcurrentHashMap.newKeySet();

  /** Places whose work has overflowed a worker's small stack, and is left to its owner. */
  final Set<ForkCutoff> tooDeepToSteal = ConcurrentHashMap.newKeySet();

  private final AtomicInteger workers = new AtomicInteger();
  private volatile long reopenedAt = System.nanoTime();
  private volatile long reopenAfter = MIN_REOPEN_NANOS;
  private volatile boolean closed;

  public Pool(Budget budget, int threads, Function<Pool, ? extends Strand> newStrand) {
    this(budget, threads, null, newStrand);
  }

  /** The program's threshold tells how long the JIT needs a core of its own. */
  public Pool(
      Budget budget,
      int threads,
      @Nullable Threshold threshold,
      Function<Pool, ? extends Strand> newStrand) {
    this.threshold = threshold;
    this.budget = budget;
    this.threads = Math.max(1, threads);
    this.newStrand = newStrand;
    yields = threads > 1 && threads >= Runtime.getRuntime().availableProcessors();
  }

  /** A strand for the calling thread. */
  public Strand enlist() {
    Strand strand = newStrand.apply(this);
    strands.add(strand);
    return strand;
  }

  @Override
  public void close() {
    closed = true;
    reopenGates();
    for (ForkCutoff gate : shut) {
      gate.reset();
    }
  }

  /** Stops forking at the gate for this evaluation only, though gates outlive it. */
  void shut(ForkCutoff gate) {
    gate.shut();
    shut.add(gate);
  }

  /**
   * Whether work is only offered, and only at its outermost place. Early in a process, a worker
   * would take the JIT compiler's core, and slow code would run for longer than the worker saves.
   */
  boolean yieldsToCompiler() {
    if (!yields) {
      return false;
    }
    long now = System.nanoTime();
    long age = now - FIRST_USED_AT;
    if (threshold == null
        ? age >= USUAL_WAIT_NANOS
        : age >= MAX_WAIT_NANOS || now - threshold.jitBusyUntil() >= 0) {
      yields = false;
    }
    return yields;
  }

  void alert() {
    for (Strand strand : strands) {
      strand.alert();
    }
  }

  /**
   * Starts the first worker. Each starts another on finding work, so small programs pay for one.
   */
  void wantWorkers() {
    if (workers.get() == 0 && workers.compareAndSet(0, 1)) {
      budget.startWorker(Math.max(1, threads - 1), this::work);
    }
  }

  void lower(ForkCutoff gate, int depth) {
    int before = gate.below;
    if (depth < before) {
      gate.below = depth;
      if (before == Integer.MAX_VALUE) {
        lowered.add(gate);
        wantWorkers();
      }
    }
  }

  /**
   * Waits for a stolen task, helping only with its own parts: other work could outlast it, or never
   * end where running in order would have stopped at an error.
   */
  void await(Strand waiter, Task task) {
    long idleSince = System.nanoTime();
    while (!task.done) {
      if (stealAny(waiter, task)) {
        idleSince = System.nanoTime();
      } else {
        idle(idleSince);
      }
    }
  }

  private void work() {
    while (!closed && yieldsToCompiler()) {
      LockSupport.parkNanos(MAX_NAP_NANOS);
    }
    Strand strand = enlist();
    boolean recruited = false;
    long idleSince = System.nanoTime();
    while (!closed) {
      if (!recruited && anyOffers()) {
        recruited = true;
        if (workers.incrementAndGet() < threads) {
          budget.startWorker(Math.max(1, threads - 1), this::work);
        }
      }
      if (stealAny(strand, null)) {
        idleSince = System.nanoTime();
      } else {
        idle(idleSince);
      }
    }
  }

  private boolean anyOffers() {
    for (Strand strand : strands) {
      if (strand.hasOffers()) {
        return true;
      }
    }
    return false;
  }

  private boolean stealAny(Strand thief, @Nullable Task within) {
    for (Strand victim : strands) {
      if (victim != thief && thief.stealFrom(victim, within)) {
        reopenAfter = MIN_REOPEN_NANOS;
        return true;
      }
    }
    return false;
  }

  /** An idle thread means that the cut-offs may be too strict by now, so they are learnt afresh. */
  private void idle(long since) {
    long now = System.nanoTime();
    long pause = reopenAfter;
    if (now - reopenedAt > pause) {
      reopenedAt = now;
      reopenAfter = Math.min(pause * 2, MAX_REOPEN_NANOS);
      reopenGates();
    }
    if (now - since < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.parkNanos(Math.min((now - since) / 2, MAX_NAP_NANOS));
    }
  }

  private void reopenGates() {
    for (int left = lowered.size(); left > 0; left--) {
      ForkCutoff gate = lowered.poll();
      if (gate != null) {
        gate.reopen();
      }
    }
  }
}
