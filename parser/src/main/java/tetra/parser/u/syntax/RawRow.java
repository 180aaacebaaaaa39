package tetra.parser.u.syntax;

import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;

/** The items, perhaps none, between two separators or brackets. */
record RawRow(Token before, List<RowItem> pieces, Token after) {
  boolean isEmpty() {
    return pieces.isEmpty();
  }

  boolean follows(int type) {
    return before.getType() == type;
  }

  /** With the white space around its items. */
  Span extent() {
    int start = Tokens.end(before);
    int end = after.getStartIndex();
    return new Span(start, end);
  }

  Span span() {
    return isEmpty() ? Span.at(Tokens.end(before)) : RowItem.spanOf(pieces);
  }
}
