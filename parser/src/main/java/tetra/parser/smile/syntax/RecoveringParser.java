package tetra.parser.smile.syntax;

import static tetra.parser.smile.syntax.SmileParser.BIND_LEFT;
import static tetra.parser.smile.syntax.SmileParser.BIND_RIGHT;
import static tetra.parser.smile.syntax.SmileParser.CARET;
import static tetra.parser.smile.syntax.SmileParser.CLOSE_CURLY;
import static tetra.parser.smile.syntax.SmileParser.COLON;
import static tetra.parser.smile.syntax.SmileParser.COLON_EXIT;
import static tetra.parser.smile.syntax.SmileParser.COMMA;
import static tetra.parser.smile.syntax.SmileParser.DECLARED;
import static tetra.parser.smile.syntax.SmileParser.EXIT;
import static tetra.parser.smile.syntax.SmileParser.NAME;
import static tetra.parser.smile.syntax.SmileParser.SEMICOLON;
import static tetra.parser.smile.syntax.SmileParser.TRANSFORM;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import tetra.parser.smile.tree.Declaration;
import tetra.parser.smile.tree.Entity;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Statement;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;

/** Reads definitions and statements one by one, and skips to the next after a mistake. */
abstract class RecoveringParser extends ExpectingParser {
  /** The names met so far in the current definition. */
  final List<Expr.Name> defined = new ArrayList<>();

  private int depth;
  private Token first;

  RecoveringParser(TokenStream input) {
    super(input);
    first = queue.current();
  }

  public abstract SmileParser.DeclarationContext declaration();

  public abstract SmileParser.StatementContext statement();

  public abstract SmileParser.ExprContext expr();

  @Override
  public final Token consume() {
    Token token = queue.current();
    depth += SmileBrackets.step(token.getType());
    if (token.getType() != Token.EOF) {
      queue.consume();
    }
    return token;
  }

  /** From a token to the last one read. */
  final Span from(Token start) {
    return Tokens.span(start).union(Tokens.span(queue.previous()));
  }

  /** The current definition so far. */
  final Span extent() {
    return from(first);
  }

  final List<Declaration> declarations() {
    List<Declaration> all = new ArrayList<>();
    while (!at(Token.EOF)) {
      if (at(SEMICOLON)) {
        consume();
        continue;
      }
      first = queue.current();
      defined.clear();
      try {
        if (!at(TRANSFORM)) {
          startDefinition();
        }
        all.add(declaration().d);
      } catch (Derailed mistake) {
        setContext(null);
        skipDefinition();
        all.add(new Declaration(extent(), List.copyOf(defined), new Entity.Broken()));
      }
    }
    return all;
  }

  private void startDefinition() {
    if (ahead(1) == BIND_LEFT && !at(NAME)) {
      throw fail(here(), "smile.reserved");
    }
    if (!atTarget()
        && (at(COMMA) || at(COLON) || at(COLON_EXIT) || at(BIND_LEFT) || at(BIND_RIGHT))) {
      throw unexpected();
    }
    markEntity();
  }

  private void skipDefinition() {
    while (!at(Token.EOF)
        && (depth > 0
            || first.equals(queue.current())
            || !(at(SEMICOLON) || at(TRANSFORM) || atTarget()))) {
      if (depth == 0 && at(NAME) && queue.previous().getType() == BIND_RIGHT) {
        defined.add(new Expr.Name(here(), queue.current().getText()));
      }
      consume();
    }
  }

  final Expr expression() {
    try {
      Expr expression = expr().e;
      if (!at(Token.EOF)) {
        throw unexpected();
      }
      return expression;
    } catch (Derailed mistake) {
      return new Expr.Missing(here());
    }
  }

  /** Reads up to the brace that ends the body. */
  final List<Statement> statements() {
    List<Statement> all = new ArrayList<>();
    int level = depth;
    ParserRuleContext body = getContext();
    if (at(SEMICOLON) || at(CLOSE_CURLY)) {
      errors().report(Tokens.span(queue.previous()), "smile.empty-body");
    }
    while (!at(CLOSE_CURLY) && !at(Token.EOF)) {
      if (at(SEMICOLON)) {
        consume();
        continue;
      }
      try {
        startStatement();
        all.add(statement().s);
        endStatement();
      } catch (Derailed mistake) {
        setContext(body);
        while (!at(Token.EOF) && (depth > level || !(at(SEMICOLON) || at(CLOSE_CURLY)))) {
          consume();
        }
      }
    }
    return all;
  }

  private void startStatement() {
    markDeclared();
    if (ahead(1) == BIND_LEFT && !at(NAME) && !at(EXIT)) {
      throw fail(here(), "smile.reserved");
    }
    if (!at(DECLARED) && !(at(EXIT) && ahead(1) == CARET)) {
      markBinding();
    }
  }

  private void endStatement() {
    if (at(SEMICOLON) || at(CLOSE_CURLY)) {
      return;
    }
    if (!startsValue() && !at(EXIT)) {
      throw unexpected();
    }
    Span last = Tokens.span(queue.previous());
    errors()
        .report(
            QuickFixes.insert(errors().error(last, "smile.missing-semicolon"), last.end(), ";"));
  }
}
