package tetra.parser.smile.syntax;

import static tetra.parser.smile.syntax.SmileParser.BOOL;
import static tetra.parser.smile.syntax.SmileParser.CARET_CARET;
import static tetra.parser.smile.syntax.SmileParser.CHAR;
import static tetra.parser.smile.syntax.SmileParser.COLON_COLON;
import static tetra.parser.smile.syntax.SmileParser.ERROR_NAME;
import static tetra.parser.smile.syntax.SmileParser.FLOAT;
import static tetra.parser.smile.syntax.SmileParser.INT;
import static tetra.parser.smile.syntax.SmileParser.MISSING;
import static tetra.parser.smile.syntax.SmileParser.OPEN_ROUND;
import static tetra.parser.smile.syntax.SmileParser.SIGNAL;
import static tetra.parser.smile.syntax.SmileParser.STAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.tree.Char;
import tetra.parser.smile.tree.Container;
import tetra.parser.smile.tree.Declaration;
import tetra.parser.smile.tree.Entity;
import tetra.parser.smile.tree.ErrorName;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.Statement;
import tetra.parser.smile.tree.TypeExpr;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;

/** Makes the nodes of the tree for the grammar's actions. */
abstract class TreeBuilder extends RecoveringParser {
  TreeBuilder(TokenStream input) {
    super(input);
  }

  final void defines(Token name) {
    if (name.getType() != MISSING) {
      defined.add(name(name));
    }
  }

  final Declaration definition(Entity entity) {
    if (defined.isEmpty() && !errors().hasErrorIn(extent())) {
      if (entity instanceof Entity.Constant constant
          && constant.value() instanceof Expr.Name sign
          && !Character.isJavaIdentifierStart(sign.text().charAt(0))) {
        errors().report(extent(), "smile.unexpected.sign", sign.text());
      } else {
        errors().report(extent(), "smile.unnamed");
      }
    }
    for (Expr.Name name : defined) {
      boolean sign = !Character.isJavaIdentifierStart(name.text().charAt(0));
      if (sign && (defined.size() > 1 || !(entity instanceof Entity.Routine))) {
        throw fail(name.span(), "smile.sign-name");
      }
    }
    return new Declaration(extent(), List.copyOf(defined), entity);
  }

  final Declaration transform(
      Token keyword,
      Expr.Parameter parameter,
      TypeExpr result,
      SmileParser.@Nullable BodyContext body) {
    if (!(result instanceof TypeExpr.Word target)
        || Set.of("signal", "error", "type", "union", "any").contains(target.text())) {
      throw fail(result.span(), "smile.transform-target");
    }
    Expr.Func function =
        new Expr.Func(from(keyword), parameter, result, body == null ? null : body.b);
    return new Declaration(
        extent(), List.of(), new Entity.Transform(Tokens.span(keyword), function, target));
  }

  final Expr.Func function(
      Token keyword,
      SmileParser.@Nullable ParameterContext parameter,
      SmileParser.@Nullable ResultContext result,
      SmileParser.@Nullable BodyContext body) {
    if (parameter == null && result == null && body == null) {
      throw fail(Tokens.span(keyword), "smile.missing-body");
    }
    return new Expr.Func(
        from(keyword),
        parameter == null ? null : parameter.p,
        result == null ? null : result.t,
        body == null ? null : body.b);
  }

  final Expr.Parameter parameterOf(@Nullable Token name, @Nullable Token at, TypeExpr type) {
    if (name != null && at == null) {
      throw fail(Tokens.span(name), "smile.missing-type.field");
    }
    return new Expr.Parameter(
        name == null ? null : name(name), type, at == null && type instanceof TypeExpr.Struct);
  }

  final Statement declared(Token name, TypeExpr type, SmileParser.@Nullable ExprContext value) {
    return new Statement.Declare(from(name), name(name), type, value == null ? null : value.e);
  }

  final Statement exit(Token exit, Expr value) {
    return new Statement.Bind(from(exit), List.of(name(exit)), value, true);
  }

  final Statement binding(List<Token> targets, Expr value, @Nullable Token exit) {
    Span span = value.span().union(Tokens.span(queue.previous()));
    if (exit == null) {
      return new Statement.Bind(
          targets.isEmpty() ? span : span.union(Tokens.span(targets.get(0))),
          names(targets),
          value,
          false);
    }
    if (!targets.isEmpty()) {
      throw fail(Tokens.span(exit), "smile.misplaced-exit");
    }
    return new Statement.Bind(span, List.of(name(exit)), value, true);
  }

  static Expr apply(Expr data, Token operator, Expr function) {
    boolean each = operator.getType() == COLON_COLON || operator.getType() == CARET_CARET;
    return new Expr.Apply(data.span().union(function.span()), data, function, each);
  }

  static Expr prefixed(Expr first, List<Token> operators, List<SmileParser.TermContext> rest) {
    Expr data = rest.isEmpty() ? first : rest.get(rest.size() - 1).e;
    for (int i = operators.size() - 1; i >= 0; i--) {
      data = apply(data, operators.get(i), i == 0 ? first : rest.get(i - 1).e);
    }
    return data;
  }

  static Expr atom(Token token) {
    Span span = Tokens.span(token);
    String text = token.getText();
    return switch (token.getType()) {
      case INT -> new Expr.Literal(span, Integer.parseInt(text));
      case FLOAT -> new Expr.Literal(span, Double.parseDouble(text));
      case CHAR -> new Expr.Literal(span, new Char(text.isEmpty() ? ' ' : text.codePointAt(0)));
      case BOOL -> new Expr.Literal(span, text.equals("true"));
      case SIGNAL -> new Expr.Literal(span, Signal.VALUE);
      case ERROR_NAME -> new Expr.Literal(span, ErrorName.valueOf(text));
      case MISSING -> new Expr.Missing(span);
      default -> new Expr.Name(span, text.equals("stream") ? "queue" : text);
    };
  }

  final Expr string(List<Token> parts) {
    StringBuilder text = new StringBuilder();
    for (Token part : parts) {
      if (part.getText().isEmpty()) {
        errors().report(Tokens.span(part), "smile.empty-string");
      }
      text.append(part.getText());
    }
    Span span = from(parts.get(0));
    return text.isEmpty() ? new Expr.Missing(span) : new Expr.Literal(span, text.toString());
  }

  final Expr display(Token start, List<Expr> members) {
    return new Expr.Display(from(start), kindOf(start.getText()), members);
  }

  private static Container kindOf(String opening) {
    return switch (opening) {
      case "(", "tuple" -> Container.TUPLE;
      case "vector" -> Container.VECTOR;
      case "[", "swarm" -> Container.SWARM;
      default -> Container.QUEUE;
    };
  }

  static Expr.Name name(Token token) {
    return new Expr.Name(Tokens.span(token), token.getText());
  }

  static List<Expr.Name> names(List<Token> tokens) {
    List<Expr.Name> names = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      if (token.getType() != MISSING) {
        names.add(name(token));
      }
    }
    return names;
  }

  static TypeExpr typeName(Token token) {
    return new TypeExpr.Word(Tokens.span(token), token.getText());
  }

  static @Nullable Expr size(@Nullable Token token) {
    return token == null || token.getType() == STAR ? null : atom(token);
  }

  final TypeExpr suffixed(TypeExpr element, Token opener, @Nullable Token size) {
    Container kind = opener.getType() == OPEN_ROUND ? Container.VECTOR : kindOf(opener.getText());
    return new TypeExpr.Suffixed(element.span().union(from(opener)), kind, element, size(size));
  }

  final void checkPrefix(@Nullable Token prefix, TypeExpr type) {
    if (prefix != null
        && !(type instanceof TypeExpr.Suffixed suffixed
            && suffixed.kind() == kindOf(prefix.getText()))) {
      throw fail(Tokens.span(prefix), "smile.wrong-suffix");
    }
  }
}
