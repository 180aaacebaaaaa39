package tetra.evaluator.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.probe.Clock;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.probe.Timeline;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Schedule;
import tetra.parser.text.Location;

/**
 * Runs one evaluation tick by tick. In each tick the applications that are due finish, all that
 * takes no time follows from that, and then the applications that have their operands start.
 */
public final class Scheduler {
  /** Every call keeps its position in text order, so even a loop cannot go on for ever. */
  private static final int MAX_DEPTH = 10_000_000;

  /** So many applications at once, or ticks, are worth a larger nursery. */
  private static final int MUCH_WORK = 10_000;

  public final Budget budget;
  public final Waits waits = new Waits();

  /** Null unless a probe hears of the calls. */
  public final @Nullable Watcher watcher;

  private final Processors processors;
  private final @Nullable Timeline timeline;
  private final @Nullable Clock clock;
  private final TaskLine soon = new TaskLine();
  private final TaskLine later = new TaskLine();
  private final List<TimedWork> ordered = new ArrayList<>();

  /** Nobody counts or limits the starts, so a pass over all of a tick's applications is saved. */
  private final boolean startsAtOnce;

  private long now;

  /** How many statements that may print are started and not complete. */
  private long printing;

  private @Nullable Failure firstFailure;

  private record Failure(Scope scope, int index, Stop reason) {}

  /** A probe with a {@link Clock} gets the work and the ticks on it. */
  public Scheduler(
      Schedule schedule, Budget budget, @Nullable Reporter reporter, ScheduledFrame.Run run) {
    this.budget = budget;
    processors = new Processors(schedule);
    startsAtOnce = reporter == null && schedule.processors() == Schedule.UNLIMITED;
    timeline = reporter == null ? null : reporter.probe.timeline();
    clock = reporter == null ? null : reporter.probe.clock();
    watcher = reporter == null ? null : new Watcher(reporter, timeline, run);
  }

  /** Adds to a lack of memory why a schedule may need so much. */
  public static Outcome explained(Outcome outcome) {
    if (outcome.status() != Outcome.Status.LIMIT) {
      return outcome;
    }
    Diagnostic reason = outcome.diagnostics().get(0);
    if (!reason.message().key().equals("run.memory")) {
      return outcome;
    }
    Message longer = Message.of("schedule.memory", reason.message());
    return Outcome.stopped(
        outcome.status(), Diagnostic.error(reason.kind(), reason.location(), longer));
  }

  public long now() {
    return now;
  }

  /** Resumes the task in this tick. Going through here keeps Java's stack shallow. */
  public void soon(Task task) {
    soon.add(task);
  }

  /** Resumes the task in this tick, when nothing else is left to do in it. */
  public void later(Task task) {
    later.add(task);
  }

  /** Fills an empty cell, and wakes its waiters in the order in which they came. */
  public void give(Cell cell, Object value) {
    Task reversed = null;
    for (Task task = cell.fill(value), next; task != null; task = next) {
      next = task.next;
      task.next = reversed;
      reversed = task;
    }
    for (Task task = reversed, next; task != null; task = next) {
      next = task.next;
      task.next = null;
      soon.add(task);
    }
  }

  /** The application has all that it needs, and starts as soon as a processor is free. */
  public void fire(TimedWork application) {
    if (startsAtOnce) {
      processors.run(application, now);
    } else {
      processors.enqueue(application);
    }
  }

  /** Stops the run when this tick is over, unless an error before it in text order does. */
  public void fail(Scope scope, int index, Stop reason) {
    budget.check();
    Failure first = firstFailure;
    if (first == null || Scope.compare(scope, index, first.scope, first.index) < 0) {
      firstFailure = new Failure(scope, index, reason);
    }
  }

  /** Throws if a call of the named function, made in this scope, would be too deep. */
  public void checkDepth(Scope caller, String function, Location definition) {
    if (caller.depth >= MAX_DEPTH) {
      Message reason = Message.of("schedule.too-deep", function, MAX_DEPTH);
      throw new Stop(Outcome.Status.FAILED, reason, definition);
    }
  }

  /** Keeps the run going until a statement that may print is complete, as this value tells. */
  public void holdFor(Object completion) {
    if (Cell.known(completion) instanceof Cell cell) {
      printing++;
      cell.await(Task.of(() -> printing--));
    }
  }

  /**
   * Runs to the end.
   *
   * @param result what is ready when the result is complete
   * @param subject where to report a deadlock in which no read waits
   */
  public Outcome run(Object result, Location subject, Function<Object, Outcome> outcome) {
    try {
      while (true) {
        settle();
        boolean complete = !(Cell.known(result) instanceof Cell);
        if (complete && printing == 0) {
          break;
        }
        if (!tick() && !waits.endFirstQueue()) {
          if (complete) {
            break;
          }
          return Outcome.stopped(Outcome.Status.FAILED, waits.deadlock(subject, watcher));
        }
      }
    } catch (Stop stop) {
      if (watcher != null) {
        watcher.focusLatest();
      }
      throw stop;
    }
    if (watcher != null) {
      watcher.finish();
    }
    return outcome.apply(Cell.known(result));
  }

  /** Does all that is left of this tick. */
  private void settle() {
    drain();
    for (Task task = later.poll(); task != null; task = later.poll()) {
      task.resume();
      drain();
    }
    Failure failure = firstFailure;
    if (failure != null) {
      if (watcher != null) {
        watcher.focus(failure.scope);
      }
      throw failure.reason;
    }
  }

  private void drain() {
    budget.check();
    for (Task task = soon.poll(); task != null; task = soon.poll()) {
      task.resume();
      budget.check();
    }
  }

  /** Starts what can start and goes on to the next tick, unless no application is running. */
  private boolean tick() {
    int fired = 0;
    for (TimedWork work = processors.start(now); work != null; work = processors.start(now)) {
      fired++;
      if (watcher != null) {
        watcher.fires(work);
      }
      if (clock != null) {
        clock.setNow(now);
        clock.operation();
      }
    }
    if (processors.running() == 0) {
      return false;
    }
    if (timeline != null) {
      timeline.ticked(now, fired, processors.running());
    }
    now++;
    if (processors.running() >= MUCH_WORK || now == MUCH_WORK) {
      budget.expectLongLivedWork();
    }
    if (watcher != null) {
      watcher.now = now;
    }
    if (clock != null) {
      clock.setHorizon(now);
    }
    finishDue();
    return true;
  }

  /** Only effects are sorted, since the order of other applications cannot show. */
  private void finishDue() {
    for (TimedWork work = processors.finished(now); work != null; work = processors.finished(now)) {
      if (work.isOrdered()) {
        ordered.add(work);
      } else {
        work.finish();
        drain();
      }
    }
    if (!ordered.isEmpty()) {
      ordered.sort(Work.TEXT_ORDER);
      for (TimedWork work : ordered) {
        work.finish();
        drain();
      }
      ordered.clear();
    }
  }
}
