package tetra.evaluator.u.builtin;

import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;

/**
 * Checks of arguments that several built-ins share. Each takes the built-in's name for its error.
 */
final class Preconditions {
  private Preconditions() {}

  static long count(String name, Object whole) {
    if (Numbers.real(whole) < 0) {
      throw BuiltinError.needs(name, "count", whole);
    }
    return Numbers.whole(whole);
  }

  static long positive(String name, Object whole) {
    if (Numbers.real(whole) < 1) {
      throw BuiltinError.needs(name, "positive", whole);
    }
    return Numbers.whole(whole);
  }

  static double number(String name, Object value) {
    if (!Numbers.isNumeric(value)) {
      throw BuiltinError.needs(name, "number", value);
    }
    return Numbers.real(value);
  }

  static double finite(String name, Object value) {
    if (!Numbers.isNumeric(value) || Double.isInfinite(Numbers.real(value))) {
      throw BuiltinError.needs(name, "finite", value);
    }
    return Numbers.real(value);
  }

  /** A sequence or a string. */
  static Seq elements(String name, Object value) {
    if (!(value instanceof Seq seq)) {
      throw BuiltinError.needs(name, "elements", value);
    }
    return seq;
  }

  static Callable function(String name, Object value) {
    if (!(value instanceof Callable function)) {
      throw BuiltinError.needs(name, "function", value);
    }
    return function;
  }
}
