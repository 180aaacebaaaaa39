package tetra.parser.smile.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.tree.Declaration;
import tetra.parser.smile.tree.Entity;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Statement;
import tetra.parser.smile.tree.TypeExpr;
import tetra.parser.syntax.Reparse;
import tetra.parser.text.Span;

/** Copies the tree of text that an edit has only moved. */
final class MovedTrees {
  private MovedTrees() {}

  static Declaration declaration(Declaration node, int by) {
    return new Declaration(
        node.span().moved(by), names(node.names(), by), entity(node.entity(), by));
  }

  private static Entity entity(Entity node, int by) {
    if (node instanceof Entity.Routine routine) {
      return new Entity.Routine(function(routine.function(), by));
    } else if (node instanceof Entity.Constant constant) {
      return new Entity.Constant(expr(constant.value(), by));
    } else if (node instanceof Entity.NewType type) {
      return new Entity.NewType(type(type.definition(), by));
    } else if (node instanceof Entity.Transform transform) {
      return new Entity.Transform(
          transform.keyword().moved(by),
          function(transform.function(), by),
          (TypeExpr.Word) type(transform.target(), by));
    }
    return node;
  }

  private static Expr expr(Expr node, int by) {
    if (node instanceof Expr.Name name) {
      return name(name, by);
    } else if (node instanceof Expr.Func function) {
      return function(function, by);
    } else if (node instanceof Expr.Block block) {
      return block(block, by);
    }
    Span span = node.span().moved(by);
    if (node instanceof Expr.Apply apply) {
      return new Expr.Apply(span, expr(apply.data(), by), expr(apply.function(), by), apply.each());
    } else if (node instanceof Expr.Literal literal) {
      return new Expr.Literal(span, literal.value());
    } else if (node instanceof Expr.Display display) {
      return new Expr.Display(
          span, display.kind(), Reparse.moved(display.members(), by, MovedTrees::expr));
    } else if (node instanceof Expr.Delay delay) {
      return new Expr.Delay(span, expr(delay.content(), by));
    } else if (node instanceof Expr.Selector selector) {
      return new Expr.Selector(span, name(selector.field(), by));
    } else if (node instanceof Expr.Field field) {
      return new Expr.Field(span, expr(field.owner(), by), name(field.field(), by));
    } else if (node instanceof Expr.Index index) {
      return new Expr.Index(span, expr(index.owner(), by), expr(index.index(), by), index.square());
    }
    return new Expr.Missing(span);
  }

  private static @Nullable Expr optional(@Nullable Expr node, int by) {
    return node == null ? null : expr(node, by);
  }

  private static Expr.Name name(Expr.Name node, int by) {
    return new Expr.Name(node.span().moved(by), node.text());
  }

  private static List<Expr.Name> names(List<Expr.Name> nodes, int by) {
    return Reparse.moved(nodes, by, MovedTrees::name);
  }

  private static Expr.Func function(Expr.Func node, int by) {
    Expr.Parameter parameter = node.parameter();
    TypeExpr result = node.result();
    Expr.Block body = node.body();
    return new Expr.Func(
        node.span().moved(by),
        parameter == null ? null : parameter(parameter, by),
        result == null ? null : type(result, by),
        body == null ? null : block(body, by));
  }

  private static Expr.Parameter parameter(Expr.Parameter node, int by) {
    Expr.Name name = node.name();
    return new Expr.Parameter(
        name == null ? null : name(name, by), type(node.type(), by), node.spread());
  }

  private static Expr.Block block(Expr.Block node, int by) {
    return new Expr.Block(
        node.span().moved(by), Reparse.moved(node.statements(), by, MovedTrees::statement));
  }

  private static Statement statement(Statement node, int by) {
    Span span = node.span().moved(by);
    if (node instanceof Statement.Bind bind) {
      return new Statement.Bind(
          span, names(bind.targets(), by), expr(bind.value(), by), bind.opens());
    }
    Statement.Declare declare = (Statement.Declare) node;
    return new Statement.Declare(
        span, name(declare.name(), by), type(declare.type(), by), optional(declare.value(), by));
  }

  private static TypeExpr type(TypeExpr node, int by) {
    Span span = node.span().moved(by);
    if (node instanceof TypeExpr.Word word) {
      return new TypeExpr.Word(span, word.text());
    } else if (node instanceof TypeExpr.Func function) {
      return new TypeExpr.Func(span, type(function.argument(), by), type(function.result(), by));
    } else if (node instanceof TypeExpr.Suffixed row) {
      return new TypeExpr.Suffixed(
          span, row.kind(), type(row.element(), by), optional(row.size(), by));
    } else if (node instanceof TypeExpr.Tuple tuple) {
      return new TypeExpr.Tuple(span, Reparse.moved(tuple.members(), by, MovedTrees::member));
    } else if (node instanceof TypeExpr.Struct struct) {
      return new TypeExpr.Struct(span, Reparse.moved(struct.fields(), by, MovedTrees::fields));
    }
    return new TypeExpr.Union(
        span, Reparse.moved(((TypeExpr.Union) node).choices(), by, MovedTrees::fields));
  }

  private static TypeExpr.Member member(TypeExpr.Member node, int by) {
    return new TypeExpr.Member(type(node.type(), by), optional(node.count(), by));
  }

  private static TypeExpr.Fields fields(TypeExpr.Fields node, int by) {
    return new TypeExpr.Fields(names(node.names(), by), type(node.type(), by));
  }
}
