package tetra.evaluator.u.builtin;

import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Fault;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;

/**
 * Checks of arguments that several built-ins share. Each takes the built-in's name for its error.
 */
final class Needs {
  private Needs() {}

  static long count(String name, Object whole) {
    if (Numbers.real(whole) < 0) {
      throw Fault.needs(name, "count", whole);
    }
    return Numbers.whole(whole);
  }

  static long positive(String name, Object whole) {
    if (Numbers.real(whole) < 1) {
      throw Fault.needs(name, "positive", whole);
    }
    return Numbers.whole(whole);
  }

  static double number(String name, Object value) {
    if (!Numbers.isNumeric(value)) {
      throw Fault.needs(name, "number", value);
    }
    return Numbers.real(value);
  }

  static double finite(String name, Object value) {
    if (!Numbers.isNumeric(value) || Double.isInfinite(Numbers.real(value))) {
      throw Fault.needs(name, "finite", value);
    }
    return Numbers.real(value);
  }

  /** A sequence or a string. */
  static Seq elements(String name, Object value) {
    if (!(value instanceof Seq seq)) {
      throw Fault.needs(name, "elements", value);
    }
    return seq;
  }

  static Callable function(String name, Object value) {
    if (!(value instanceof Callable function)) {
      throw Fault.needs(name, "function", value);
    }
    return function;
  }
}
