package tetra.parser.pifagor.syntax;

import static tetra.parser.pifagor.syntax.PifagorParser.BIND_LEFT;
import static tetra.parser.pifagor.syntax.PifagorParser.BLOCK;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.COMMA;
import static tetra.parser.pifagor.syntax.PifagorParser.CONST;
import static tetra.parser.pifagor.syntax.PifagorParser.FUNCDEF;
import static tetra.parser.pifagor.syntax.PifagorParser.NAME;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_ROUND;
import static tetra.parser.pifagor.syntax.PifagorParser.PREFUNC;
import static tetra.parser.pifagor.syntax.PifagorParser.RANK;
import static tetra.parser.pifagor.syntax.PifagorParser.SEMICOLON;
import static tetra.parser.pifagor.syntax.PifagorParser.TARGET;
import static tetra.parser.pifagor.syntax.PifagorParser.TYPEDEF;

import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.syntax.BracketStyle;
import tetra.parser.syntax.TokenLines;

/** Pifagor's brackets, and the layout by which its definitions are told apart. */
final class PifagorBrackets implements BracketStyle {
  @Override
  public String spellings() {
    return "()[]{}";
  }

  // The grammar lists the brackets in the order of their spellings.
  @Override
  public int bracketOf(int tokenType) {
    return tokenType >= OPEN_ROUND && tokenType <= CLOSE_CURLY ? tokenType - OPEN_ROUND : -1;
  }

  @Override
  public int tokenTypeOf(int bracket) {
    return OPEN_ROUND + bracket;
  }

  @Override
  public boolean interrupts(List<Token> tokens, int opener, int index) {
    return type(tokens, index) == SEMICOLON
        && !(type(tokens, opener) == OPEN_CURLY && endsHeader(tokens, opener - 1));
  }

  /** Whether a body should follow the token. */
  static boolean endsHeader(List<Token> tokens, int index) {
    int type = type(tokens, index);
    return type == BLOCK
        || isFunction(type)
        || (type == NAME && isFunction(type(tokens, index - 1)));
  }

  @Override
  public boolean startsDefinition(List<Token> tokens, int index, TokenLines layout) {
    int type = type(tokens, index);
    int before = type(tokens, index - 1);
    if (layout.isIndented(index) || before == BIND_LEFT) {
      return false;
    }
    boolean afterBody =
        before == CLOSE_CURLY || (before == SEMICOLON && type(tokens, index - 2) == CLOSE_CURLY);
    if (type != TARGET) {
      return layout.startsLine(index)
          && (isFunction(type)
              || type == CONST
              || (before == CLOSE_CURLY
                  && !layout.isIndented(index - 1)
                  && RepairingParser.startsElement(type)));
    }
    int value = type(tokens, index + (type(tokens, index + 1) == RANK ? 3 : 2));
    boolean function = isFunction(value) || value == PREFUNC;
    if (!layout.startsLine(index)) {
      return function && afterBody;
    }
    boolean mayContinueBody = before == SEMICOLON || before == COMMA || bracketOf(before) % 2 == 0;
    return function || afterBody || !mayContinueBody || layout.isIndented(index - 1);
  }

  private static boolean isFunction(int type) {
    return type == FUNCDEF || type == TYPEDEF;
  }

  static int type(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).getType() : Token.EOF;
  }
}
