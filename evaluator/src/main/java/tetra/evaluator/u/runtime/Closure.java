package tetra.evaluator.u.runtime;

import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Context;

/** The value of a function expression. */
final class Closure extends Callable {
  final Object[] outer;
  private final Code code;

  Closure(Code code, Object[] outer) {
    this.code = code;
    this.outer = outer;
  }

  @Override
  public Object apply(Context context, Object argument) {
    Machine machine = (Machine) context;
    Compiled compiled =
        machine.tracing == null && machine.observer == null ? code.compiled() : null;
    return compiled == null ? interpret(machine, argument) : compiled.run(machine, this, argument);
  }

  private Object interpret(Machine machine, Object argument) {
    int depth = code.enter(machine);
    Object[] frame = new Object[code.frameSize];
    frame[Frames.CLOSURE] = this;
    Object result;
    if (machine.tracing != null) {
      result = machine.tracing.call(code.routine, frame, () -> code.run(machine, frame, argument));
    } else if (machine.observer != null) {
      result = code.runObserved(machine, frame, argument, machine.observer);
    } else {
      result = code.run(machine, frame, argument);
    }
    machine.depth = depth;
    return result;
  }
}
