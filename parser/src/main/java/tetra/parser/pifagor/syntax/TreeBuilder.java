package tetra.parser.pifagor.syntax;

import static tetra.parser.pifagor.syntax.PifagorParser.BREAK;
import static tetra.parser.pifagor.syntax.PifagorParser.CARET;
import static tetra.parser.pifagor.syntax.PifagorParser.CHAR;
import static tetra.parser.pifagor.syntax.PifagorParser.COLON;
import static tetra.parser.pifagor.syntax.PifagorParser.ELSE;
import static tetra.parser.pifagor.syntax.PifagorParser.FLOAT;
import static tetra.parser.pifagor.syntax.PifagorParser.INT;
import static tetra.parser.pifagor.syntax.PifagorParser.MISSING;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_ROUND;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_SQUARE;
import static tetra.parser.pifagor.syntax.PifagorParser.PREFUNC;
import static tetra.parser.pifagor.syntax.PifagorParser.RETURN;
import static tetra.parser.pifagor.syntax.PifagorParser.TYPEDEF;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;

/** The grammar's actions that make nodes. Building them directly spares a parse tree. */
abstract class TreeBuilder extends RepairingParser {
  /** Each spelling once, since an editor holds the trees of a whole project. */
  private final Map<String, String> spellings = new HashMap<>();

  TreeBuilder(TokenStream input) {
    super(input);
  }

  final Expr atom(Token token) {
    Span span = Tokens.span(token);
    String text = token.getText();
    return switch (token.getType()) {
      case INT -> new Expr.IntLiteral(span, Integer.parseInt(text));
      case FLOAT -> new Expr.FloatLiteral(span, Double.parseDouble(text));
      case CHAR -> new Expr.CharLiteral(span, text.isEmpty() ? 0 : text.codePointAt(0));
      case PREFUNC -> new Expr.Prefunc(span);
      case RETURN -> new Expr.Exit(span, Target.Kind.RETURN);
      case BREAK -> new Expr.Exit(span, Target.Kind.BREAK);
      case MISSING -> new Expr.Missing(span);
      default -> new Expr.Name(span, shared(text));
    };
  }

  final Expr string(List<Token> parts) {
    StringBuilder value = new StringBuilder();
    for (Token part : parts) {
      value.append(part.getText());
    }
    return new Expr.StringLiteral(from(parts.get(0).getStartIndex()), value.toString());
  }

  final Expr brackets(Token first, List<Expr> items) {
    Span span = from(first.getStartIndex());
    ListKind kind =
        switch (first.getType()) {
          case OPEN_ROUND -> ListKind.DATA;
          case OPEN_SQUARE -> ListKind.PARALLEL;
          case OPEN_CURLY -> ListKind.DELAYED;
          default -> ListKind.ASYNC;
        };
    if (!items.isEmpty()) {
      return new Expr.Brackets(span, kind, List.copyOf(items));
    }
    return new Expr.Name(
        span, kind == ListKind.DATA ? "()" : kind == ListKind.PARALLEL ? "[]" : "{}");
  }

  final Expr block(Token keyword, List<Expr> statements) {
    return new Expr.Block(from(keyword.getStartIndex()), List.copyOf(statements));
  }

  final Expr funcdef(Token keyword, @Nullable Token parameter, List<Expr> statements) {
    return new Expr.Funcdef(
        from(keyword.getStartIndex()),
        keyword.getType() == TYPEDEF,
        parameter == null ? null : target(parameter, null),
        List.copyOf(statements));
  }

  final ApplicationChain link(
      @Nullable ApplicationChain started, Expr first, Token operator, Expr term) {
    ApplicationChain chain = started == null ? new ApplicationChain(first) : started;
    if (operator.getType() == COLON) {
      chain.colon(term);
    } else if (operator.getType() == CARET && !chain.caret(term)) {
      report(operator, "pifagor.prefix-after-else");
    } else if (operator.getType() == ELSE && !chain.handler(term)) {
      report(operator, "pifagor.stray-else");
    }
    return chain;
  }

  final Target target(Token name, @Nullable Token rank) {
    String text = shared(name.getText());
    Target.Kind kind =
        switch (text) {
          case "return" -> Target.Kind.RETURN;
          case "break" -> Target.Kind.BREAK;
          default -> Target.Kind.NAME;
        };
    // Adding 0.0 turns -0.0 into 0.0, so both are the same rank.
    return new Target(
        Tokens.span(name),
        kind,
        text,
        rank == null ? null : Double.parseDouble(rank.getText()) + 0.0);
  }

  static List<Target> plus(@Nullable List<Target> targets, Target target) {
    List<Target> all = targets == null ? new ArrayList<>(2) : targets;
    all.add(target);
    return all;
  }

  final Expr bindRight(Expr value, Token name, @Nullable Token rank) {
    return name.getType() == MISSING
        ? value
        : new Expr.Bind(from(value.span().start()), target(name, rank), value);
  }

  final Expr bindLeft(@Nullable List<Target> targets, Expr value) {
    if (targets == null) {
      return value;
    }
    Expr bound = value;
    for (int i = targets.size() - 1; i >= 0; i--) {
      bound = new Expr.Bind(from(targets.get(i).span().start()), targets.get(i), bound);
    }
    return bound;
  }

  private Span from(int start) {
    return new Span(start, Tokens.end(queue.previous()));
  }

  private String shared(String spelling) {
    String known = spellings.putIfAbsent(spelling, spelling);
    return known == null ? spelling : known;
  }
}
