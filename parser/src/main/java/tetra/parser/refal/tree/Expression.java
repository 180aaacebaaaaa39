package tetra.parser.refal.tree;

import java.util.List;
import tetra.parser.text.Span;

/** A pattern or a result: its tokens in order, with every bracket and call closed. */
public record Expression(Span span, List<RefalToken> items) {
  /** For each item that opens or closes a bracket or a call, the index of its other end. */
  public int[] partners() {
    int[] partners = new int[items.size()];
    int open = -1;
    for (int i = 0; i < partners.length; i++) {
      switch (items.get(i).kind()) {
        case OPEN, OPEN_CALL -> {
          // Until it closes, an opener points to the one around it.
          partners[i] = open;
          open = i;
        }
        case CLOSE, CLOSE_CALL -> {
          partners[i] = open;
          open = partners[open];
          partners[partners[i]] = i;
        }
        default -> partners[i] = i;
      }
    }
    return partners;
  }
}
