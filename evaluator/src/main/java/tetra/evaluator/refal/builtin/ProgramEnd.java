package tetra.evaluator.refal.builtin;

import tetra.evaluator.result.Outcome;

/** Ends an evaluation with an outcome that is already worded. */
public final class ProgramEnd extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Outcome outcome;

  public ProgramEnd(Outcome outcome) {
    super(null, null, false, false);
    this.outcome = outcome;
  }

  public Outcome outcome() {
    return outcome;
  }
}
