package tetra.evaluator.smile.interpret;

import org.jspecify.annotations.Nullable;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.type.Type;

/**
 * Makes one thread's tail calls in constant space. The first function of a chain runs a loop, and
 * each function that the loop calls leaves its own tail call here and returns. A function knows by
 * its depth that the loop called it, so ordinary callers test nothing, and get unboxed results.
 */
public final class TailCalls {
  /** What the interpreter gives for a term that has left a call here. */
  static final Object LEFT = new Object();

  /** The depth of the function that may leave a call here and return. */
  int looping = -1;

  private @Nullable FunctionValue function;
  private Object argument = LEFT;
  private boolean opens;

  /** For compiled code. The result is to be returned at once. */
  public static Object call(
      Machine machine, int depth, Routine caller, Object function, Object argument, boolean opens) {
    machine.tailCalls.leave((FunctionValue) function, argument, opens);
    return machine.tailCalls.proceed(machine, depth, caller);
  }

  Object leave(FunctionValue callee, Object data, boolean opensResult) {
    function = callee;
    argument = data;
    opens = opensResult;
    return LEFT;
  }

  boolean hasCall() {
    return function != null;
  }

  /** What the function at this depth returns once it has left a call here. */
  Object proceed(Machine machine, int depth, Routine caller) {
    return looping == depth ? placeholder(caller.result()) : loop(machine, depth);
  }

  /** The loop ignores it, but compiled code may unbox it on the way. */
  private static Object placeholder(Type type) {
    if (type == Type.INT) {
      return 0;
    }
    return type == Type.FLOAT ? (Object) 0.0 : (Object) false;
  }

  private Object loop(Machine machine, int depth) {
    int outer = looping;
    boolean opensResult = false;
    Object result = LEFT;
    looping = depth + 1;
    try {
      for (FunctionValue next = function; next != null; next = function) {
        Object data = argument;
        opensResult |= opens;
        function = null;
        argument = LEFT;
        result = next.call(machine, depth, data);
      }
    } finally {
      looping = outer;
      function = null;
    }
    if (machine.reporter != null) {
      machine.reporter.endTailCalls();
    }
    return opensResult ? Delay.open(result, machine, depth) : result;
  }
}
