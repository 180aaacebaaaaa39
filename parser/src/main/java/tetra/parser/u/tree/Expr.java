package tetra.parser.u.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.Constant;

/** An expression, or an item of a row. */
public sealed interface Expr {
  Span span();

  record Name(Span span, String text) implements Expr {}

  /** A run of {@code @}: the function that many levels out, counting from 1. */
  record Self(Span span, int levels) implements Expr {}

  record Numeral(Span span, double value) implements Expr {}

  record Text(Span span, String value) implements Expr {}

  record Fixed(Span span, Constant constant) implements Expr {}

  /** A built-in function that is written as a symbol. */
  record Sign(Span span, Builtin builtin) implements Expr {}

  /** The {@code _} of a partial application. */
  record Hole(Span span) implements Expr {}

  record Sequence(Span span, List<Expr> elements) implements Expr {}

  record Parenthesised(Span span, Expr inner) implements Expr {}

  /** Three or more items, of which those at odd indexes are the operators. */
  record Row(Span span, List<Expr> items) implements Expr {}

  record Block(Span span, Expr body, List<Declaration> locals) implements Expr {}

  record Conditional(
      Span span, List<Case> cases, @Nullable Expr otherwise, List<Declaration> locals)
      implements Expr {}

  record Case(Expr condition, Expr result) {}

  record Lambda(Span span, List<Clause> clauses, List<Declaration> locals) implements Expr {}

  /** Stands for text that is wrong, and keeps what could be read in it. */
  record Broken(Span span, List<Expr> parts) implements Expr {}
}
