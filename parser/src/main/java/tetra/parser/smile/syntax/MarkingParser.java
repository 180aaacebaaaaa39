package tetra.parser.smile.syntax;

import static tetra.parser.smile.syntax.SmileParser.AMPERSAND;
import static tetra.parser.smile.syntax.SmileParser.ARRIVAL_SUFFIX;
import static tetra.parser.smile.syntax.SmileParser.AT;
import static tetra.parser.smile.syntax.SmileParser.BIND_LEFT;
import static tetra.parser.smile.syntax.SmileParser.CLOSE_CURLY;
import static tetra.parser.smile.syntax.SmileParser.COLON;
import static tetra.parser.smile.syntax.SmileParser.COLON_EXIT;
import static tetra.parser.smile.syntax.SmileParser.CONST;
import static tetra.parser.smile.syntax.SmileParser.CONTAINER;
import static tetra.parser.smile.syntax.SmileParser.DECLARED;
import static tetra.parser.smile.syntax.SmileParser.DISPLAY;
import static tetra.parser.smile.syntax.SmileParser.EXIT;
import static tetra.parser.smile.syntax.SmileParser.FUNC;
import static tetra.parser.smile.syntax.SmileParser.FUNCTION_DEFINITION;
import static tetra.parser.smile.syntax.SmileParser.NAME;
import static tetra.parser.smile.syntax.SmileParser.OPEN_CURLY;
import static tetra.parser.smile.syntax.SmileParser.OPEN_ROUND;
import static tetra.parser.smile.syntax.SmileParser.OPEN_SQUARE;
import static tetra.parser.smile.syntax.SmileParser.QUEUE_SUFFIX;
import static tetra.parser.smile.syntax.SmileParser.SIGN;
import static tetra.parser.smile.syntax.SmileParser.SIGN_TARGET;
import static tetra.parser.smile.syntax.SmileParser.STAR;
import static tetra.parser.smile.syntax.SmileParser.TARGET;
import static tetra.parser.smile.syntax.SmileParser.TUPLE;
import static tetra.parser.smile.syntax.SmileParser.TYPE;
import static tetra.parser.smile.syntax.SmileParser.TYPE_DEFINITION;
import static tetra.parser.smile.syntax.SmileParser.UNION;
import static tetra.parser.smile.syntax.SmileParser.UNION_OPEN;

import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.WritableToken;
import tetra.parser.syntax.QueueParser;

/** Looks ahead where one token cannot decide, and gives the current token a type that can. */
abstract class MarkingParser extends QueueParser {

  MarkingParser(TokenStream input) {
    super(input);
  }

  final int ahead(int distance) {
    return queue.LA(distance + 1);
  }

  final boolean at(int type) {
    return next() == type;
  }

  private void markIf(boolean condition, int type) {
    if (condition) {
      ((WritableToken) queue.current()).setType(type);
    }
  }

  /** Whether {@code name <<} or {@code :sign <<} starts here. */
  final boolean atTarget() {
    return at(TARGET) || at(SIGN_TARGET) || (at(NAME) && ahead(1) == BIND_LEFT) || atSignTarget();
  }

  private boolean atSignTarget() {
    return at(COLON) && (ahead(1) == SIGN || ahead(1) == STAR) && ahead(2) == BIND_LEFT;
  }

  final void markEntity() {
    markIf(atSignTarget(), SIGN_TARGET);
    markIf(at(NAME) && ahead(1) == BIND_LEFT, TARGET);
    markIf(at(TYPE), TYPE_DEFINITION);
    markIf(at(FUNC), FUNCTION_DEFINITION);
    if (!at(TARGET)
        && !at(SIGN_TARGET)
        && !at(AT)
        && !at(CONST)
        && !at(TYPE_DEFINITION)
        && !at(FUNCTION_DEFINITION)) {
      markTerm();
    }
  }

  final void markBinding() {
    markIf((at(NAME) || at(EXIT)) && ahead(1) == BIND_LEFT, TARGET);
    if (!at(TARGET) && !at(CONST)) {
      markTerm();
    }
  }

  /** Leaves a token that starts a term, or fails. */
  abstract void markTerm();

  final void markDisplay() {
    if (at(TUPLE) || at(CONTAINER)) {
      int opener =
          switch (queue.current().getText()) {
            case "tuple", "vector" -> OPEN_ROUND;
            case "swarm" -> OPEN_SQUARE;
            default -> OPEN_CURLY;
          };
      markIf(ahead(1) == opener, DISPLAY);
    }
  }

  final void markOperator() {
    markIf(atSignTarget(), SIGN_TARGET);
    markIf(at(COLON) && ahead(1) == EXIT, COLON_EXIT);
  }

  final void markDeclared() {
    markIf(at(NAME) && (ahead(1) == AT || ahead(1) == AMPERSAND), DECLARED);
  }

  final void markUnion() {
    markIf(at(UNION) && ahead(1) == OPEN_CURLY && !enclosesNothing(1, CLOSE_CURLY), UNION_OPEN);
  }

  final void markSuffix() {
    markIf(at(OPEN_CURLY) && enclosesNothing(0, CLOSE_CURLY), QUEUE_SUFFIX);
    markIf(
        at(SIGN) && ahead(1) == OPEN_SQUARE && queue.current().getText().equals("<"),
        ARRIVAL_SUFFIX);
  }

  /** Whether the bracket that far ahead holds at most a star. */
  private boolean enclosesNothing(int opener, int closer) {
    return ahead(opener + (ahead(opener + 1) == STAR ? 2 : 1)) == closer;
  }
}
