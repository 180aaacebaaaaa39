package tetra.parser.smile.tree;

import tetra.parser.text.Span;

/** What a top-level declaration defines. */
public sealed interface Entity {
  /** A named type, or the abbreviation of a function type. */
  record NewType(TypeExpr definition) implements Entity {}

  /** A function or a prototype. */
  record Routine(Expr.Func function) implements Entity {}

  /** A conversion to the function's result type. */
  record Transform(Span keyword, Expr.Func function, TypeExpr.Word target) implements Entity {}

  /** A constant, or an alias of a type. */
  record Constant(Expr value) implements Entity {}

  /**
   * Text that could not be read. Its names count as defined, so their uses cause no more errors.
   */
  record Broken() implements Entity {}
}
