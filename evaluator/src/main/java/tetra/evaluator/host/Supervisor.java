package tetra.evaluator.host;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.limit.DeepThreads;
import tetra.evaluator.limit.MemoryWatch;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** Runs one evaluation on a thread with a deep stack, while the calling thread watches it. */
public final class Supervisor implements Runnable {
  private static final long WATCH_MILLIS = 5;

  private final Host host;
  private final Location subject;
  private final Function<Budget, Outcome> work;
  private final Budget budget;
  private volatile @Nullable Outcome outcome;

  private Supervisor(Host host, Location subject, Function<Budget, Outcome> work) {
    this.host = host;
    this.subject = subject;
    this.work = work;
    this.budget = new Budget(host.limits());
  }

  /**
   * Gives the work's outcome, or says why it was stopped.
   *
   * @param subject where to report a stop that has no place of its own
   */
  public static Outcome supervise(Host host, Location subject, Function<Budget, Outcome> work) {
    Supervisor supervisor = new Supervisor(host, subject, work);
    try (MemoryWatch memory = new MemoryWatch(supervisor.budget)) {
      supervisor.watch(memory);
    }
    Outcome outcome = supervisor.outcome;
    return outcome != null ? outcome : supervisor.budget.outOfMemory().outcome(subject);
  }

  @Override
  public void run() {
    try {
      outcome = work.apply(budget);
    } catch (Stop stop) {
      outcome = stop.outcome(subject);
    } catch (StackOverflowError e) {
      outcome = budget.tooDeep.outcome(subject);
    } catch (OutOfMemoryError e) {
      // There may be no room for a message yet; the watcher words it.
      outcome = null;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      Message reason = Message.of("run.internal", e.toString());
      outcome = new Stop(Outcome.Status.FAILED, reason, null).outcome(subject);
    }
  }

  private void watch(MemoryWatch memory) {
    Thread worker = DeepThreads.start("tetra-evaluation", budget.plan.stackBytes(), this);
    boolean interrupted = false;
    boolean stopped = false;
    while (worker.isAlive()) {
      try {
        worker.join(WATCH_MILLIS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
      Stop reason = stopped || !worker.isAlive() ? null : reasonToStop(memory, interrupted);
      if (reason != null) {
        stopped = true;
        budget.end(reason);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private @Nullable Stop reasonToStop(MemoryWatch memory, boolean interrupted) {
    if (interrupted || host.cancellation().isRequested()) {
      return new Stop(Outcome.Status.CANCELLED, Message.of("run.cancelled"), null);
    }
    Duration time = host.limits().time();
    if (time != null && budget.elapsedNanos() > TimeUnit.NANOSECONDS.convert(time)) {
      String seconds = BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
      return new Stop(Outcome.Status.LIMIT, Message.of("run.time", seconds), null);
    }
    return memory.reasonToStop();
  }
}
