package tetra.parser.smile.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/** An expression as it is written. */
public sealed interface Expr {
  Span span();

  /**
   * The value is an Integer, Double, Boolean, String, {@link Char}, {@link Signal} or {@link
   * ErrorName}.
   */
  record Literal(Span span, Object value) implements Expr {}

  /**
   * A name, a sign, a type word, or {@code return} or {@code break} as a target. Empty if it was
   * left out.
   */
  record Name(Span span, String text) implements Expr {}

  /** {@code .field} */
  record Selector(Span span, Name field) implements Expr {}

  /** {@code owner.field} */
  record Field(Span span, Expr owner, Name field) implements Expr {}

  /** {@code owner(index)}, or {@code owner[index]} if it is square. */
  record Index(Span span, Expr owner, Expr index, boolean square) implements Expr {}

  /** The members of a container in brackets. */
  record Display(Span span, Container kind, List<Expr> members) implements Expr {}

  /** An expression in braces. */
  record Delay(Span span, Expr content) implements Expr {}

  /** A block, or the body of a function. */
  record Block(Span span, List<Statement> statements) implements Expr {}

  /** A function, or without a body a prototype. */
  record Func(
      Span span, @Nullable Parameter parameter, @Nullable TypeExpr result, @Nullable Block body)
      implements Expr {}

  /** An interpretation, written either way round; {@code ::} or {@code ^^} if it is for each. */
  record Apply(Span span, Expr data, Expr function, boolean each) implements Expr {}

  /** Stands for what was left out. */
  record Missing(Span span) implements Expr {}

  /**
   * What a function takes.
   *
   * @param spread whether the type is a structure whose fields name the elements of a tuple
   */
  record Parameter(@Nullable Name name, TypeExpr type, boolean spread) {}
}
