package tetra.parser.pifagor.resolve;

import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Location;

/** A top-level value of a linked program: one object, however many names are bound to it. */
public interface Global extends ResolvedExpression {
  /** The name nearest to its expression. */
  String name();

  /** Where that name is bound. */
  Location location();

  /** Whether it, or anything that it needs, has an error. */
  boolean isBlocked();

  /** A function or a type is a {@link Expr.Funcdef}; anything else is a constant. */
  default boolean isConstant() {
    return !(expression() instanceof Expr.Funcdef);
  }
}
