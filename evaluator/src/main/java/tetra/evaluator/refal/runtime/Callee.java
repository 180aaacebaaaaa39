package tetra.evaluator.refal.runtime;

/** Anything that can be called. */
public abstract class Callee {
  public abstract String name();

  /**
   * Gives the result, or {@link Machine#UNFINISHED}.
   *
   * @param depth where the call's site is in {@link Machine#sites}
   */
  public abstract Object call(Machine machine, int depth, Object argument);
}
