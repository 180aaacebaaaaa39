package tetra.evaluator.refal.builtin;

import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;

/** A built-in cannot do what it was asked. Whoever called it adds the call and its place. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Null if the argument does not fit the built-in's format. */
  final transient @Nullable Message reason;

  private Refusal(@Nullable Message reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  static Refusal format() {
    return new Refusal(null);
  }

  /** Takes a key below {@code refal-run}. */
  static Refusal because(String key, Object... arguments) {
    return new Refusal(Message.of("refal-run." + key, arguments));
  }
}
