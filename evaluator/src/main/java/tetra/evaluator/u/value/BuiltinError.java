package tetra.evaluator.u.value;

import tetra.parser.message.Message;

/**
 * A run-time error that does not know its place yet. The nearest operator in the text gives it one.
 */
public final class BuiltinError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  public BuiltinError(Message reason) {
    super(reason.key(), null, false, false);
    this.reason = reason;
  }

  /** A broken condition, which is worded under {@code u-run.needs}. */
  public static BuiltinError needs(String function, String condition, Object given) {
    return new BuiltinError(
        Message.of("u-run.needs." + condition, function, PrintedValue.brief(given)));
  }

  public Message reason() {
    return reason;
  }
}
