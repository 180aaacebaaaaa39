package tetra.evaluator.smile.runtime;

import tetra.evaluator.Outcome;
import tetra.evaluator.Stop;
import tetra.evaluator.smile.value.Printed;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** The run-time errors. Each message starts with the error's name. */
public final class Failures {
  private Failures() {}

  /** Takes a key below {@code smile-run}. */
  public static Stop of(Location place, String key, Object... arguments) {
    return new Stop(Outcome.Status.FAILED, Message.of("smile-run." + key, arguments), place);
  }

  public static Stop outOfBounds(Location place, int position, int length) {
    return of(place, "bound", position, length, length - 1);
  }

  static Stop stopped(Location place, Object data) {
    return of(place, "error", Printed.of(data).excerpt(80).marked());
  }

  public static Stop notOneTrue(Location place, int count) {
    return count == 0 ? of(place, "base-function") : of(place, "base-function.several", count);
  }
}
