package tetra.parser.smile.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/** One step of a body. */
public sealed interface Statement {
  Span span();

  /** {@code name@T << value}, or without a value a storage. */
  record Declare(Span span, Expr.Name name, TypeExpr type, @Nullable Expr value)
      implements Statement {}

  /**
   * Evaluates an expression and binds any number of names or exits.
   *
   * @param opens whether it is {@code e:return} or the like, which opens a delay
   */
  record Bind(Span span, List<Expr.Name> targets, Expr value, boolean opens) implements Statement {}
}
