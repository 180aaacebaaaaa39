package tetra.evaluator.refal.interpret;

/** Anything that can be called. */
public abstract class Callee {
  public abstract String name();

  /** Whether a call from this site runs a user's function, at once or as {@code Mu} does. */
  public boolean leadsToRoutine(Machine machine, CallSite site, Object argument) {
    return this instanceof Routine;
  }

  /**
   * Gives the result, or {@link Machine#UNFINISHED}.
   *
   * @param depth where the call's site is in {@link Machine#sites}
   */
  public abstract Object call(Machine machine, int depth, Object argument);
}
