package tetra.evaluator.refal.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.text.Span;

/**
 * A compiled sentence.
 *
 * @param block the one that it ends in, if any; that is then applied to {@code result}
 * @param objects how many registers for values and rows it needs, its blocks included
 * @param numbers how many for places
 */
public record Plan(
    Sentence sentence,
    List<MatchOperation> ops,
    List<Piece> result,
    @Nullable Block block,
    int objects,
    int numbers) {
  /**
   * A variable, by its first occurrence, and where its value is.
   *
   * @param visible false if it is anonymous, or another of its name hides it
   */
  public record Variable(RefalToken binder, Piece value, boolean visible) {}

  /** Sentences that are applied to the value in a register. */
  public record Block(int subject, List<Plan> sentences, DeadEnd deadEnd) {}

  /**
   * A block or an assignment, as an error describes it when nothing fits and there is no way back.
   *
   * @param subject the text that gave the value
   */
  public record DeadEnd(
      CodeOrigin origin, Span subject, List<Sentence> sentences, boolean isAssignment) {}
}
