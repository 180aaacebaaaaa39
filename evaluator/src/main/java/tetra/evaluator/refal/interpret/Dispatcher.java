package tetra.evaluator.refal.interpret;

import tetra.evaluator.refal.value.Terms;
import tetra.parser.message.Message;

/** The callee of an indirect call, which passes it on to the function that its first term is. */
public final class Dispatcher extends Callee {
  public static final Dispatcher INSTANCE = new Dispatcher();

  private Dispatcher() {}

  @Override
  public String name() {
    return "";
  }

  @Override
  public boolean leadsToRoutine(Machine machine, CallSite site, Object argument) {
    Terms terms = Terms.of(argument);
    return terms.size > 0
        && terms.get(0) instanceof Callee callee
        && callee.leadsToRoutine(machine, site, terms.rest(1));
  }

  @Override
  public Object call(Machine machine, int depth, Object argument) {
    Terms terms = Terms.of(argument);
    if (terms.size > 0 && terms.get(0) instanceof Callee callee) {
      return callee.call(machine, depth, terms.rest(1));
    }
    throw machine.refused(depth, name(), argument, Message.of("refal-run.not-function"));
  }
}
