package tetra.evaluator.smile.interpret;

import tetra.evaluator.smile.value.FunctionIdentity;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.text.Location;

/** A value of a function type. It prints as its name. */
public abstract class FunctionValue implements FunctionIdentity {
  public static final Object[] NO_CAPTURES = {};

  /** The {@code depth} is the caller's. */
  public abstract Object call(Machine machine, int depth, Object argument);

  public static FunctionValue of(CompilationUnit unit, Object[] captured) {
    return new FunctionValue() {
      @Override
      public Object call(Machine machine, int depth, Object argument) {
        return unit.call(machine, depth, captured, argument);
      }

      @Override
      public Object origin() {
        return unit.routine.kind() == Routine.Kind.FUNCTION_TERM
            ? unit.routine
            : unit.routine.name();
      }

      @Override
      public String toString() {
        return unit.routine.name();
      }
    };
  }

  /** A symbol that was made to fit a function type at {@code place}. */
  static FunctionValue of(Coercion.ToFunction symbol, Location place) {
    return new FunctionValue() {
      @Override
      public Object call(Machine machine, int depth, Object argument) {
        // One call deeper, since the symbol may be a transform and is not done when that is.
        Object result =
            Operations.apply(
                machine, depth + 1, symbol.operation(), argument, symbol.symbol(), place);
        return Operations.coerce(machine, depth, symbol.result(), result, place);
      }

      @Override
      public Object origin() {
        return symbol.symbol().spelling();
      }

      @Override
      public String toString() {
        return symbol.symbol().spelling();
      }
    };
  }
}
