package tetra.evaluator.u.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.evaluator.u.builtin.BuiltinFunction;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.PrintedValue;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/**
 * A place in the text where a function is applied. It gives that place to errors, and tells a probe
 * which forms it used.
 */
public final class CallSite {
  final Location place;
  private @Nullable Reporter lastReporter;
  private int reportedForms;
  private @Nullable Reporter reporterOfNumbers;

  public CallSite(Location place) {
    this.place = place;
  }

  /** Whether two numbers may take the fast path: no probe watches, or it was told already. */
  @SuppressWarnings("ReferenceEquality")
  boolean mayTakeFastPath(Machine machine) {
    return machine.reporter == reporterOfNumbers;
  }

  Callable function(Object operator) {
    if (operator instanceof Callable function) {
      return function;
    }
    throw new Stop(
        Outcome.Status.FAILED, Message.of("u-run.operator", PrintedValue.brief(operator)), place);
  }

  public Object apply(Machine machine, Callable function, Object argument) {
    if (machine.reporter != null && function instanceof BuiltinFunction primitive) {
      reportForm(machine.reporter, primitive.formFor(argument));
    }
    try {
      return function.apply(machine, argument);
    } catch (BuiltinError fault) {
      throw located(fault);
    }
  }

  Object applyPair(Machine machine, Callable function, Object left, Object right) {
    if (machine.reporter != null && function instanceof BuiltinFunction primitive) {
      reportForm(machine.reporter, primitive.formFor(left, right));
    }
    try {
      return function.applyPair(machine, left, right);
    } catch (BuiltinError fault) {
      throw located(fault);
    }
  }

  /** Call when two numbers take the slow path, which reports the form to the probe. */
  void noteNumbers(Machine machine) {
    reporterOfNumbers = machine.reporter;
  }

  @SuppressWarnings("ReferenceEquality")
  void reportForm(Reporter reporter, int form) {
    if (reporter != lastReporter) {
      lastReporter = reporter;
      reportedForms = 0;
    }
    if (form >= 0 && (reportedForms & 1 << form) == 0) {
      reportedForms |= 1 << form;
      reporter.probe.applied(place, form);
    }
  }

  private Stop located(BuiltinError fault) {
    return new Stop(Outcome.Status.FAILED, fault.reason(), place);
  }
}
