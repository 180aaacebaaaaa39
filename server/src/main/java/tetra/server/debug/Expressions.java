package tetra.server.debug;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** Evaluates the user's expressions in a frame. They may print, but have no other effects. */
public final class Expressions {
  private static final Limits LIMITS = new Limits(Duration.ofSeconds(5), 256L << 20);
  private static final int MAX_PRINTED_BYTES = 1 << 16;

  private final Debugger.Listener listener;

  Expressions(Debugger.Listener listener) {
    this.listener = listener;
  }

  /** The value of a name, found without running anything, so that a delay stays as it is. */
  public static Optional<Value> variable(Frame frame, String name) {
    return named(frame.locals(), name).or(() -> named(frame.globals(), name));
  }

  private static Optional<Value> named(List<Binding> bindings, String name) {
    return bindings.stream()
        .filter(binding -> binding.name().equals(name.strip()))
        .findFirst()
        .map(Binding::value);
  }

  /**
   * Throws {@link RefusedException} if it has no value. The program must be standing still.
   *
   * @param quiet whether to drop what it prints
   */
  Value run(Frame frame, String expression, boolean quiet) {
    CapturedWorld world = new CapturedWorld(MAX_PRINTED_BYTES);
    Location text = Source.withoutFile("<expr>", expression).whole();
    Outcome outcome = frame.evaluate(text, Host.of(world, LIMITS));
    String printed = world.printed().marked();
    if (!quiet && !printed.isEmpty()) {
      listener.printed(printed);
    }
    Value value = outcome.value();
    if (value == null) {
      List<Diagnostic> reasons = outcome.diagnostics();
      throw reasons.isEmpty()
          ? new RefusedException("debug.no-value")
          : new RefusedException(reasons.get(0).message());
    }
    return value;
  }
}
