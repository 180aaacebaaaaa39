package tetra.evaluator.refal.interpret;

import tetra.evaluator.refal.value.FunctionSymbol;

/** Anything that can be called. As a value, it is the symbol of that function. */
public abstract class Callee extends FunctionSymbol {

  /** Whether a call from this site runs a user's function, at once or as {@code Mu} does. */
  public boolean leadsToRoutine(Machine machine, CallSite site, Object argument) {
    return false;
  }

  /** The part of an argument that the user passed. */
  Object shown(Object argument) {
    return argument;
  }

  /**
   * Gives the result, or {@link Machine#UNFINISHED}.
   *
   * @param depth where the call's site is in {@link Machine#sites}
   */
  public abstract Object call(Machine machine, int depth, Object argument);
}
