package tetra.evaluator.pifagor.lower;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;

/** Finds where a debugger can pause: statements, delayed elements and top-level expressions. */
public final class StepFinder {
  private StepFinder() {}

  public static Set<Expr> in(ResolvedExpression tree) {
    Set<Expr> steps = Collections.newSetFromMap(new IdentityHashMap<>());
    Expr whole = tree.expression();
    if (!(whole instanceof Expr.Funcdef || whole instanceof Expr.Name)) {
      steps.add(whole);
    }
    Deque<Expr> waiting = new ArrayDeque<>(List.of(whole));
    for (Expr expr = waiting.poll(); expr != null; expr = waiting.poll()) {
      if (expr instanceof Expr.Apply apply) {
        waiting.add(apply.argument());
        waiting.add(apply.function());
        if (apply.handler() != null) {
          waiting.add(apply.handler());
        }
      } else if (expr instanceof Expr.Bind bind) {
        waiting.add(bind.value());
      } else if (expr instanceof Expr.Brackets list && list.kind() != ListKind.DELAYED) {
        waiting.addAll(list.items());
      } else {
        steps.addAll(stepsDirectlyIn(expr));
        waiting.addAll(stepsDirectlyIn(expr));
      }
    }
    // A block's first statement follows at once.
    steps.removeIf(step -> step instanceof Expr.Block);
    return steps;
  }

  private static List<Expr> stepsDirectlyIn(Expr expr) {
    if (expr instanceof Expr.Brackets delayed) {
      return delayed.items();
    }
    if (expr instanceof Expr.Block block) {
      return block.statements();
    }
    return expr instanceof Expr.Funcdef function ? function.statements() : List.of();
  }
}
