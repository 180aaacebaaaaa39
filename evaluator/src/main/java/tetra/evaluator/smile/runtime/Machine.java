package tetra.evaluator.smile.runtime;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.Host;
import tetra.evaluator.Stop;
import tetra.evaluator.parallel.Pool;
import tetra.evaluator.parallel.Strand;
import tetra.evaluator.probe.Reporter;
import tetra.parser.smile.checked.Routine;

/**
 * One thread's registers. A piece of {@code ::} that another thread has taken runs ahead of its
 * turn, so it may use only those slots and queues that it made itself. At any other, and at any
 * output, it gives way, and is run again in order.
 */
public final class Machine extends Strand {
  final Linker linker;
  final Host host;

  /** Stands for the piece that this thread runs ahead of its turn; null while it is in turn. */
  @Nullable Object piece;

  /** Null unless a probe watches the evaluation. */
  public @Nullable Reporter reporter;

  /** Null unless the probe has a clock. */
  public @Nullable Metering metering;

  public Machine(Pool pool, Linker linker, Host host) {
    super(pool);
    this.linker = linker;
    this.host = host;
  }

  boolean mayUse(@Nullable Object owner) {
    return piece == null || piece == owner;
  }

  /** Call before using anything that can change. */
  void touch(@Nullable Object owner) {
    if (!mayUse(owner)) {
      beforeEffect();
    }
  }

  /** Call at the start of a function whose depth has reached {@link #depthLimit}. */
  public void attend(int depth, Unit unit) {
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
        : Failures.of(routine.location(), "error.too-deep", routine.name());
  }
}
