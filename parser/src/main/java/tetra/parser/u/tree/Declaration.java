package tetra.parser.u.tree;

import java.util.List;
import tetra.parser.text.Span;

/** A definition: one binding, or the main bindings of a block definition with its private ones. */
public record Declaration(Span span, List<Binding> bindings, List<Declaration> locals) {
  /** {@code pattern = value}. */
  public record Binding(Span span, Pattern pattern, Expr value) {}
}
