package tetra.evaluator.u.runtime;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.Outcome;
import tetra.evaluator.Stop;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.u.builtin.Primitive;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Fault;
import tetra.evaluator.u.value.Printed;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/**
 * A place in the text where a function is applied. It gives that place to errors, and tells a probe
 * which forms it used.
 */
final class Site {
  final Location place;
  private @Nullable Reporter told;
  private int formsTold;
  private @Nullable Reporter toldOfNumbers;

  Site(Location place) {
    this.place = place;
  }

  /** Whether two numbers may take the fast path: no probe watches, or it was told already. */
  @SuppressWarnings("ReferenceEquality")
  boolean mayComputeQuietly(Machine machine) {
    return machine.reporter == toldOfNumbers;
  }

  Callable function(Object operator) {
    if (operator instanceof Callable function) {
      return function;
    }
    throw new Stop(
        Outcome.Status.FAILED, Message.of("u-run.operator", Printed.brief(operator)), place);
  }

  Object apply(Machine machine, Callable function, Object argument) {
    if (machine.reporter != null && function instanceof Primitive primitive) {
      tell(machine.reporter, primitive.formFor(argument));
    }
    try {
      return function.apply(machine, argument);
    } catch (Fault fault) {
      throw located(fault);
    }
  }

  Object applyPair(Machine machine, Callable function, Object left, Object right) {
    if (machine.reporter != null && function instanceof Primitive primitive) {
      tell(machine.reporter, primitive.formFor(left, right));
    }
    try {
      return function.applyPair(machine, left, right);
    } catch (Fault fault) {
      throw located(fault);
    }
  }

  /** Call when two numbers take the slow path, which reports the form to the probe. */
  void noteNumbers(Machine machine) {
    toldOfNumbers = machine.reporter;
  }

  @SuppressWarnings("ReferenceEquality")
  void tell(Reporter reporter, int form) {
    if (reporter != told) {
      told = reporter;
      formsTold = 0;
    }
    if (form >= 0 && (formsTold & 1 << form) == 0) {
      formsTold |= 1 << form;
      reporter.probe.applied(place, form);
    }
  }

  private Stop located(Fault fault) {
    return new Stop(Outcome.Status.FAILED, fault.reason(), place);
  }
}
