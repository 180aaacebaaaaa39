package tetra.evaluator.smile.ready;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.smile.value.FunctionIdentity;
import tetra.parser.smile.tree.typed.Routine;

/** A function of the program as a value. It prints as its name. */
final class UserFunction implements FunctionIdentity {
  final Routine routine;

  /** Values, or cells for them. */
  final Object[] captured;

  /** For a function term, the scope that made it. */
  final @Nullable Scope maker;

  UserFunction(Routine routine, Object[] captured, @Nullable Scope maker) {
    this.routine = routine;
    this.captured = captured;
    this.maker = maker;
  }

  @Override
  public Object origin() {
    return routine.kind() == Routine.Kind.FUNCTION_TERM ? routine : routine.name();
  }

  @Override
  public String toString() {
    return routine.name();
  }
}
