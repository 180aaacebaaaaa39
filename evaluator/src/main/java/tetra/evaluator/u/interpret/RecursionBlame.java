package tetra.evaluator.u.interpret;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Finds the function that recurs. The call that meets the depth limit may be that of a helper, so
 * calls go on past the limit until one function is waiting for itself.
 */
final class RecursionBlame {
  /** A recursion through functions that built-ins made may never meet a written one. */
  private static final int MAX_PAST_LIMIT = 2000;

  private record Call(int depth, Object function) {}

  private final Deque<Call> pastLimit = new ArrayDeque<>();

  /** Notes a call at or past the limit, and tells whether it must fail. */
  boolean fails(int depth, Object function) {
    while (!pastLimit.isEmpty() && pastLimit.peek().depth >= depth) {
      pastLimit.pop();
    }
    boolean recurs =
        function instanceof LoweredFunction
            && pastLimit.stream().anyMatch(call -> call.function.equals(function));
    pastLimit.push(new Call(depth, function));
    return recurs || pastLimit.size() > MAX_PAST_LIMIT;
  }
}
