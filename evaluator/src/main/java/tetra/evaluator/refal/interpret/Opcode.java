package tetra.evaluator.refal.interpret;

/**
 * The instructions of the interpreter. Each comment lists the operands. A position takes two: a
 * register and an offset. A test goes to the address {@code fail} unless it holds.
 */
final class Opcode {
  /** value, and then what a new row needs: row, size, the least size, the greatest, fail. */
  static final int SPREAD = 0;

  /** term, what a new row needs. */
  static final int OPEN = 1;

  /** row, position, what a new row needs. */
  static final int OPEN_AT = 2;

  /** row, position, constant, fail. */
  static final int IS_CONSTANT_AT = 3;

  /** row, position, term. */
  static final int TAKE = 4;

  /** value, fail. */
  static final int IS_TERM = 5;

  /** term, fail. */
  static final int IS_SYMBOL = 6;

  /** value, constant, fail. */
  static final int IS_CONSTANT = 7;

  /** place, first position. It skips the {@link #LENGTHEN} that follows. */
  static final int START_SEARCH = 8;

  /** place, last position, fail. */
  static final int LENGTHEN = 9;

  /** The constant that is the operation, fail. */
  static final int SELDOM = 10;

  /** address. The instructions after this one are no part of a match. */
  static final int JUMP = 11;

  /** None. The sentence does not fit. */
  static final int MISFIT = 12;

  /** None. */
  static final int COUNT_STEP = 13;

  /** target, constant. */
  static final int CONSTANT = 14;

  /** target, source. */
  static final int MOVE = 15;

  /** target, row, start position, end position. */
  static final int SLICE = 16;

  /** The first of the registers, which is also the target, and their count. */
  static final int JOIN = 17;

  /** register. */
  static final int BRACKET = 18;

  /** The register of the argument and then of the result, the constant that is the site. */
  static final int CALL = 19;

  /** The register of what stands before the call, followed by the argument's; the site. */
  static final int LAST_CALL = 20;

  /** register. */
  static final int RETURN = 21;

  /** register, the constant that says what to do with it: to wrap it, report it or fail on it. */
  static final int HAND_OVER = 22;

  private Opcode() {}
}
