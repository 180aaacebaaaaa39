package tetra.parser.syntax;

import java.util.List;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/**
 * A parsed file as a row of top-level items, each of which can be read without the distant ones.
 */
public interface ItemSyntax {
  /** No repair and no decision of a grammar looks past this many items that have no error. */
  int REACH = 3;

  Location text();

  SyntaxErrors errors();

  /** In text order. Small things, such as a lone name, may be left out. */
  List<Span> items();

  /** The offsets at which the reading depends on more than the text nearby. */
  default List<Integer> unsettled() {
    return List.of();
  }

  /**
   * Whole items around an offset. They begin with sound ones, so no bracket is open before them.
   */
  default Span itemsAround(int offset) {
    List<Span> items = items();
    int next = TextOrder.firstFrom(items, item -> item, offset + 1);
    int first = next - 1;
    int sound = 0;
    while (first > 0 && sound < REACH) {
      first--;
      Span item = new Span(items.get(first).start(), items.get(first + 1).start());
      sound = errors().hasErrorIn(item) ? 0 : sound + 1;
    }
    return new Span(
        first > 0 ? items.get(first).start() : 0,
        next < items.size() ? items.get(next).start() : text().span().end());
  }
}
