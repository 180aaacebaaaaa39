package tetra.evaluator.pifagor.interpret;

/** Abandons typed code, which has had no effect, so that general code can make the call again. */
public final class WrongGuess extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public WrongGuess() {
    super(null, null, false, false);
  }
}
