package tetra.parser.smile.syntax;

import static tetra.parser.smile.syntax.SmileParser.AMPERSAND;
import static tetra.parser.smile.syntax.SmileParser.ANY;
import static tetra.parser.smile.syntax.SmileParser.ARROW;
import static tetra.parser.smile.syntax.SmileParser.AT;
import static tetra.parser.smile.syntax.SmileParser.ATOM;
import static tetra.parser.smile.syntax.SmileParser.BIND_LEFT;
import static tetra.parser.smile.syntax.SmileParser.BIND_RIGHT;
import static tetra.parser.smile.syntax.SmileParser.BLOCK;
import static tetra.parser.smile.syntax.SmileParser.BOOL;
import static tetra.parser.smile.syntax.SmileParser.CHAR;
import static tetra.parser.smile.syntax.SmileParser.COLON;
import static tetra.parser.smile.syntax.SmileParser.COLON_EXIT;
import static tetra.parser.smile.syntax.SmileParser.COMMA;
import static tetra.parser.smile.syntax.SmileParser.CONST;
import static tetra.parser.smile.syntax.SmileParser.CONTAINER;
import static tetra.parser.smile.syntax.SmileParser.DECLARED;
import static tetra.parser.smile.syntax.SmileParser.DISPLAY;
import static tetra.parser.smile.syntax.SmileParser.DOT;
import static tetra.parser.smile.syntax.SmileParser.EMPTY;
import static tetra.parser.smile.syntax.SmileParser.ERROR_NAME;
import static tetra.parser.smile.syntax.SmileParser.EXIT;
import static tetra.parser.smile.syntax.SmileParser.FLOAT;
import static tetra.parser.smile.syntax.SmileParser.FUNC;
import static tetra.parser.smile.syntax.SmileParser.INT;
import static tetra.parser.smile.syntax.SmileParser.MISSING;
import static tetra.parser.smile.syntax.SmileParser.NAME;
import static tetra.parser.smile.syntax.SmileParser.OPEN_CURLY;
import static tetra.parser.smile.syntax.SmileParser.OPEN_ROUND;
import static tetra.parser.smile.syntax.SmileParser.OPEN_SQUARE;
import static tetra.parser.smile.syntax.SmileParser.RESERVED;
import static tetra.parser.smile.syntax.SmileParser.SEMICOLON;
import static tetra.parser.smile.syntax.SmileParser.SIGN;
import static tetra.parser.smile.syntax.SmileParser.SIGNAL;
import static tetra.parser.smile.syntax.SmileParser.STAR;
import static tetra.parser.smile.syntax.SmileParser.STRING;
import static tetra.parser.smile.syntax.SmileParser.STRUCT;
import static tetra.parser.smile.syntax.SmileParser.TUPLE;
import static tetra.parser.smile.syntax.SmileParser.TYPE;
import static tetra.parser.smile.syntax.SmileParser.UNION;

import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import tetra.parser.message.Diagnostic;
import tetra.parser.syntax.Nesting;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;

/**
 * Says what is wrong where the text leaves the grammar, and supplies a term or a name that is
 * missing.
 */
abstract class ExpectingParser extends MarkingParser {
  /** Abandons a statement or a definition whose error has been reported. */
  static final class Derailed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Derailed() {
      super(null, null, false, false);
    }
  }

  private int typeDepth;

  ExpectingParser(TokenStream input) {
    super(input);
    setErrorHandler(
        new DefaultErrorStrategy() {
          @Override
          public void sync(Parser parser) {}

          @Override
          public Token recoverInline(Parser parser) {
            throw unexpected();
          }

          @Override
          public void reportError(Parser parser, RecognitionException e) {
            throw unexpected();
          }
        });
  }

  @Override
  public final Token match(int type) {
    Token token = queue.current();
    if (token.getType() == type) {
      consume();
      return token;
    }
    throw switch (type) {
      case OPEN_CURLY -> missing("smile.missing-body");
      case ARROW -> missing("smile.missing-result");
      case NAME -> missing("smile.missing-name");
      case AT -> missing("smile.missing-type.field");
      default -> unexpected();
    };
  }

  /** The current token, or at the end the last one. */
  final Span here() {
    return Tokens.span(at(Token.EOF) ? queue.previous() : queue.current());
  }

  private String textOf(Span span) {
    String text = errors().at(span).text();
    return Truncation.upTo(text, 40);
  }

  final Derailed fail(Span span, String key) {
    errors().report(span, key, textOf(span));
    return new Derailed();
  }

  private Derailed missing(String key) {
    return at(RESERVED) ? unexpected() : fail(Tokens.span(queue.previous()), key);
  }

  final Derailed unexpected() {
    String text = queue.current().getText();
    if (at(RESERVED) && text.equals("funcdef")) {
      Diagnostic error = errors().error(here(), "smile.habit.funcdef");
      errors().report(QuickFixes.replace(error, error.location(), "func"));
      return new Derailed();
    }
    if (at(COLON_EXIT)) {
      return fail(Tokens.span(queue.LT(2)), "smile.misplaced-exit");
    }
    String key =
        switch (next()) {
          case RESERVED -> text.equals("else") ? "smile.habit.else" : "smile.reserved";
          case EXIT -> "smile.misplaced-exit";
          case BIND_LEFT, BIND_RIGHT -> "smile.misplaced-binding";
          case Token.EOF -> "smile.unfinished";
          case SIGN, STAR -> "smile.unexpected.sign";
          default -> "smile.unexpected";
        };
    return fail(here(), key);
  }

  @Override
  final void markTerm() {
    expectTerm();
  }

  final void expectTerm() {
    markDisplay();
    switch (next()) {
      case INT,
          FLOAT,
          CHAR,
          STRING,
          BOOL,
          SIGNAL,
          ERROR_NAME,
          SIGN,
          STAR,
          MISSING,
          ATOM,
          TYPE,
          UNION,
          CONTAINER,
          TUPLE,
          STRUCT,
          EMPTY,
          DISPLAY,
          BLOCK,
          FUNC,
          OPEN_CURLY -> {}
      case OPEN_ROUND, OPEN_SQUARE -> refuseEmptyBrackets();
      case NAME -> {
        if (atTarget()) {
          int before = queue.previous().getType();
          if (before == COMMA || SmileBrackets.step(before) > 0) {
            throw fail(Tokens.span(queue.LT(2)), "smile.misplaced-binding");
          }
          supply("smile.missing-value");
        }
      }
      case DOT -> {
        if (ahead(1) != NAME || ahead(2) == BIND_LEFT) {
          Diagnostic error = errors().error(here(), "smile.habit.signal");
          errors().report(QuickFixes.replace(error, error.location(), "!"));
          consume();
          queue.supply(MISSING);
        }
      }
      case RESERVED, EXIT, ANY, AT, CONST, AMPERSAND, ARROW -> throw unexpected();
      default ->
          supply(
              queue.previous().getType() == Token.INVALID_TYPE
                  ? "smile.missing-value.empty"
                  : "smile.missing-value");
    }
  }

  private void refuseEmptyBrackets() {
    if (SmileBrackets.step(ahead(1)) < 0) {
      boolean spreads = at(OPEN_SQUARE) && queue.previous().getType() == COLON;
      throw fail(
          here().union(Tokens.span(queue.LT(2))),
          spreads ? "smile.habit.each" : "smile.empty-list");
    }
  }

  private void supply(String key) {
    Span before = Tokens.span(queue.previous());
    errors().report(before.length() == 0 ? here() : before, key, textOf(before));
    queue.supply(MISSING);
  }

  final void expectName() {
    if (!at(COLON)) {
      expectField();
    }
  }

  final void expectTarget() {
    if (!at(EXIT)) {
      expectField();
    }
  }

  final void expectField() {
    if (at(RESERVED)) {
      throw unexpected();
    }
    if (!at(NAME) || atTarget()) {
      supply("smile.missing-name");
    }
  }

  final void expectCloser() {
    if (SmileBrackets.step(ahead(0)) >= 0) {
      throw startsValue() ? missing("smile.missing-comma") : unexpected();
    }
  }

  final boolean startsValue() {
    return switch (next()) {
      case NAME,
          INT,
          FLOAT,
          CHAR,
          STRING,
          BOOL,
          SIGNAL,
          OPEN_ROUND,
          OPEN_SQUARE,
          OPEN_CURLY,
          BLOCK,
          FUNC,
          CONTAINER,
          TUPLE ->
          true;
      default -> false;
    };
  }

  final void expectIndexEnd() {
    if (at(COMMA)) {
      throw fail(here(), "smile.call-brackets");
    }
  }

  final void expectDelayEnd() {
    if (at(COMMA) || at(SEMICOLON)) {
      throw fail(here(), "smile.delay-of-many");
    }
  }

  final void enterType() {
    if (++typeDepth > 2 * Nesting.MAX_DEPTH) {
      // The rule has not started, so leaveType() will not be called for it.
      typeDepth--;
      throw fail(here(), "smile.type-too-large");
    }
    if (!at(AMPERSAND) && !at(FUNC) && !at(CONTAINER)) {
      typeDepth--;
      expectType();
      typeDepth++;
    }
  }

  final void leaveType() {
    typeDepth--;
  }

  final void expectType() {
    switch (next()) {
      case ATOM, TYPE, UNION, ANY, NAME, OPEN_ROUND, TUPLE, STRUCT -> {}
      default -> throw missing("smile.missing-type");
    }
  }

  final void expectFields() {
    if (!at(DECLARED) && !at(OPEN_SQUARE)) {
      throw fail(here(), "smile.missing-type.field");
    }
  }

  final void expectChoice() {
    markDeclared();
    if (!at(DECLARED) && !at(OPEN_SQUARE) && !at(ATOM) && !at(NAME)) {
      throw fail(here(), "smile.alternative-form");
    }
  }
}
