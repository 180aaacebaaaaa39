package tetra.evaluator.u.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Outcome;
import tetra.evaluator.Stop;
import tetra.evaluator.u.value.Printed;
import tetra.parser.analysis.Excerpts;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** A definition that is ready to run. Its uses may be lowered before its content is. */
final class Definition {
  record Equation(Matcher pattern, Node value, Location place, List<Slot> names) {}

  /**
   * The slots of its names, or one spare slot. They show whether it is unevaluated, being evaluated
   * or done.
   */
  private final int[] marks;

  private List<Definition> locals = List.of();
  private List<Equation> equations = List.of();

  Definition(int[] marks) {
    this.marks = marks;
  }

  void fill(List<Definition> ownLocals, List<Equation> ownEquations) {
    locals = ownLocals;
    equations = ownEquations;
  }

  static void evaluateAll(List<Definition> definitions, Machine machine, Object[] frame) {
    // An inherited guard runs more than once in one frame.
    for (int i = 0; i < definitions.size(); i++) {
      definitions.get(i).mark(frame, null);
    }
    for (int i = 0; i < definitions.size(); i++) {
      Definition definition = definitions.get(i);
      if (frame[definition.marks[0]] == null) {
        definition.evaluate(machine, frame);
      }
    }
  }

  void evaluate(Machine machine, Object[] frame) {
    mark(frame, Frames.PENDING);
    try {
      evaluateAll(locals, machine, frame);
      for (int i = 0; i < equations.size(); i++) {
        solve(equations.get(i), machine, frame);
      }
    } catch (Unbound | Stop unfinished) {
      // The frame may outlive the call or the evaluation that asked.
      mark(frame, null);
      throw unfinished;
    }
  }

  private static void solve(Equation equation, Machine machine, Object[] frame) {
    Object value = equation.value().value(machine, frame);
    if (!equation.pattern().matches(value, frame)) {
      String pattern = Excerpts.line(equation.place().source(), equation.place().span(), 40);
      throw new Stop(
          Outcome.Status.FAILED,
          Message.of("u-run.mismatch", pattern, Printed.brief(value)),
          equation.place());
    }
    if (machine.reporter != null) {
      WatchedCall.reportBound(machine, equation.names(), frame);
    }
  }

  private void mark(@Nullable Object[] frame, @Nullable Object state) {
    for (int index : marks) {
      frame[index] = state;
    }
  }
}
