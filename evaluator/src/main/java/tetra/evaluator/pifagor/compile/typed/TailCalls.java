package tetra.evaluator.pifagor.compile.typed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.interpret.Closure;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.Node;

/** Tells which tail calls could form a loop, and so may not simply use the JVM's stack. */
public final class TailCalls {
  private TailCalls() {}

  /** The function that a node stands for, if it is known before the run. */
  public static @Nullable CodeUnit calleeOf(Node function) {
    return function instanceof Node.Literal literal && literal.value() instanceof Closure closure
        ? closure.unit
        : null;
  }

  /** Whether tail calls of known functions alone can lead from one unit to the other. */
  public static boolean leadsTo(CodeUnit start, CodeUnit goal) {
    return search(start, goal, false);
  }

  /** The same, if a function that the text does not name may lead anywhere. */
  static boolean mayLeadTo(CodeUnit start, CodeUnit goal) {
    return search(start, goal, true);
  }

  private static boolean search(CodeUnit start, CodeUnit goal, boolean fearsUnnamed) {
    Set<CodeUnit> seen = new HashSet<>();
    Deque<Node> tails = new ArrayDeque<>(List.of(start.body()));
    for (Node node = tails.poll(); node != null; node = tails.poll()) {
      if (node instanceof Node.Sequence sequence) {
        tails.add(sequence.result());
      } else if (node instanceof Node.Open open) {
        tails.add(open.value());
      } else if (node instanceof Node.Branch branch) {
        for (Node item : branch.items()) {
          if (item instanceof Node.Defer) {
            tails.add(item);
          }
        }
      } else if (node instanceof Node.Defer defer) {
        tails.add(defer.unit().body());
      } else if (node instanceof Node.Apply apply) {
        if (fearsUnnamed && !(apply.function() instanceof Node.Literal)) {
          return true;
        }
        CodeUnit callee = calleeOf(apply.function());
        if (callee != null && seen.add(callee)) {
          tails.add(callee.body());
        }
      }
    }
    return seen.contains(goal);
  }
}
