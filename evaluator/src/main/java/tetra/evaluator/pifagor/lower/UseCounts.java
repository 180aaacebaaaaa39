package tetra.evaluator.pifagor.lower;

import java.util.IdentityHashMap;
import java.util.List;
import tetra.parser.pifagor.resolve.Referent;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;

/** Finds the local names whose value is read in exactly one place, at most once. */
final class UseCounts {
  private final ResolvedExpression tree;
  private final IdentityHashMap<Target, Integer> levels = new IdentityHashMap<>();
  private final IdentityHashMap<Target, Integer> counts = new IdentityHashMap<>();

  UseCounts(ResolvedExpression tree) {
    this.tree = tree;
    visit(tree.expression(), 0);
  }

  boolean isUsedOnce(Target target) {
    return counts.getOrDefault(target, 0) == 1;
  }

  /** The level counts the functions and handlers around, since they can run many times. */
  private void visit(Expr expr, int level) {
    if (expr instanceof Expr.Name name && tree.referentOf(name) instanceof Referent.Local local) {
      int weight = levels.getOrDefault(local.target(), -1) == level ? 1 : 2;
      counts.put(local.target(), counts.getOrDefault(local.target(), 0) + weight);
    } else if (expr instanceof Expr.Apply apply) {
      visit(apply.isPrefix() ? apply.function() : apply.argument(), level);
      visit(apply.isPrefix() ? apply.argument() : apply.function(), level);
      if (apply.handler() != null) {
        visit(apply.handler(), level + 1);
      }
    } else if (expr instanceof Expr.Bind bind) {
      levels.put(bind.target(), level);
      visit(bind.value(), level);
    } else if (expr instanceof Expr.Brackets brackets) {
      visitAll(brackets.items(), level);
    } else if (expr instanceof Expr.Block block) {
      visitAll(block.statements(), level);
    } else if (expr instanceof Expr.Funcdef function) {
      visitAll(function.statements(), level + 1);
    }
  }

  private void visitAll(List<Expr> exprs, int level) {
    for (Expr expr : exprs) {
      visit(expr, level);
    }
  }
}
