package tetra.evaluator.refal.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.value.AbstractTerm;
import tetra.evaluator.refal.value.Char;
import tetra.parser.text.Span;

/**
 * One operation of a match. Each register is written by one operation only. When a test fails,
 * matching goes back to the nearest {@link Lengthen} or {@link Assign} before it.
 */
public sealed interface MatchOperation {
  /** An operation on the value in one register. */
  sealed interface ValueTest extends MatchOperation {
    int value();
  }

  /** Makes a row of the value in a register, and notes its size. */
  record Spread(int value, int row, int size) implements ValueTest {}

  /** Tests that a term is in round brackets, or has a tag, and makes a row of what is inside. */
  record Open(int value, @Nullable Callee tag, int row, int size) implements ValueTest {}

  /** Reads one term of a row. */
  record Take(int row, Position at, int term) implements MatchOperation {}

  /** Tests that the newest row has exactly, or at least, so many terms. */
  record HasLength(int size, int count, boolean exactly) implements MatchOperation {}

  /** Tests that a value is one term. */
  record IsTerm(int value) implements ValueTest {}

  /** Tests that a term is in no brackets of either kind. */
  record IsSymbol(int value) implements ValueTest {}

  /** Tests that a value is this symbol, or is empty. */
  record IsConstant(int value, Object constant) implements ValueTest {
    /** Whether no other object is equal to the constant. */
    public boolean isUnique() {
      return constant instanceof Char character
          ? character.isUnique()
          : !(constant instanceof Integer || constant instanceof AbstractTerm);
    }
  }

  /** Tests that two terms are equal. */
  record SameTerm(int earlier, int value) implements ValueTest {}

  /**
   * Tests that the terms of a known range stand at one end of the rest of a row.
   *
   * @param place gets the new end of that rest
   * @param count how many terms must remain there, exactly or at least
   */
  record Repeat(
      Piece.Range known, Piece.Range rest, boolean atStart, int place, int count, boolean exactly)
      implements MatchOperation {}

  /** Tries each place of a range, with its end, as the end of an open variable. */
  record Lengthen(Piece.Range places, int place) implements MatchOperation {}

  /** Evaluates the result of a condition or a block. */
  record Evaluate(List<Piece> pieces, int value) implements MatchOperation {}

  /** Tells whoever watches that a pattern has matched, and which variables are now bound. */
  record Matched(List<Plan.Variable> variables, boolean isFirstPattern) implements MatchOperation {}

  /** Applies a block that does not end its sentence, and keeps the result. */
  record Apply(Plan.Block block, int value) implements MatchOperation {}

  /** Stands before the pattern of an assignment. To come back here is an error. */
  record Assign(int value, Plan.DeadEnd deadEnd) implements MatchOperation {}

  /**
   * Tells whoever watches that there is no way back, and what is evaluated next.
   *
   * @param input the register of the value that the sentence has matched
   * @param isFirst whether this is news: no assignment of the sentence has come before
   */
  record Chosen(int input, boolean isFirst, Span next) implements MatchOperation {}
}
