package tetra.evaluator.refal.runtime;

import tetra.evaluator.Outcome;

/** Ends an evaluation with an outcome that is already worded. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Outcome outcome;

  public Halt(Outcome outcome) {
    super(null, null, false, false);
    this.outcome = outcome;
  }

  public Outcome outcome() {
    return outcome;
  }
}
