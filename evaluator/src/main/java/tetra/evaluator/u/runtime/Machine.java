package tetra.evaluator.u.runtime;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.Observer;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Effects;

/** One evaluation, with whoever watches it. */
public final class Machine extends Context {
  final @Nullable Observer observer;
  final @Nullable Tracing tracing;

  public Machine(
      Budget budget, Effects effects, @Nullable Observer observer, @Nullable Tracing tracing) {
    super(budget, effects);
    this.observer = observer;
    this.tracing = tracing;
  }
}
