package tetra.evaluator.smile.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.parallel.Pool;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Stop;
import tetra.evaluator.smile.value.Context;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.text.Location;

/** The state of one thread that runs a program. */
public final class Machine extends Context {
  final LoadedProgram linker;
  final TailCalls tailCalls = new TailCalls();

  /** Null unless a probe watches the evaluation. */
  public @Nullable Reporter reporter;

  /** Null unless the probe has a clock. */
  public @Nullable Metering metering;

  public Machine(Pool pool, LoadedProgram linker, Host host) {
    super(pool, host);
    this.linker = linker;
  }

  @Override
  public Object open(Object value, int depth) {
    return Delay.open(value, this, depth);
  }

  @Override
  public Object coerce(int depth, Coercion coercion, Object value, Location place) {
    return Operations.coerce(this, depth, coercion, value, place);
  }

  /** The slow path of a call whose depth has reached {@link #depthLimit}: checks the limits. */
  public void attend(int depth, CompilationUnit unit) {
    Routine routine = unit.routine;
    if (depth >= MAX_DEPTH) {
      throw tooDeepIn(routine);
    }
    try {
      poll(depth);
    } catch (Stop stop) {
      throw routine.name().isEmpty() ? stop : stop.inside(routine.name(), routine.location());
    }
  }

  Stop tooDeepIn(Routine routine) {
    Stop unnamed = tooDeep();
    return routine.name().isEmpty()
        ? unnamed
        : RuntimeErrors.of(routine.location(), "error.too-deep", routine.name());
  }
}
