package tetra.parser.u.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.syntax.Reparse;
import tetra.parser.text.Span;
import tetra.parser.u.tree.Clause;
import tetra.parser.u.tree.Declaration;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Pattern;
import tetra.parser.u.tree.Statement;

/** Copies the tree of text that an edit has only moved. */
final class MovedTrees {
  private MovedTrees() {}

  static Statement statement(Statement node, int by) {
    Span span = node.span().moved(by);
    if (node instanceof Statement.Define define) {
      return new Statement.Define(span, declaration(define.declaration(), by));
    } else if (node instanceof Statement.Show show) {
      return new Statement.Show(span, expr(show.expression(), by));
    }
    return new Statement.Include(span, (Expr.Text) expr(((Statement.Include) node).file(), by));
  }

  private static Declaration declaration(Declaration node, int by) {
    return new Declaration(
        node.span().moved(by),
        Reparse.moved(node.bindings(), by, MovedTrees::binding),
        locals(node.locals(), by));
  }

  private static List<Declaration> locals(List<Declaration> nodes, int by) {
    return Reparse.moved(nodes, by, MovedTrees::declaration);
  }

  private static Declaration.Binding binding(Declaration.Binding node, int by) {
    return new Declaration.Binding(
        node.span().moved(by), pattern(node.pattern(), by), expr(node.value(), by));
  }

  private static Expr expr(Expr node, int by) {
    Span span = node.span().moved(by);
    if (node instanceof Expr.Name name) {
      return new Expr.Name(span, name.text());
    } else if (node instanceof Expr.Sign sign) {
      return new Expr.Sign(span, sign.builtin());
    } else if (node instanceof Expr.Numeral numeral) {
      return new Expr.Numeral(span, numeral.value());
    } else if (node instanceof Expr.Row row) {
      return new Expr.Row(span, exprs(row.items(), by));
    } else if (node instanceof Expr.Parenthesised group) {
      return new Expr.Parenthesised(span, expr(group.inner(), by));
    } else if (node instanceof Expr.Self self) {
      return new Expr.Self(span, self.levels());
    } else if (node instanceof Expr.Sequence sequence) {
      return new Expr.Sequence(span, exprs(sequence.elements(), by));
    } else if (node instanceof Expr.Lambda function) {
      return new Expr.Lambda(
          span,
          Reparse.moved(function.clauses(), by, MovedTrees::clause),
          locals(function.locals(), by));
    } else if (node instanceof Expr.Block block) {
      return new Expr.Block(span, expr(block.body(), by), locals(block.locals(), by));
    } else if (node instanceof Expr.Conditional conditional) {
      return new Expr.Conditional(
          span,
          Reparse.moved(conditional.cases(), by, MovedTrees::choice),
          optional(conditional.otherwise(), by),
          locals(conditional.locals(), by));
    } else if (node instanceof Expr.Text text) {
      return new Expr.Text(span, text.value());
    } else if (node instanceof Expr.Fixed fixed) {
      return new Expr.Fixed(span, fixed.constant());
    } else if (node instanceof Expr.Broken broken) {
      return new Expr.Broken(span, exprs(broken.parts(), by));
    }
    return new Expr.Hole(span);
  }

  private static @Nullable Expr optional(@Nullable Expr node, int by) {
    return node == null ? null : expr(node, by);
  }

  private static List<Expr> exprs(List<Expr> nodes, int by) {
    return Reparse.moved(nodes, by, MovedTrees::expr);
  }

  private static Expr.Case choice(Expr.Case node, int by) {
    return new Expr.Case(expr(node.condition(), by), expr(node.result(), by));
  }

  private static Clause clause(Clause node, int by) {
    Pattern pattern = node.pattern();
    return new Clause(
        node.extent().moved(by),
        pattern == null ? null : pattern(pattern, by),
        optional(node.guard(), by),
        node.arrow().moved(by),
        optional(node.body(), by));
  }

  private static Pattern pattern(Pattern node, int by) {
    Span span = node.span().moved(by);
    if (node instanceof Pattern.Bind bind) {
      return new Pattern.Bind(span, bind.name());
    } else if (node instanceof Pattern.Literal literal) {
      return new Pattern.Literal(span, expr(literal.value(), by));
    } else if (node instanceof Pattern.Elements sequence) {
      return new Pattern.Elements(
          span, Reparse.moved(sequence.elements(), by, MovedTrees::pattern));
    } else if (node instanceof Pattern.Flipped flipped) {
      return new Pattern.Flipped(span, flipped.flip(), pattern(flipped.picture(), by));
    } else if (node instanceof Pattern.Chain chain) {
      return new Pattern.Chain(
          span, pattern(chain.first(), by), Reparse.moved(chain.links(), by, MovedTrees::link));
    } else if (node instanceof Pattern.Enclosed enclosed) {
      return new Pattern.Enclosed(span, pattern(enclosed.inner(), by));
    } else if (node instanceof Pattern.Malformed malformed) {
      return new Pattern.Malformed(span, Reparse.moved(malformed.parts(), by, MovedTrees::pattern));
    }
    return new Pattern.Any(span);
  }

  private static Pattern.Link link(Pattern.Link node, int by) {
    return new Pattern.Link((Expr.Sign) expr(node.operator(), by), pattern(node.right(), by));
  }
}
