package tetra.parser.pifagor.ide.refactor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Span;

/**
 * A node with its ancestors, as a place to put other code.
 *
 * @param path from the top-level element to the node
 */
record NodePath(List<Expr> path) {
  Expr node() {
    return path.get(path.size() - 1);
  }

  @Nullable NodePath parent() {
    return path.size() == 1 ? null : new NodePath(path.subList(0, path.size() - 1));
  }

  @Nullable Expr parentNode() {
    return path.size() == 1 ? null : path.get(path.size() - 2);
  }

  /** Whether it stands directly in the body of a function or a block. */
  boolean isStatement() {
    return parentNode() instanceof Expr.Funcdef || parentNode() instanceof Expr.Block;
  }

  /** Whether an application may stand here without square brackets. */
  boolean takesApplication(boolean prefix, boolean handled) {
    if (!(parentNode() instanceof Expr.Apply around)) {
      return true;
    }
    Span place = node().span();
    if (around.isPrefix()) {
      // An `else` goes to the nearest application on its left.
      return prefix
          && around.argument().span().equals(place)
          && !handled
          && around.handler() == null;
    }
    return around.argument().span().equals(place);
  }
}
