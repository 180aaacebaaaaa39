package tetra.evaluator.refal.interpret;

import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Joins;

/**
 * A nested function with the values that it has captured. Its routine gets them in brackets before
 * the argument, as {@link Rule#pattern} expects.
 */
public final class Closure extends Callee {
  private final Routine routine;
  private final Brackets captured;

  public Closure(Routine routine, Brackets captured) {
    this.routine = routine;
    this.captured = captured;
  }

  @Override
  public String name() {
    return routine.name();
  }

  @Override
  public boolean isNested() {
    return true;
  }

  @Override
  public boolean captures() {
    return true;
  }

  @Override
  public boolean leadsToRoutine(Machine machine, CallSite site, Object argument) {
    return routine.leadsToRoutine(machine, site, argument);
  }

  @Override
  public Object call(Machine machine, int depth, Object argument) {
    return routine.call(machine, depth, Joins.join(captured, argument));
  }
}
