package tetra.parser.pifagor.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/** An expression. A binding is one too: it has the value that it binds. */
public sealed interface Expr {
  Span span();

  /** An integer. */
  record IntLiteral(Span span, int value) implements Expr {}

  /** A float. */
  record FloatLiteral(Span span, double value) implements Expr {}

  /** A character. */
  record CharLiteral(Span span, int codePoint) implements Expr {}

  /** One or more adjacent strings, joined and with their escapes decoded. */
  record StringLiteral(Span span, String value) implements Expr {}

  /** A name, a sign, the signal, {@code true} or {@code false}: whatever has a referent. */
  record Name(Span span, String text) implements Expr {}

  /** Elements in brackets; there is at least one. */
  record Brackets(Span span, ListKind kind, List<Expr> items) implements Expr {}

  /**
   * {@code argument:function} or {@code function^argument}.
   *
   * @param handler the term after {@code else}
   */
  record Apply(Span span, Expr argument, Expr function, @Nullable Expr handler) implements Expr {
    public boolean isPrefix() {
      return function.span().start() < argument.span().start();
    }
  }

  /** {@code target << value} or {@code value >> target}. Several targets nest. */
  record Bind(Span span, Target target, Expr value) implements Expr {}

  /** {@code return} or {@code break} as the function of an application. */
  record Exit(Span span, Target.Kind kind) implements Expr {}

  /** {@code block { … }}. */
  record Block(Span span, List<Expr> statements) implements Expr {}

  /** A {@code funcdef}, or a {@code typedef} with its predicate. */
  record Funcdef(Span span, boolean typedef, @Nullable Target parameter, List<Expr> statements)
      implements Expr {}

  /** A forward declaration. */
  record Prefunc(Span span) implements Expr {}

  /** Stands where an expression could not be read. */
  record Missing(Span span) implements Expr {}
}
