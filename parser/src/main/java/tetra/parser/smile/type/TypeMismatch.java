package tetra.parser.smile.type;

import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;

/** Says why a function cannot be applied. Whoever knows the place reports it. */
public final class TypeMismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Null if the cause is an error that has been reported elsewhere. */
  public final transient @Nullable Message reason;

  private TypeMismatch(@Nullable Message reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  public static TypeMismatch of(String key, Object... arguments) {
    return new TypeMismatch(Message.of(key, arguments));
  }

  public static TypeMismatch consequence() {
    return new TypeMismatch(null);
  }
}
