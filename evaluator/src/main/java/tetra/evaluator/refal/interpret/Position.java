package tetra.evaluator.refal.interpret;

/** A place in a row of terms: the number in a register, plus an offset. Register 0 holds 0. */
public record Position(int register, int offset) {
  public static final Position START = new Position(0, 0);

  public Position plus(int terms) {
    return new Position(register, offset + terms);
  }

  /** As {@code equals}, which is slow to link for a record. */
  public boolean isAt(Position other) {
    return register == other.register && offset == other.offset;
  }
}
