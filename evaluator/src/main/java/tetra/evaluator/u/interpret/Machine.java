package tetra.evaluator.u.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Effects;

/** The state of one evaluation, with the reporter of its probe if it has one. */
public final class Machine extends Context {
  public final @Nullable Reporter reporter;
  final WatchedCall.TopLevel topLevel;

  public Machine(
      Budget budget, Effects effects, @Nullable Reporter reporter, WatchedCall.TopLevel topLevel) {
    super(budget, effects);
    this.reporter = reporter;
    this.topLevel = topLevel;
  }
}
