package tetra.evaluator.debug;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Host;
import tetra.evaluator.Outcome;
import tetra.parser.text.Location;

/**
 * One call, compared by identity. The debugger reads it while the evaluation is blocked in the
 * {@link Tracer} or has ended in an error, perhaps from another thread. Reading runs nothing.
 */
public interface Frame {
  /** The function's or constant's name; null for other top-level code. */
  @Nullable String name();

  /** Where the function is defined. It is shown until the frame takes its first step. */
  Location definition();

  /**
   * The parameters and local names that are in scope at the frame's latest step and have a value,
   * in text order, spelt as in an expression. Of two with one name, only the inner.
   */
  List<Binding> locals();

  /** The top-level constants that already have a value. */
  default List<Binding> globals() {
    return List.of();
  }

  /**
   * Evaluates text that sees {@link #locals()} and the top-level names, as {@link Session#evaluate}
   * does: under a supervisor of its own, and never throwing. Errors in the text give {@link
   * Outcome#rejected}. The paused evaluation must be able to go on afterwards. Meanwhile the tracer
   * ignores what it is told.
   */
  Outcome evaluate(Location expression, Host host);
}
