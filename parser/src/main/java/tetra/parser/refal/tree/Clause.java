package tetra.parser.refal.tree;

import java.util.List;
import tetra.parser.text.Span;

/**
 * What follows a comma or {@code =} in a sentence: a result, and the blocks that take its value in
 * turn.
 *
 * @param afterEquals if so, there is no way back from here
 */
public record Clause(boolean afterEquals, Expression result, List<Body> blocks) {
  public static Clause ofResult(Expression result) {
    return new Clause(true, result, List.of());
  }

  /** The text that gives the value which this many of the blocks have taken. */
  public Span spanWith(int count) {
    return count == 0 ? result.span() : result.span().union(blocks.get(count - 1).span());
  }

  public Span span() {
    return spanWith(blocks.size());
  }
}
