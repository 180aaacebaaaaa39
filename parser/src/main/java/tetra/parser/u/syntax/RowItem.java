package tetra.parser.u.syntax;

import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;

/**
 * An item of a row, before it is known to be an operand, an operator or a pattern.
 *
 * @param token the item itself, or its opening bracket
 * @param parts what its brackets hold
 */
record RowItem(Token token, Span span, List<RawRow> parts) {
  static RowItem atom(Token token) {
    return new RowItem(token, Tokens.span(token), List.of());
  }

  static RowItem brackets(Token open, List<RawRow> parts, Token close) {
    return new RowItem(open, new Span(open.getStartIndex(), Tokens.end(close)), parts);
  }

  int type() {
    return token.getType();
  }

  String text() {
    return token.getText();
  }

  boolean isSymbol(String spelling) {
    return type() == U.SYMBOL && text().equals(spelling);
  }

  static Span spanOf(List<RowItem> pieces) {
    return pieces.get(0).span().union(pieces.get(pieces.size() - 1).span());
  }
}
