package tetra.evaluator.refal.plan;

import java.util.List;
import tetra.parser.refal.tree.Lexeme;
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
    List<Op> ops,
    List<Piece> result,
    List<Plan> block,
    int subject,
    int objects,
    int numbers) {
  /** A variable, by its first occurrence, and where its value is. */
  public record Variable(Lexeme binder, Piece value) {}
}
