package tetra.evaluator.pifagor.compile;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.interpret.Closure;
import tetra.evaluator.pifagor.interpret.CodeUnit;

/**
 * One of the methods that a unit can be compiled to.
 *
 * @param closure if not null, the only closure that the method serves; what it captured is constant
 * @param width how many elements of the argument are passed apart, or {@link #WHOLE}
 */
record Variant(CodeUnit unit, @Nullable Closure closure, int width) {
  /** The width of a variant that takes its argument whole. */
  static final int WHOLE = 1;

  /** A longer list is passed whole. */
  static final int MAX_WIDTH = 12;

  static Variant of(Closure closure, int width) {
    return new Variant(closure.unit, closure.captured.length == 0 ? null : closure, width);
  }

  boolean takesCaptured() {
    return closure == null && !unit.captures().isEmpty();
  }

  /** Whether the method does what the function does. */
  boolean serves(Closure function) {
    return function.unit == unit && (function.captured.length == 0 || function == closure);
  }
}
