package tetra.evaluator.result;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.Capable;

/** A value of any language, seen from outside. Looking at it runs none of the program. */
public interface Value extends Capable {
  /**
   * Writes the printed form piece by piece. It needs no deep stack, and its work is in line with
   * what it has written, so a sink can end it early by throwing.
   */
  void print(Appendable sink) throws IOException;

  /** Writes the value as a result on a terminal, where a very long failure in it is cut. */
  default void printAsResult(Appendable sink) throws IOException {
    print(sink);
  }

  /** The start of the printed form. Cheap, however large the value. */
  default Excerpt excerpt(int maxLength) {
    return Excerpt.of(this, maxLength);
  }

  /**
   * What a debugger shows when the value is expanded: elements, fields, or the value of a delay
   * that is already open. It opens no delay. For a long list, use {@link Binding#numbered}.
   */
  default List<Binding> parts() {
    return List.of();
  }

  /** The first failure that the value is, holds or has passed on; null if there is none. */
  default @Nullable Cause cause() {
    return null;
  }

  /** Whether it is a failure, in a language whose failures are values. */
  default boolean isFailure() {
    return false;
  }

  /** Whether a breakpoint stops when its condition has this value. */
  default boolean isTrue() {
    return false;
  }
}
