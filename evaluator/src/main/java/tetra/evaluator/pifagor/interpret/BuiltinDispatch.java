package tetra.evaluator.pifagor.interpret;

import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.builtin.Arithmetic;
import tetra.evaluator.pifagor.builtin.BuiltinError;
import tetra.evaluator.pifagor.builtin.Comparisons;
import tetra.evaluator.pifagor.builtin.Lists;
import tetra.evaluator.pifagor.builtin.Primitives;
import tetra.evaluator.pifagor.builtin.Ranges;
import tetra.evaluator.pifagor.builtin.Types;
import tetra.evaluator.pifagor.value.AsyncList;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.pifagor.value.ErrorConstant;
import tetra.evaluator.pifagor.value.NativeFunction;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.PrintedValue;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.pifagor.value.TypedValue;
import tetra.evaluator.text.ProgramOutput;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.builtin.Primitive;

/** Gives each entry of the language's table its meaning, as a value and as a function. */
public final class BuiltinDispatch {
  private BuiltinDispatch() {}

  public static Object valueOf(Builtin builtin) {
    return switch (builtin) {
      case SIGNAL -> Signal.PLAIN;
      case TRUE -> true;
      case FALSE -> false;
      case MAX_INTEGER -> Integer.MAX_VALUE;
      case MIN_INTEGER -> Integer.MIN_VALUE;
      default ->
          builtin.category() == Builtin.Category.ERROR ? new ErrorConstant(builtin) : builtin;
    };
  }

  /** Whether the function only moves elements about, and so lets failures among them pass. */
  static boolean isStructural(Object function) {
    if (!(function instanceof Builtin builtin)) {
      return function instanceof Integer
          || function instanceof Boolean
          || (function instanceof NativeFunction primitive
              && primitive.primitive() == Primitive.TEXT);
    }
    return switch (builtin) {
      case SIGNAL_TYPE,
          LENGTH,
          TRANSPOSE,
          DUP,
          TO_DATA_LIST,
          TO_PARALLEL_LIST,
          TO_DELAYED_LIST,
          DATALIST_TYPE,
          PARLIST_TYPE,
          DELAYLIST_TYPE ->
          true;
      default -> false;
    };
  }

  /**
   * Applies anything but a user's function to one opened value. May give a {@link BuiltinError}.
   */
  static Object apply(Machine machine, int depth, Object x, Object f, CallSite site) {
    if (f instanceof Builtin builtin) {
      return applyBuiltin(machine, depth, x, builtin, site);
    }
    if (f instanceof Integer position) {
      return x instanceof DataList list
          ? Lists.select(list, position, machine.budget())
          : BuiltinError.WRONG_ARGUMENT;
    }
    if (f instanceof Boolean keeps) {
      return keeps ? x : Signal.PLAIN;
    }
    if (f instanceof UserType type) {
      return convert(machine, depth, x, type, site);
    }
    if (f instanceof NativeFunction primitive) {
      if (primitive.primitive() == Primitive.LINE) {
        machine.beforeInputOrOutput();
      }
      return Primitives.apply(primitive, x, machine.host.world(), machine.budget());
    }
    return f == Signal.NO_CHOICE ? Signal.PLAIN : BuiltinError.NOT_A_FUNCTION;
  }

  private static Object applyBuiltin(
      Machine machine, int depth, Object x, Builtin f, CallSite site) {
    Budget budget = machine.budget();
    BuiltinError wrong = BuiltinError.WRONG_ARGUMENT;
    return switch (f) {
      case PLUS, MINUS, TIMES, DIVIDE, DIVMOD -> Arithmetic.apply(f, x);
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          Comparisons.apply(f, x);
      case LENGTH -> x instanceof DataList list ? list.size : wrong;
      case TRANSPOSE -> x instanceof DataList list ? Lists.transpose(list, budget) : wrong;
      case CHOOSE -> x instanceof DataList list ? Lists.choose(list, budget) : wrong;
      case DUP -> x instanceof DataList list ? Lists.duplicate(list) : wrong;
      case ASYNC -> x instanceof DataList list ? AsyncList.of(list) : wrong;
      case RANGE -> Ranges.apply(x, budget);
      case TO_DATA_LIST, DATALIST_TYPE -> DataLists.of(budget, x);
      case TO_PARALLEL_LIST, PARLIST_TYPE -> x instanceof DataList list ? ParallelList.of(list) : x;
      case TO_DELAYED_LIST, DELAYLIST_TYPE ->
          new Delay(x instanceof DataList list ? list : DataLists.of(budget, x));
      case TYPE -> Types.typeOf(x);
      case INT_TYPE -> Types.toInt(x);
      case FLOAT_TYPE -> Types.toFloat(x);
      case CHAR_TYPE -> Types.toChar(x);
      case BOOL_TYPE -> Types.toBool(x);
      case SIGNAL_TYPE -> Signal.PLAIN;
      case IN ->
          x instanceof DataList list && list.size == 2
              ? test(machine, depth, list.get(0), list.get(1), site)
              : wrong;
      case VALUE -> x instanceof TypedValue typed ? typed.content() : BuiltinError.NOT_WRAPPED;
      case OUT -> print(machine, x);
      case RIGHT_ARROW, LEFT_ARROW, ERROR_TYPE, FUNC_TYPE, SPEC_TYPE -> BuiltinError.NOT_A_FUNCTION;
      case SIGNAL,
          TRUE,
          FALSE,
          MAX_INTEGER,
          MIN_INTEGER,
          ERROR,
          REALERROR,
          INTERROR,
          ZERODIVIDE,
          INTERPRERROR,
          BOUNDERROR,
          BASEFUNCERROR,
          TYPEERROR,
          VALUEERROR ->
          throw new IllegalStateException(f + " has a value of its own");
    };
  }

  private static Object print(Machine machine, Object x) {
    machine.beforeInputOrOutput();
    ProgramOutput.printLine(machine.host.world(), machine.budget(), PrintedValue.asOutput(x));
    return x;
  }

  private static Object test(Machine machine, int depth, Object x, Object type, CallSite site) {
    if (type instanceof UserType userType) {
      Object verdict = Application.apply(machine, depth, x, userType.predicate, site.plain());
      return Calls.openAll(verdict, machine, depth);
    }
    boolean isType = Types.categoryOf(type) == Builtin.Category.TYPE;
    return isType ? (Object) Types.typeOf(x).equals(type) : BuiltinError.WRONG_ARGUMENT;
  }

  private static Object convert(
      Machine machine, int depth, Object x, UserType type, CallSite site) {
    if (x instanceof TypedValue typed && typed.type() == type) {
      return x;
    }
    boolean fits = test(machine, depth, x, type, site) instanceof Boolean truth && truth;
    return fits ? new TypedValue(x, type) : BuiltinError.WRONG_TYPE;
  }
}
