package tetra.evaluator.u.interpret;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.Threshold;
import tetra.evaluator.jvm.Tiering;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Stop;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.PrintedValue;
import tetra.evaluator.u.value.Undefined;

/** A function expression that is ready to run. */
public final class LoweredFunction {

  /**
   * A clause with its missing parts filled in.
   *
   * @param pattern null if it shares the match of the clause before
   */
  public record Rule(@Nullable Matcher pattern, List<Slot> names, @Nullable Node guard, Node body) {
    Rule plain() {
      return new Rule(
          pattern,
          names,
          guard == null ? null : WatchedNodes.plain(guard),
          WatchedNodes.plain(body));
    }
  }

  final DebugInfo routine;
  public final int frameSize;
  public final Rule[] rules;
  public final boolean needsFreshFrame;

  /** The rules for a call that the probe hears of. */
  private final Rule[] watchedRules;

  /** Whether the probe wants no more of its calls. */
  private boolean dropped;

  /** The latest overflow of Java's stack that has passed through one of its calls. */
  private @Nullable StackOverflowError overflow;

  private final Tiering<CompiledCode> tiering;

  /** Each pattern needs a fresh frame if code could see the bindings of an earlier one. */
  public LoweredFunction(
      DebugInfo routine,
      int frameSize,
      List<Rule> rules,
      boolean needsFreshFrame,
      Threshold threshold,
      Function<LoweredFunction, @Nullable CompiledCode> compiler) {
    this.routine = routine;
    this.frameSize = frameSize;
    this.watchedRules = rules.toArray(new Rule[0]);
    this.rules = watchedRules.clone();
    for (int i = 0; i < watchedRules.length; i++) {
      this.rules[i] = watchedRules[i].plain();
    }
    this.needsFreshFrame = needsFreshFrame;
    tiering = new Tiering<>(threshold, () -> compiler.apply(this));
  }

  Stop blame(Stop stop) {
    return stop.inside(Objects.requireNonNull(routine.name()), routine.place());
  }

  /** Counts a call, and gives null until the function is hot. */
  @Nullable CompiledCode compiled() {
    return tiering.codeFor(1);
  }

  /** May give {@link Machine#TAIL}. */
  @SuppressWarnings("ReferenceEquality") // One overflow is told from another.
  Object run(Machine machine, Object[] frame, Object argument) {
    boolean watched = frame[Frames.WATCHER] != null;
    boolean matched = false;
    try {
      for (Rule rule : watched ? watchedRules : rules) {
        if (rule.pattern != null) {
          if (needsFreshFrame || watched) {
            Arrays.fill(frame, Frames.FIRST_VARIABLE, frame.length, null);
          }
          matched = rule.pattern.matches(argument, frame);
        }
        if (matched && (rule.guard == null || Callable.holds(rule.guard.value(machine, frame)))) {
          if (watched) {
            WatchedCall.reportBound(machine, rule.names, frame);
          }
          return frame[Frames.WATCHER] instanceof WatchedCall call && call.waitsForResult()
              ? rule.body.value(machine, frame)
              : rule.body.result(machine, frame);
        }
      }
    } catch (UnboundName unbound) {
      return Undefined.VALUE;
    } catch (StackOverflowError e) {
      // Only a function that the error passes twice is recursive.
      if (overflow == e) {
        throw blame(machine.tooDeep());
      }
      overflow = e;
      throw e;
    }
    return Undefined.VALUE;
  }

  Object runWatched(Machine machine, Object[] frame, Object argument, Reporter reporter) {
    WatchedCall call = dropped ? null : new WatchedCall(machine, routine, frame, argument);
    if (call == null || !call.enter(reporter)) {
      dropped = true;
      return run(machine, frame, argument);
    }
    Object result = run(machine, frame, argument);
    if (result == Machine.TAIL) {
      reporter.tailCall();
    } else {
      reporter.leave(call, new PrintedValue(result));
    }
    return result;
  }
}
