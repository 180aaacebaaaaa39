package tetra.parser.smile.syntax;

import static tetra.parser.smile.syntax.SmileParser.AT;
import static tetra.parser.smile.syntax.SmileParser.BIND_LEFT;
import static tetra.parser.smile.syntax.SmileParser.CLOSE_CURLY;
import static tetra.parser.smile.syntax.SmileParser.CLOSE_ROUND;
import static tetra.parser.smile.syntax.SmileParser.CLOSE_SQUARE;
import static tetra.parser.smile.syntax.SmileParser.COLON;
import static tetra.parser.smile.syntax.SmileParser.EXIT;
import static tetra.parser.smile.syntax.SmileParser.FUNC;
import static tetra.parser.smile.syntax.SmileParser.OPEN_CURLY;
import static tetra.parser.smile.syntax.SmileParser.OPEN_ROUND;
import static tetra.parser.smile.syntax.SmileParser.OPEN_SQUARE;
import static tetra.parser.smile.syntax.SmileParser.QUEUE_SUFFIX;
import static tetra.parser.smile.syntax.SmileParser.SEMICOLON;
import static tetra.parser.smile.syntax.SmileParser.TRANSFORM;
import static tetra.parser.smile.syntax.SmileParser.TYPE;

import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.syntax.BracketStyle;
import tetra.parser.syntax.TokenLines;

/** Smile's brackets, and the layout by which its definitions are told apart. */
final class SmileBrackets implements BracketStyle {
  @Override
  public String spellings() {
    return "()[]{}";
  }

  @Override
  public int bracketOf(int tokenType) {
    return step(tokenType) == 0 ? -1 : tokenType - OPEN_ROUND;
  }

  @Override
  public int tokenTypeOf(int bracket) {
    return OPEN_ROUND + bracket;
  }

  /** How a token changes the depth of brackets. */
  static int step(int tokenType) {
    return switch (tokenType) {
      case OPEN_ROUND, OPEN_SQUARE, OPEN_CURLY, QUEUE_SUFFIX -> 1;
      case CLOSE_ROUND, CLOSE_SQUARE, CLOSE_CURLY -> -1;
      default -> 0;
    };
  }

  @Override
  public boolean interrupts(List<Token> tokens, int opener, int index) {
    return type(tokens, index) == SEMICOLON && type(tokens, opener) != OPEN_CURLY;
  }

  @Override
  public boolean startsDefinition(List<Token> tokens, int index, TokenLines layout) {
    if (layout.isIndented(index) || !layout.startsLine(index)) {
      return false;
    }
    int name = type(tokens, index) == COLON ? index + 1 : index;
    if (type(tokens, name + 1) != BIND_LEFT) {
      return type(tokens, index) == TRANSFORM;
    }
    int value = type(tokens, name + 2);
    int before = type(tokens, index - 1);
    boolean mayContinueBody =
        type(tokens, index) == EXIT
            || ((before == SEMICOLON || before == OPEN_CURLY) && !layout.isIndented(index - 1));
    return value == FUNC || value == AT || value == TYPE || !mayContinueBody;
  }

  private static int type(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).getType() : Token.EOF;
  }
}
