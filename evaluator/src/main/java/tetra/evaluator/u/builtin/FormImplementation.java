package tetra.evaluator.u.builtin;

import tetra.evaluator.u.value.Context;

/** What one form of a built-in does with an argument that is known to fit it. */
interface FormImplementation {
  /**
   * A form of two parameters gets them as {@code a} and {@code b}; any other gets its whole
   * argument as both.
   */
  Object apply(Context c, Object a, Object b);
}
