package tetra.evaluator.refal.interpret;

import java.util.List;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;

/**
 * A compiled sentence.
 *
 * @param block not empty if the sentence ends in one; it is then applied to {@code result}
 * @param subject the register for the value that the block is applied to
 * @param objects how many registers for values and rows it needs, its block included
 * @param numbers how many for places
 */
public record Plan(
    Sentence sentence,
    List<MatchOperation> ops,
    List<Piece> result,
    List<Plan> block,
    int subject,
    int objects,
    int numbers) {
  /** A variable, by its first occurrence, and where its value is. */
  public record Variable(RefalToken binder, Piece value) {}
}
