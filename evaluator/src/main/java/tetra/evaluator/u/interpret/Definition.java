package tetra.evaluator.u.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.evaluator.u.value.PrintedValue;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.util.CodeExcerpts;

/** A definition that is ready to run. Its uses may be lowered before its content is. */
public final class Definition {
  public record Equation(Matcher pattern, Node value, Location place, List<Slot> names) {}

  /**
   * The slots of its names, or one spare slot. They show whether it is unevaluated, being evaluated
   * or done.
   */
  private final int[] marks;

  private List<Definition> locals = List.of();
  private List<Equation> equations = List.of();

  public Definition(int[] marks) {
    this.marks = marks;
  }

  public void fill(List<Definition> ownLocals, List<Equation> ownEquations) {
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

  public void evaluate(Machine machine, Object[] frame) {
    mark(frame, Frames.PENDING);
    try {
      evaluateAll(locals, machine, frame);
      for (int i = 0; i < equations.size(); i++) {
        solve(equations.get(i), machine, frame);
      }
    } catch (UnboundName | Stop unfinished) {
      // The frame may outlive the call or the evaluation that asked.
      mark(frame, null);
      throw unfinished;
    }
  }

  private static void solve(Equation equation, Machine machine, Object[] frame) {
    Object value = equation.value().value(machine, frame);
    if (!equation.pattern().matches(value, frame)) {
      String pattern = CodeExcerpts.line(equation.place().source(), equation.place().span(), 40);
      throw new Stop(
          Outcome.Status.FAILED,
          Message.of("u-run.mismatch", pattern, PrintedValue.brief(value)),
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
