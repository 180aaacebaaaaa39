package tetra.parser.pifagor.syntax;

import java.util.List;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.syntax.Reparse;
import tetra.parser.text.Span;

/** Copies the tree of text that an edit has only moved. */
final class MovedTrees {
  private MovedTrees() {}

  static Expr expr(Expr node, int by) {
    if (node instanceof Expr.Name name) {
      return new Expr.Name(name.span().moved(by), name.text());
    } else if (node instanceof Expr.Apply apply) {
      Expr handler = apply.handler();
      return new Expr.Apply(
          apply.span().moved(by),
          expr(apply.argument(), by),
          expr(apply.function(), by),
          handler == null ? null : expr(handler, by));
    }
    Span span = node.span().moved(by);
    if (node instanceof Expr.Brackets list) {
      return new Expr.Brackets(span, list.kind(), exprs(list.items(), by));
    } else if (node instanceof Expr.Bind bind) {
      return new Expr.Bind(span, target(bind.target(), by), expr(bind.value(), by));
    } else if (node instanceof Expr.IntLiteral literal) {
      return new Expr.IntLiteral(span, literal.value());
    } else if (node instanceof Expr.Funcdef function) {
      Target parameter = function.parameter();
      return new Expr.Funcdef(
          span,
          function.typedef(),
          parameter == null ? null : target(parameter, by),
          exprs(function.statements(), by));
    } else if (node instanceof Expr.Block block) {
      return new Expr.Block(span, exprs(block.statements(), by));
    } else if (node instanceof Expr.FloatLiteral literal) {
      return new Expr.FloatLiteral(span, literal.value());
    } else if (node instanceof Expr.CharLiteral literal) {
      return new Expr.CharLiteral(span, literal.codePoint());
    } else if (node instanceof Expr.StringLiteral literal) {
      return new Expr.StringLiteral(span, literal.value());
    } else if (node instanceof Expr.Exit exit) {
      return new Expr.Exit(span, exit.kind());
    }
    return node instanceof Expr.Prefunc ? new Expr.Prefunc(span) : new Expr.Missing(span);
  }

  private static List<Expr> exprs(List<Expr> nodes, int by) {
    return Reparse.moved(nodes, by, MovedTrees::expr);
  }

  private static Target target(Target target, int by) {
    return new Target(target.span().moved(by), target.kind(), target.name(), target.rank());
  }
}
