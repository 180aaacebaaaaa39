package tetra.parser.pifagor.syntax;

import static tetra.parser.pifagor.syntax.PifagorParser.ASYNC;
import static tetra.parser.pifagor.syntax.PifagorParser.BIND_LEFT;
import static tetra.parser.pifagor.syntax.PifagorParser.BLOCK;
import static tetra.parser.pifagor.syntax.PifagorParser.BOOL;
import static tetra.parser.pifagor.syntax.PifagorParser.BREAK;
import static tetra.parser.pifagor.syntax.PifagorParser.CHAR;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_ROUND;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_SQUARE;
import static tetra.parser.pifagor.syntax.PifagorParser.COMMA;
import static tetra.parser.pifagor.syntax.PifagorParser.CONST;
import static tetra.parser.pifagor.syntax.PifagorParser.FLOAT;
import static tetra.parser.pifagor.syntax.PifagorParser.FUNCDEF;
import static tetra.parser.pifagor.syntax.PifagorParser.IMPORT;
import static tetra.parser.pifagor.syntax.PifagorParser.INT;
import static tetra.parser.pifagor.syntax.PifagorParser.MISSING;
import static tetra.parser.pifagor.syntax.PifagorParser.NAME;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_ROUND;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_SQUARE;
import static tetra.parser.pifagor.syntax.PifagorParser.PREFUNC;
import static tetra.parser.pifagor.syntax.PifagorParser.RETURN;
import static tetra.parser.pifagor.syntax.PifagorParser.SEMICOLON;
import static tetra.parser.pifagor.syntax.PifagorParser.SIGN;
import static tetra.parser.pifagor.syntax.PifagorParser.STRING;
import static tetra.parser.pifagor.syntax.PifagorParser.TARGET;
import static tetra.parser.pifagor.syntax.PifagorParser.TYPEDEF;

import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import tetra.parser.message.Diagnostic;
import tetra.parser.syntax.QueueParser;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;

/**
 * The grammar's actions that check the next token. Where it is wrong they say so, and supply or
 * skip tokens until the rule can go on. Brackets are paired already, and stay so.
 */
abstract class RepairingParser extends QueueParser {
  private static final int MAX_HEADER_LENGTH = 12;
  private static final int MAX_QUOTE_LENGTH = 30;

  RepairingParser(TokenStream input) {
    super(input);
  }

  private static boolean startsTerm(int type) {
    return switch (type) {
      case NAME,
          SIGN,
          BOOL,
          INT,
          FLOAT,
          CHAR,
          STRING,
          PREFUNC,
          RETURN,
          BREAK,
          MISSING,
          ASYNC,
          OPEN_ROUND,
          OPEN_SQUARE,
          OPEN_CURLY,
          BLOCK,
          FUNCDEF,
          TYPEDEF ->
          true;
      default -> false;
    };
  }

  static boolean startsElement(int type) {
    return startsTerm(type) || type == TARGET || type == CONST;
  }

  private static boolean closes(int type) {
    return type == CLOSE_ROUND || type == CLOSE_SQUARE || type == CLOSE_CURLY || type == Token.EOF;
  }

  final void expectTerm() {
    if (startsTerm(next())) {
      return;
    }
    Token before = queue.previous();
    if (before.getType() != Token.INVALID_TYPE) {
      report(before, "pifagor.missing-value");
    } else {
      report(
          queue.current(),
          next() == Token.EOF ? "pifagor.missing-value.empty" : "pifagor.missing-value.before");
    }
    queue.supply(MISSING);
  }

  final void expectElementsOrCloser() {
    if (!closes(next()) && !startsElement(next())) {
      expectTerm();
    }
    if (closes(next())
        && queue.LT(-1).getType() == OPEN_ROUND
        && getContext().getParent().getStart().getType() == ASYNC) {
      expectTerm();
    }
  }

  final void expectTarget() {
    if (next() != NAME && next() != RETURN && next() != BREAK) {
      report(queue.previous(), "pifagor.missing-name");
      queue.supply(MISSING);
    }
  }

  final void expectBody() {
    if (next() == OPEN_CURLY) {
      return;
    }
    int distance = distanceToBody();
    if (distance > 0) {
      report(queue.current(), "pifagor.missing-body.parameters");
      for (int i = 0; i < distance; i++) {
        queue.consume();
      }
    } else {
      report(queue.previous(), "pifagor.missing-body");
      queue.supply(CLOSE_CURLY);
      queue.supply(OPEN_CURLY);
    }
  }

  /** The length of a parameter list as other languages write it, if a body follows one; else 0. */
  private int distanceToBody() {
    int depth = 0;
    for (int i = 0; i < MAX_HEADER_LENGTH && depth >= 0; i++) {
      switch (queue.LA(i + 1)) {
        case OPEN_CURLY -> {
          return depth == 0 ? i : 0;
        }
        case OPEN_ROUND -> depth++;
        case CLOSE_ROUND -> depth--;
        case NAME, COMMA -> {}
        default -> {
          return 0;
        }
      }
    }
    return 0;
  }

  final void expectEnd() {
    if (next() != Token.EOF) {
      if (!reportHabit()) {
        report(
            queue.current(),
            startsElement(next()) ? "pifagor.unexpected.end" : "pifagor.unexpected");
      }
      while (next() != Token.EOF) {
        queue.consume();
      }
    }
  }

  final void separateDefinitions() {
    if (next() == SEMICOLON || next() == Token.EOF) {
      return;
    }
    if (startsElement(next()) || next() == IMPORT) {
      queue.supply(SEMICOLON);
    } else {
      separate(SEMICOLON, ";", COMMA, "pifagor.wrong-separator.body");
    }
  }

  final void separateStatements() {
    separate(SEMICOLON, ";", COMMA, "pifagor.wrong-separator.body");
  }

  final void separateElements() {
    separate(COMMA, ",", SEMICOLON, "pifagor.wrong-separator.list");
  }

  private void separate(int separator, String spelling, int other, String otherKey) {
    if (next() == separator || closes(next())) {
      return;
    }
    Token found = queue.current();
    if (next() == other) {
      Diagnostic error = errors().error(Tokens.span(found), otherKey);
      errors().report(QuickFixes.replace(error, error.location(), spelling));
    } else if (!reportHabit()) {
      if (startsElement(next())) {
        Token before = queue.previous();
        errors()
            .report(
                QuickFixes.insert(
                    errors().error(Tokens.span(before), "pifagor.missing-separator", spelling),
                    Tokens.end(before),
                    spelling));
      } else {
        report(found, "pifagor.unexpected");
      }
    }
    while (next() != separator && !closes(next()) && !startsElement(next())) {
      queue.consume();
    }
    if (startsElement(next())) {
      queue.supply(separator);
    }
  }

  /** Reports what would be right in other languages, if that is what comes next. */
  private boolean reportHabit() {
    Token before = queue.previous();
    Token found = queue.current();
    if (next() == BIND_LEFT) {
      report(found, "pifagor.unexpected.bind");
    } else if (next() == SIGN && startsTerm(queue.LA(2)) && !found.getText().equals(".")) {
      report(
          found,
          found.getText().equals("=")
              ? "pifagor.unexpected.assignment"
              : "pifagor.unexpected.infix");
    } else if (next() == OPEN_ROUND
        && before.getType() == NAME
        && Tokens.end(before) == found.getStartIndex()) {
      report(before, "pifagor.unexpected.call");
    } else {
      return false;
    }
    return true;
  }

  final void report(Token token, String key) {
    Span span = Tokens.span(token);
    String text = errors().at(span).text();
    errors().report(span, key, Truncation.upTo(text, MAX_QUOTE_LENGTH));
  }
}
