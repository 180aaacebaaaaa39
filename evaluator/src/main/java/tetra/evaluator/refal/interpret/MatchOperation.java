package tetra.evaluator.refal.interpret;

import java.util.List;

/**
 * One operation of a match. Each register is written by one operation only. When a test fails,
 * matching goes back to the nearest {@link Lengthen} before it.
 */
public sealed interface MatchOperation {
  /** Makes a row of the value in a register, and notes its size. */
  record Spread(int value, int row, int size) implements MatchOperation {}

  /** Tests that a term is in brackets, and makes a row of what is inside. */
  record Open(int term, int row, int size) implements MatchOperation {}

  /** Reads one term of a row. */
  record Take(int row, Position at, int term) implements MatchOperation {}

  /** Tests that exactly, or at least, so many terms lie between two places. */
  record HasLength(Position start, Position end, int count, boolean exactly)
      implements MatchOperation {}

  /** Tests that a value is one term. */
  record IsTerm(int value) implements MatchOperation {}

  /** Tests that a term is not in brackets. */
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
}
