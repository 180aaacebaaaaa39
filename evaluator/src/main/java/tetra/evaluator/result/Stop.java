package tetra.evaluator.result;

import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** Unwinds an evaluation that cannot go on. It is no Java error, so it has no stack trace. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Outcome.Status status;
  private final transient Message reason;
  private final transient @Nullable Location location;

  /** Without a location, the stop is reported at the expression being evaluated. */
  public Stop(Outcome.Status status, Message reason, @Nullable Location location) {
    super(reason.key(), null, false, false);
    this.status = status;
    this.reason = reason;
    this.location = location;
  }

  /** The same stop, saying which function was running. */
  public Stop inside(String function, Location place) {
    return new Stop(status, Message.of(reason.baseKey() + ".inside", reason, function), place);
  }

  public Outcome outcome(Location fallback) {
    Location place = location == null ? fallback : location;
    return Outcome.stopped(status, Diagnostic.error(Diagnostic.Kind.RUNTIME, place, reason));
  }

  /** The same stop, at this place unless it has one of its own. */
  public Stop orAt(Location place) {
    return location == null ? new Stop(status, reason, place) : this;
  }
}
