package tetra.evaluator.smile.runtime;

import tetra.evaluator.smile.value.FunctionIdentity;
import tetra.parser.smile.checked.Coercion;
import tetra.parser.smile.checked.Routine;
import tetra.parser.text.Location;

/** A value of a function type. It prints as its name. */
public abstract class Function implements FunctionIdentity {
  public static final Object[] NO_CAPTURES = {};

  /** The {@code depth} is the caller's. */
  public abstract Object call(Machine machine, int depth, Object argument);

  public static Function of(Unit unit, Object[] captured) {
    return new Function() {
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
  static Function of(Coercion.ToFunction symbol, Location place) {
    return new Function() {
      @Override
      public Object call(Machine machine, int depth, Object argument) {
        Object result =
            Operations.apply(machine, depth, symbol.operation(), argument, symbol.symbol(), place);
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
