package tetra.parser.pifagor.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** Walks syntax trees without recursion, since a chain of applications may be of any length. */
public final class Trees {
  private Trees() {}

  /** In text order. */
  public static List<Expr> children(Expr node) {
    if (node instanceof Expr.Apply apply) {
      List<Expr> parts =
          new ArrayList<>(
              apply.isPrefix()
                  ? List.of(apply.function(), apply.argument())
                  : List.of(apply.argument(), apply.function()));
      if (apply.handler() != null) {
        parts.add(apply.handler());
      }
      return parts;
    }
    if (node instanceof Expr.Bind bind) {
      return List.of(bind.value());
    }
    if (node instanceof Expr.Brackets list) {
      return list.items();
    }
    if (node instanceof Expr.Block block) {
      return block.statements();
    }
    return node instanceof Expr.Funcdef funcdef ? funcdef.statements() : List.of();
  }

  /** The nodes that enclose a span, from one of the roots inwards. */
  public static List<Expr> around(List<Expr> roots, Span span) {
    return TextOrder.around(roots, Trees::children, Expr::span, span);
  }

  /** Whether the root or a node below it is wanted. Only nodes that {@code enters} are searched. */
  public static boolean any(Expr root, Predicate<Expr> enters, Predicate<Expr> wanted) {
    Deque<Expr> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Expr node = waiting.pop();
      if (wanted.test(node)) {
        return true;
      }
      if (enters.test(node)) {
        waiting.addAll(children(node));
      }
    }
    return false;
  }
}
