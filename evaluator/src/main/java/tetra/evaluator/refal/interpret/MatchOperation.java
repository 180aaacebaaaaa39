package tetra.evaluator.refal.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/**
 * One operation of a match. Each register is written by one operation only. When a test fails,
 * matching goes back to the nearest {@link Lengthen} or {@link Assign} before it.
 */
public sealed interface MatchOperation {
  /** Makes a row of the value in a register, and notes its size. */
  record Spread(int value, int row, int size) implements MatchOperation {}

  /** Tests that a term is in round brackets, or has a tag, and makes a row of what is inside. */
  record Open(int term, @Nullable Callee tag, int row, int size) implements MatchOperation {}

  /** Reads one term of a row. */
  record Take(int row, Position at, int term) implements MatchOperation {}

  /** Tests that exactly, or at least, so many terms lie between two places. */
  record HasLength(Position start, Position end, int count, boolean exactly)
      implements MatchOperation {}

  /** Tests that a value is one term. */
  record IsTerm(int value) implements MatchOperation {}

  /** Tests that a term is in no brackets of either kind. */
  record IsSymbol(int term) implements MatchOperation {}

  /** Tests that a value is this symbol, or is empty. */
  record IsConstant(int value, Object constant) implements MatchOperation {}

  /** Tests that two terms are equal. */
  record SameTerm(int one, int other) implements MatchOperation {}

  /** Notes the place that lies the length of a range after, or before, another. */
  record Skip(Position from, Piece.Range length, boolean forward, int place)
      implements MatchOperation {}

  /** Tests that the terms of a range stand at a place too. */
  record SameRange(Piece.Range known, int row, Position at) implements MatchOperation {}

  /** Tries each place from the first to the last as the end of an open variable. */
  record Lengthen(Position first, Position last, int place) implements MatchOperation {}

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
