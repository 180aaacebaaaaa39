package tetra.evaluator.u.interpret;

import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Context;

/** The value of a function expression. */
public final class Closure extends Callable {
  public final Object[] outer;
  private final LoweredFunction code;

  Closure(LoweredFunction code, Object[] outer) {
    this.code = code;
    this.outer = outer;
  }

  @Override
  public Object apply(Context context, Object argument) {
    Machine machine = (Machine) context;
    return machine.finish(start(machine, argument));
  }

  /** May give {@link Machine#TAIL}. */
  Object start(Machine machine, Object argument) {
    CompiledCode compiled = machine.reporter == null ? code.compiled() : null;
    return compiled == null ? interpret(machine, argument) : compiled.run(machine, this, argument);
  }

  private Object interpret(Machine machine, Object argument) {
    int depth = machine.enter(code);
    Object[] frame = new Object[code.frameSize];
    frame[Frames.CLOSURE] = this;
    Object result =
        machine.reporter == null
            ? code.run(machine, frame, argument)
            : code.runWatched(machine, frame, argument, machine.reporter);
    machine.depth = depth;
    return result;
  }
}
