package tetra.evaluator.smile.value;

import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** The run-time errors. Each message starts with the error's name. */
public final class RuntimeErrors {
  private RuntimeErrors() {}

  /** Takes a key below {@code smile-run}. */
  public static Stop of(Location place, String key, Object... arguments) {
    return new Stop(Outcome.Status.FAILED, Message.of("smile-run." + key, arguments), place);
  }

  public static Stop outOfBounds(Location place, int position, int length) {
    return of(place, "bound", position, length, length - 1);
  }

  public static Stop stopped(Location place, Object data) {
    return of(place, "error", PrintedValue.of(data).excerpt(80).marked());
  }

  public static Stop notOneTrue(Location place, int count) {
    return count == 0 ? of(place, "base-function") : of(place, "base-function.several", count);
  }
}
