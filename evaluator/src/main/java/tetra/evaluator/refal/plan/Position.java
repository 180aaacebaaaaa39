package tetra.evaluator.refal.plan;

/** A place in a row of terms: the number in a register, plus an offset. Register 0 holds 0. */
public record Position(int register, int offset) {
  static final Position START = new Position(0, 0);

  Position plus(int terms) {
    return new Position(register, offset + terms);
  }

  public int in(int[] numbers) {
    return numbers[register] + offset;
  }
}
