package tetra.evaluator.u.lower;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.Threshold;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.evaluator.u.interpret.CallSite;
import tetra.evaluator.u.interpret.DebugInfo;
import tetra.evaluator.u.interpret.Definition;
import tetra.evaluator.u.interpret.Frames;
import tetra.evaluator.u.interpret.Machine;
import tetra.evaluator.u.interpret.Node;
import tetra.evaluator.u.interpret.WatchedCall;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.PrintedValue;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.u.resolve.Step;
import tetra.parser.u.resolve.Variable;
import tetra.parser.u.tree.Statement;

/** Runs top-level statements. */
public final class StatementRunner {
  /** The values of the names that a statement does not bind itself. */
  public interface Names {
    @Nullable Object valueOf(String name, Step step);
  }

  private final Machine machine;
  private final Names names;
  private final Threshold threshold;

  public StatementRunner(Machine machine, Names names, Threshold threshold) {
    this.threshold = threshold;
    this.machine = machine;
    this.names = names;
  }

  /** The value of a step that shows an expression. */
  public Object show(Step step) {
    Statement.Show show = (Statement.Show) step.statement();
    Lowering lowering = new Lowering(step, names, machine.reporter != null, threshold);
    Node node = lowering.pause(show.span(), show.expression());
    Object[] frame = new Object[lowering.layout().size()];
    return run(step, frame, () -> node.value(machine, frame));
  }

  /** The values that a defining step gives to its names. */
  public Map<Variable, Object> define(Step step) {
    Lowering lowering = new Lowering(step, names, machine.reporter != null, threshold);
    Definition definition = lowering.global(((Statement.Define) step.statement()).declaration());
    Object[] frame = new Object[lowering.layout().size()];
    run(
        step,
        frame,
        () -> {
          definition.evaluate(machine, frame);
          return step.globals().size() == 1 ? frame[Frames.FIRST_VARIABLE] : Undefined.VALUE;
        });
    Map<Variable, Object> values = new HashMap<>();
    for (Variable global : step.globals()) {
      values.put(global, frame[lowering.layout().indexOf(global)]);
    }
    return values;
  }

  /** {@code function.argument}, for a function that is named at a place. */
  public Object apply(Object function, Object argument, Location place) {
    if (!(function instanceof Callable callable)) {
      throw new Stop(
          Outcome.Status.FAILED,
          Message.of("u-run.call", place.text(), PrintedValue.brief(function)),
          place);
    }
    return new CallSite(place).apply(machine, callable, argument);
  }

  private Object run(Step step, Object[] frame, Supplier<Object> statement) {
    Reporter reporter = machine.reporter;
    if (reporter == null) {
      return statement.get();
    }
    String name = step.globals().size() == 1 ? step.globals().get(0).name() : null;
    DebugInfo routine =
        new DebugInfo(name, step.source().at(step.statement().span()), step, 0, null);
    WatchedCall call = new WatchedCall(machine, routine, frame, null);
    call.enter(reporter);
    Object result = statement.get();
    reporter.leave(call, new PrintedValue(result));
    return result;
  }
}
