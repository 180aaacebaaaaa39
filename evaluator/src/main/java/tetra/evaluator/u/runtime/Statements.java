package tetra.evaluator.u.runtime;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Outcome;
import tetra.evaluator.Stop;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Printed;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.u.Step;
import tetra.parser.u.Variable;
import tetra.parser.u.tree.Statement;

/** Runs top-level statements. */
public final class Statements {
  /** The values of the names that a statement does not bind itself. */
  public interface Names {
    @Nullable Object valueOf(String name, Step step);
  }

  private final Machine machine;
  private final Names names;

  public Statements(Machine machine, Names names) {
    this.machine = machine;
    this.names = names;
  }

  /** The value of a step that shows an expression. */
  public Object show(Step step) {
    Statement.Show show = (Statement.Show) step.statement();
    Lowering lowering = new Lowering(step, names, machine.tracing != null);
    Node node = lowering.pause(show.span(), show.expression());
    Object[] frame = new Object[lowering.layout().size()];
    return machine.tracing == null
        ? node.value(machine, frame)
        : machine.tracing.call(routine(step), frame, () -> node.value(machine, frame));
  }

  /** The values that a defining step gives to its names. */
  public Map<Variable, Object> define(Step step) {
    Lowering lowering = new Lowering(step, names, machine.tracing != null);
    Definition definition = lowering.global(((Statement.Define) step.statement()).declaration());
    Object[] frame = new Object[lowering.layout().size()];
    if (machine.tracing == null) {
      definition.evaluate(machine, frame);
    } else {
      machine.tracing.call(
          routine(step),
          frame,
          () -> {
            definition.evaluate(machine, frame);
            return step.globals().size() == 1 ? frame[Frames.FIRST_VARIABLE] : Undefined.VALUE;
          });
    }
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
          Message.of("u-run.call", place.text(), Printed.brief(function)),
          place);
    }
    return new Site(place).apply(machine, callable, argument);
  }

  private static Routine routine(Step step) {
    String name = step.globals().size() == 1 ? step.globals().get(0).name() : null;
    return new Routine(name, step.source().at(step.statement().span()), step, 0, null);
  }
}
