package tetra.evaluator.pifagor.interpret;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.parallel.Pool;
import tetra.evaluator.parallel.Strand;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.probe.Probe;

/** One thread's registers. */
public final class Machine extends Strand {
  /** The integer that compiled code returned, when the reference that it returned is null. */
  public int number;

  /** Null unless a probe watches the evaluation. */
  public @Nullable WatchedRun watching;

  /** Null unless the probe has a clock. */
  public @Nullable MeteredRun metering;

  final Host host;

  /** Serves every {@code :.}, which cannot fail and so needs no place of its own. */
  final CallSite opening;

  /** What {@link Calls#TAIL} asks for: a closure to call or a delay to open. */
  Object tailTarget = Signal.PLAIN;

  Object tailArgument = Signal.PLAIN;
  boolean tailOpens;

  /** The depth of the innermost delay that is being computed. */
  int delayDepth = -1;

  /** Whether typed code waits for the present call. */
  boolean isGuessing;

  /** What {@link BulkCalls} has finished with. */
  int @Nullable [][] spareBlocks;

  public Machine(Pool pool, Host host, CallSite opening) {
    super(pool);
    this.opening = opening;
    this.host = host;
  }

  /** Call before reading or printing. */
  void beforeInputOrOutput() {
    beforeEffect();
    if (isGuessing) {
      throw new WrongGuess();
    }
  }

  Probe probe() {
    return Objects.requireNonNull(watching).probe;
  }

  public Object boxed(@Nullable Object result) {
    return result == null ? (Object) number : result;
  }

  public @Nullable Object unboxed(Object value) {
    if (value instanceof Integer integer) {
      number = integer;
      return null;
    }
    return value;
  }
}
