package tetra.evaluator.smile.interpret;

import java.util.Objects;
import tetra.evaluator.probe.Clock;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.text.Location;

/** Times a body or a delay's content. Only data orders its terms: all start when it does. */
final class MeteredInterpreter extends WatchedInterpreter {
  private final Metering metering;
  private final Clock clock;
  private final long[] times;
  private final long start;

  MeteredInterpreter(Metering metering, Machine machine, int depth, Activation activation) {
    super(machine, depth, activation);
    this.metering = metering;
    this.clock = metering.clock;
    this.times = Objects.requireNonNull(activation.times);
    this.start = clock.now();
  }

  /** Leaves the clock at the later of the term's time and that of the operands before it. */
  @Override
  Object evaluate(Term term) {
    long earlierOperands = clock.now();
    clock.setNow(start);
    metering.operandsReady = start;
    Object value = super.evaluate(term);
    if (term instanceof Term.Local local) {
      clock.await(times[local.variable().slot()]);
    } else if (term instanceof Term.Closure closure) {
      made(closure.function());
    }
    clock.await(earlierOperands);
    metering.operandsReady = clock.now();
    return value;
  }

  /** A function term exists once all that it captures does. */
  private void made(Routine function) {
    Routine.Body body = function.body();
    if (body == null || function.kind() != Routine.Kind.FUNCTION_TERM) {
      return;
    }
    for (Routine.Capture capture : body.captures()) {
      clock.await(times[capture.outer().slot()]);
    }
  }

  @Override
  Object evaluateRare(Term term, Location place) {
    Object value = super.evaluateRare(term, place);
    if (term instanceof Term.Slot slot) {
      clock.await(times[slot.storage().slot()]);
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
  void run(Term.Step step) {
    super.run(step);
    for (Variable target : step.targets()) {
      times[target.slot()] = clock.now();
    }
    clock.setNow(start);
  }
}
