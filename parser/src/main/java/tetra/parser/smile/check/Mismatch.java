package tetra.parser.smile.check;

import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;

/** Says why a function cannot be applied. Whoever knows the place reports it. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Null if the cause is an error that has been reported elsewhere. */
  final transient @Nullable Message reason;

  private Mismatch(@Nullable Message reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  static Mismatch of(String key, Object... arguments) {
    return new Mismatch(Message.of(key, arguments));
  }

  static Mismatch consequence() {
    return new Mismatch(null);
  }
}
