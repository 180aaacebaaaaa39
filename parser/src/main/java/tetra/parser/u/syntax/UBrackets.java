package tetra.parser.u.syntax;

import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.syntax.BracketStyle;
import tetra.parser.syntax.TokenLines;

/** U's brackets, and the layout by which its statements are told apart. */
final class UBrackets implements BracketStyle {
  static boolean opens(int type) {
    return position(type) % 2 == 0;
  }

  // The grammar lists the brackets in the order of their spellings.
  private static int position(int type) {
    int plain = type == U.OPEN_CONDITIONAL || type == U.OPEN_FUNCTION ? U.OPEN_CURLY : type;
    return plain >= U.OPEN_ROUND && plain <= U.CLOSE_CURLY ? plain - U.OPEN_ROUND : -1;
  }

  @Override
  public String spellings() {
    return "()[]{}";
  }

  @Override
  public int bracketOf(int tokenType) {
    return position(tokenType);
  }

  @Override
  public int tokenTypeOf(int bracket) {
    return U.OPEN_ROUND + bracket;
  }

  @Override
  public boolean interrupts(List<Token> tokens, int opener, int index) {
    int bracket = tokens.get(opener).getType();
    int type = tokens.get(index).getType();
    return type == U.SEMICOLON
        ? bracket == U.OPEN_ROUND
        : (type == U.THEN || type == U.DEFINE)
            && (bracket == U.OPEN_ROUND || bracket == U.OPEN_SQUARE);
  }

  @Override
  public boolean startsDefinition(List<Token> tokens, int index, TokenLines layout) {
    // A statement's `;` must stay outside the brackets that are supplied to it.
    int first = index + 1;
    if (tokens.get(index).getType() == U.SEMICOLON) {
      return tokens.get(first).getType() == Token.EOF
          || (layout.startsLine(first)
              && !layout.isIndented(first)
              && position(tokens.get(first).getType()) % 2 != 1);
    }
    return tokens.get(index).getType() == U.DEFINE
        && layout.startsLine(index)
        && !layout.isIndented(index);
  }
}
