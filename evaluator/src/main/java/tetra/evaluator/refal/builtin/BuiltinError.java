package tetra.evaluator.refal.builtin;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Value;
import tetra.parser.message.Message;

/** A built-in cannot do what it was asked. Whoever called it adds the call and its place. */
public final class BuiltinError extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MAX_TEXT_LENGTH = 300;

  /** Null if the argument does not fit the built-in's format. */
  public final transient @Nullable Message reason;

  private BuiltinError(@Nullable Message reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  public static BuiltinError format() {
    return new BuiltinError(null);
  }

  /** Takes a key below {@code refal-run}. A name or a path may be of any length, so it is cut. */
  public static BuiltinError because(String key, Object... arguments) {
    return new BuiltinError(
        Message.of(
            "refal-run." + key, Stream.of(arguments).map(BuiltinError::shortened).toArray()));
  }

  private static Object shortened(Object argument) {
    if (argument instanceof String text) {
      Value plain = out -> out.append(text);
      return plain.excerpt(MAX_TEXT_LENGTH).marked();
    }
    return argument;
  }
}
