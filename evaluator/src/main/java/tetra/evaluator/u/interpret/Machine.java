package tetra.evaluator.u.interpret;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Stop;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Effects;

/** The state of one evaluation, with the reporter of its probe if it has one. */
public final class Machine extends Context {
  /** A result that says: make the call left in the machine, in my place. */
  static final Object TAIL = new Object();

  public final @Nullable Reporter reporter;
  final WatchedCall.TopLevel topLevel;
  private final RecursionBlame blame = new RecursionBlame();
  private @Nullable Closure tailFunction;
  private Object tailArgument = TAIL;

  public Machine(
      Budget budget, Effects effects, @Nullable Reporter reporter, WatchedCall.TopLevel topLevel) {
    super(budget, effects);
    this.reporter = reporter;
    this.topLevel = topLevel;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // There is one such stop for each evaluation.
  protected void attendTo(Object function) {
    try {
      poll(depth);
    } catch (Stop stop) {
      if (stop != budget.tooDeep || blame.fails(depth, function)) {
        throw function instanceof LoweredFunction written ? written.blame(stop) : stop;
      }
    }
  }

  /** Asks for a call in place of the running one. */
  public Object tailCall(Closure function, Object argument) {
    tailFunction = function;
    tailArgument = argument;
    return TAIL;
  }

  /** Makes the tail calls that a result asks for, if it does. */
  public Object finish(Object result) {
    return result == TAIL ? bounce() : result;
  }

  private Object bounce() {
    Object result = TAIL;
    while (result == TAIL) {
      Closure function = Objects.requireNonNull(tailFunction);
      Object argument = tailArgument;
      tailFunction = null;
      tailArgument = TAIL;
      result = function.start(this, argument);
    }
    if (reporter != null) {
      reporter.endTailCalls();
    }
    return result;
  }
}
