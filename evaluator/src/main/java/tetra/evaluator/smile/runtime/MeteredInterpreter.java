package tetra.evaluator.smile.runtime;

import java.util.Objects;
import tetra.evaluator.meter.Meter;
import tetra.evaluator.smile.value.Printed;
import tetra.parser.smile.checked.Routine;
import tetra.parser.smile.checked.Term;
import tetra.parser.smile.checked.Variable;
import tetra.parser.text.Location;

/** Times a body or a delay's content. Only data orders its terms: all start when it does. */
final class MeteredInterpreter extends Interpreter {
  private final Metering metering;
  private final Meter meter;
  private final Metering.Frame frame;
  private final long start;

  MeteredInterpreter(Metering metering, Machine machine, int depth, Activation activation) {
    super(machine, depth, activation);
    this.metering = metering;
    this.meter = metering.meter;
    this.frame = Objects.requireNonNull(activation.metered);
    this.start = meter.now();
  }

  Object content(Term.Delay delay) {
    Object value = open(delay.content());
    report(delay, value);
    return value;
  }

  /** Leaves the clock at the later of the term's time and that of the operands before it. */
  @Override
  Object evaluate(Term term) {
    long earlierOperands = meter.now();
    meter.setNow(start);
    metering.operandsReady = start;
    Object value = super.evaluate(term);
    if (term instanceof Term.Local local) {
      meter.await(frame.times[local.variable().slot()]);
    } else if (term instanceof Term.Closure closure) {
      made(closure.function());
    } else if (isDrawnWithValue(term)) {
      report(term, value);
    }
    meter.await(earlierOperands);
    metering.operandsReady = meter.now();
    return value;
  }

  private static boolean isDrawnWithValue(Term term) {
    return term instanceof Term.Apply
        || term instanceof Term.Display
        || term instanceof Term.Constant
        || (term instanceof Term.Open open && open.operand() instanceof Term.Apply)
        || (term instanceof Term.Slot slot && !slot.written());
  }

  /** A function term exists once all that it captures does. */
  private void made(Routine function) {
    Routine.Body body = function.body();
    if (body == null || function.kind() != Routine.Kind.FUNCTION_TERM) {
      return;
    }
    for (Routine.Capture capture : body.captures()) {
      meter.await(frame.times[capture.outer().slot()]);
    }
    if (frame.watcher != null) {
      metering.madeByWatched.add(function);
    }
  }

  @Override
  Object evaluateRare(Term term, Location place) {
    Object value = super.evaluateRare(term, place);
    if (term instanceof Term.Slot slot) {
      meter.await(frame.times[slot.storage().slot()]);
      if (!slot.written()) {
        metering.awaitWrites(activation.slots[slot.storage().slot()]);
      }
    }
    return value;
  }

  @Override
  Object apply(Term.Apply apply) {
    Object data = open(apply.data());
    Object function = open(apply.function());
    Location place = activation.at(apply.function().span());
    return metering.apply(machine, depth, apply.operation(), data, function, place);
  }

  @Override
  Object block(Term.Block block) {
    for (Term.Step step : block.steps()) {
      Object value = evaluate(step.value());
      for (Variable target : step.targets()) {
        activation.bind(target, value);
        frame.times[target.slot()] = meter.now();
      }
      meter.setNow(start);
    }
    return evaluate(block.result());
  }

  private void report(Term term, Object value) {
    if (frame.watcher != null) {
      frame.watcher.bound(activation.at(term.span()), Printed.of(value));
    }
  }
}
