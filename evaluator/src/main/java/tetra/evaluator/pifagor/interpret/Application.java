package tetra.evaluator.pifagor.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.builtin.BuiltinError;
import tetra.evaluator.pifagor.builtin.Comparisons;
import tetra.evaluator.pifagor.value.AsyncList;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.pifagor.value.ErrorConstant;
import tetra.evaluator.pifagor.value.ErrorValue;
import tetra.evaluator.pifagor.value.Failure;
import tetra.evaluator.pifagor.value.ListBuilder;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.pifagor.value.SpecialValue;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.tree.ListKind;

/** What {@code x:f} means. The numbers in the comments are those of the reference's rules. */
public final class Application {
  private Application() {}

  /** Whether a user's function takes the value just as it is. Null stands for an integer. */
  public static boolean isOrdinary(@Nullable Object argument) {
    return !(argument instanceof SpecialValue
        || (argument instanceof DataList list && list.faults > 0));
  }

  public static Object apply(
      Machine machine, int depth, Object argument, Object function, CallSite site) {
    // Rule 1.
    Object x = argument instanceof Delay ? Calls.open(argument, machine, depth) : argument;
    Object f = function instanceof Delay ? Calls.open(function, machine, depth) : function;
    // Rules 2 to 4.
    if (f instanceof DataList functions) {
      return Distribution.toDataList(machine, depth, x, functions, site);
    }
    if (x instanceof ParallelList arguments) {
      return Distribution.overArguments(machine, depth, arguments, f, site);
    }
    if (f instanceof ParallelList functions) {
      return Distribution.overFunctions(machine, depth, x, functions, site);
    }
    return handled(machine, depth, x, single(machine, depth, x, f, site), site);
  }

  /** Like {@link #apply}, but may give {@link Calls#TAIL}. */
  public static Object applyInTail(
      Machine machine, int depth, Object argument, Object function, CallSite site) {
    Object x = Calls.open(argument, machine, depth);
    Object f = Calls.open(function, machine, depth);
    if (f instanceof Closure && (isOrdinary(x) || x instanceof Signal)) {
      return Calls.tailCall(machine, f, x, false);
    }
    return apply(machine, depth, x, f, site);
  }

  /** The list that these values make between brackets. Takes the array over. */
  public static Object list(Budget budget, ListKind kind, Object[] items) {
    if (kind != ListKind.PARALLEL) {
      DataList list = DataLists.of(budget, items);
      return kind == ListKind.ASYNC ? AsyncList.of(list) : list;
    }
    ListBuilder builder = new ListBuilder(budget, items.length, false);
    for (Object item : items) {
      builder.add(item);
    }
    return builder.toParallelList();
  }

  private static Object single(Machine machine, int depth, Object x, Object f, CallSite site) {
    // Rule 5.
    if (f == Signal.PLAIN) {
      return x;
    }
    if (machine.metering != null && !(f instanceof Closure)) {
      machine.metering.clock.operation();
    }
    boolean takesAnything =
        f == Builtin.TYPE
            || f == Builtin.OUT
            || f == Signal.NO_CHOICE
            || (f instanceof Boolean truth && !truth);
    // Rule 6.
    if (!takesAnything && (f instanceof Failure || x instanceof Failure)) {
      Failure failure = (Failure) (f instanceof Failure ? f : x);
      return failure.kind() == Builtin.ERROR
          ? failure
          : new Failure(Builtin.ERROR, failure, f, site.place());
    }
    // Rules 7 and 8.
    if (!takesAnything && holdsFault(x) && !takesFault(f, x, site)) {
      return fail(machine, Builtin.ERROR, x, f, site);
    }
    // Rule 9.
    Object result =
        f instanceof Closure closure
            ? Calls.call(machine, depth + 1, closure, x)
            : BuiltinDispatch.apply(machine, depth, x, f, site);
    return result instanceof BuiltinError refusal
        ? fail(machine, refusal.kind(), x, f, site)
        : result;
  }

  private static Failure fail(Machine machine, Builtin kind, Object x, Object f, CallSite site) {
    Failure failure = new Failure(kind, x, f, site.place());
    if (machine.watching != null && site.handler() == null) {
      machine.watching.failed(failure);
    }
    return failure;
  }

  private static boolean holdsFault(Object x) {
    return x instanceof ErrorConstant || (x instanceof DataList list && list.faults > 0);
  }

  private static boolean takesFault(Object f, Object x, CallSite site) {
    return BuiltinDispatch.isStructural(f)
        || (site.handling() && f instanceof Closure)
        || (x instanceof DataList list && Comparisons.takesFaults(f, list));
  }

  /** Gives the result, unless it went wrong and the application has an {@code else}. */
  static Object handled(Machine machine, int depth, Object x, Object result, CallSite site) {
    Closure handler = site.handler();
    if (handler == null) {
      return result;
    }
    boolean describesError =
        result instanceof DataList list && list.faults > 0 && list.get(0) instanceof ErrorConstant;
    if (!((describesError ? ((DataList) result).get(0) : result) instanceof ErrorValue fault)) {
      return result;
    }
    Object report = DataLists.of(machine.budget(), new ErrorConstant(fault.kind()), x);
    return apply(
        machine,
        depth,
        report,
        Calls.call(machine, depth, handler, Signal.PLAIN),
        site.forHandler());
  }
}
