package tetra.evaluator.refal.interpret;

import tetra.evaluator.refal.value.Joins;

/** A {@code $META} function, which passes its argument on with one function symbol after it. */
final class MetaCallee extends Callee {
  private final String name;
  private final Callee target;
  private final Callee table;

  MetaCallee(String name, Callee target, Callee table) {
    this.name = name;
    this.target = target;
    this.table = table;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean leadsToRoutine(Machine machine, CallSite site, Object argument) {
    return target.leadsToRoutine(machine, site, argument);
  }

  @Override
  public Object call(Machine machine, int depth, Object argument) {
    return target.call(machine, depth, Joins.join(argument, table));
  }
}
