package tetra.evaluator.u.interpret;

/** Ends the innermost call with {@code $}, because it used a name that its clause does not bind. */
public final class UnboundName extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnboundName() {
    super(null, null, false, false);
  }
}
