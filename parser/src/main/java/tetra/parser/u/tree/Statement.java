package tetra.parser.u.tree;

import tetra.parser.text.Span;

/** A top-level statement. Its span includes its {@code ++}, but not its {@code ;}. */
public sealed interface Statement {
  Span span();

  record Show(Span span, Expr expression) implements Statement {}

  record Define(Span span, Declaration declaration) implements Statement {}

  record Include(Span span, Expr.Text file) implements Statement {}
}
