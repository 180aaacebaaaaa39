package tetra.parser.smile.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/** A type as it is written. A size is an integer literal or a name. */
public sealed interface TypeExpr {
  Span span();

  /** A type word or the name of a type. */
  record Word(Span span, String text) implements TypeExpr {}

  /** {@code func A -> B} */
  record Func(Span span, TypeExpr argument, TypeExpr result) implements TypeExpr {}

  /** A vector, a swarm or a queue. */
  record Suffixed(Span span, Container kind, TypeExpr element, @Nullable Expr size)
      implements TypeExpr {}

  /** {@code (A, B*2)} */
  record Tuple(Span span, List<Member> members) implements TypeExpr {}

  /** {@code (a@A, b & c @B)} */
  record Struct(Span span, List<Fields> fields) implements TypeExpr {}

  /** The alternatives of a named union. One that has no label has no names. */
  record Union(Span span, List<Fields> choices) implements TypeExpr {}

  /** A part of a tuple, perhaps repeated. */
  record Member(TypeExpr type, @Nullable Expr count) {}

  /** Fields or labels of one type. */
  record Fields(List<Expr.Name> names, TypeExpr type) {}
}
