package tetra.evaluator.refal.runtime;

import java.util.List;
import tetra.evaluator.Observer;
import tetra.evaluator.debug.Tracer;
import tetra.evaluator.refal.plan.Op;
import tetra.evaluator.refal.plan.Plan;
import tetra.evaluator.refal.value.Printed;

/** A call that reports the sentence that it takes, and its variables, to an observer. */
final class WatchedCall extends Activation {
  private final Observer.Call listener;
  private List<Plan.Variable> variables = List.of();

  private WatchedCall(Machine machine, int depth, Observer.Call listener) {
    super(machine, depth);
    this.listener = listener;
  }

  /** Calls a function for whoever watches the machine. */
  static Object run(Routine routine, Machine machine, int depth, Object argument) {
    Tracer tracer = machine.tracer;
    if (tracer != null) {
      return TracedCall.run(routine, machine, depth, argument, tracer);
    }
    Observer observer = machine.observer();
    Observer.Call listener =
        observer == null ? null : observer.called(routine.location(), new Printed(argument));
    if (listener == null) {
      routine.setWatched(false);
      return routine.call(machine, depth, argument);
    }
    Object result =
        machine.finish(new WatchedCall(machine, depth, listener).run(routine, argument), depth);
    listener.returned(new Printed(result));
    return result;
  }

  @Override
  void matched(Plan plan, Op.Matched state) {
    variables = state.variables();
  }

  @Override
  void chosen(Plan plan, Origin origin, Object input) {
    if (!origin.generated()) {
      listener.chose(origin.source().at(plan.sentence().span()), new Printed(input));
      for (Plan.Variable variable : variables) {
        listener.bound(
            origin.source().at(variable.binder().span()), new Printed(value(variable.value())));
      }
    }
  }
}
