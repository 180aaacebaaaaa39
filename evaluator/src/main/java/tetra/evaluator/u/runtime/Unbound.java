package tetra.evaluator.u.runtime;

/** Ends the innermost call with {@code $}, because it used a name that its clause does not bind. */
public final class Unbound extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unbound() {
    super(null, null, false, false);
  }
}
