package tetra.evaluator.pifagor.compile.typed;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.builtin.Comparisons;
import tetra.evaluator.pifagor.builtin.Lists;
import tetra.evaluator.pifagor.interpret.Application;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.evaluator.pifagor.interpret.Calls;
import tetra.evaluator.pifagor.interpret.Closure;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.interpret.WrongGuess;
import tetra.evaluator.pifagor.value.AsyncList;
import tetra.evaluator.pifagor.value.Char;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.pifagor.value.IntList;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.RangeList;
import tetra.evaluator.pifagor.value.Signal;
import tetra.parser.pifagor.builtin.Builtin;

/** What typed code calls. A value that is not as expected gives a {@link WrongGuess}. */
public final class TypedSupport {
  /** An integer or the signal is a long: the integer plus this, or below this for the signal. */
  private static final long PRESENT = 1L << 32;

  private TypedSupport() {}

  public static RuntimeException wrongGuess() {
    return new WrongGuess();
  }

  public static int asInt(Object value) {
    if (value instanceof Integer number) {
      return number;
    }
    throw wrongGuess();
  }

  public static double asFloat(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    throw wrongGuess();
  }

  public static double asNumber(Object value) {
    return value instanceof Double number ? number : asInt(value);
  }

  public static boolean asBool(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw wrongGuess();
  }

  public static long asIntOrSignal(Object value) {
    return value == Signal.PLAIN ? 0 : keptIf(asInt(value), 1);
  }

  public static DataList asList(Object value) {
    if (isList(value)) {
      return (DataList) value;
    }
    throw wrongGuess();
  }

  public static Object asOrdinary(Object value) {
    if (Application.isOrdinary(value)) {
      return value;
    }
    throw wrongGuess();
  }

  public static boolean isList(@Nullable Object value) {
    return value instanceof DataList list && list.faults == 0 && !(value instanceof AsyncList);
  }

  public static double finite(double value) {
    if (Math.abs(value) <= Double.MAX_VALUE) {
      return value;
    }
    throw wrongGuess();
  }

  /** Unlike the remainder, the quotient can overflow, and then the whole division fails. */
  public static int divisor(int dividend, int divisor) {
    if (divisor == -1 && dividend == Integer.MIN_VALUE) {
      throw wrongGuess();
    }
    return divisor;
  }

  /** It has no branch, which a filter would mispredict half of the time. */
  public static long keptIf(int value, int truth) {
    return (value & (PRESENT - 1)) | (long) truth << 32;
  }

  /** Stores the value after so many others, and gives the new count. */
  public static int keepUnlessSignal(long value, int[] results, int count) {
    results[count] = (int) value;
    return count + (int) (value >>> 32);
  }

  public static int keep(int value, int[] results, int count) {
    results[count] = value;
    return count + 1;
  }

  public static Object boxInt(int value) {
    return value;
  }

  public static Object boxFloat(double value) {
    return value;
  }

  public static Object boxBool(boolean value) {
    return value;
  }

  /** As {@code CompiledCode} gives a result. */
  public static @Nullable Object returnInt(int value, Machine machine) {
    machine.number = value;
    return null;
  }

  public static @Nullable Object returnIntOrSignal(long value, Machine machine) {
    return value < PRESENT ? Signal.PLAIN : returnInt((int) value, machine);
  }

  public static @Nullable Object returnAny(Object value, Machine machine) {
    return machine.unboxed(value);
  }

  public static int intAt(DataList list, int index) {
    return list instanceof IntList ints ? ints.intAt(index) : asInt(list.get(index));
  }

  public static Object valueAt(DataList list, int index) {
    return list.get(index);
  }

  public static DataList slice(DataList list, int from, int size) {
    return size == list.size ? list : list.slice(from, from + size);
  }

  public static DataList without(DataList list, int position, Machine machine) {
    if (position >= 0) {
      throw wrongGuess();
    }
    return asList(Lists.select(list, position, machine.budget()));
  }

  public static DataList range(int low, int high) {
    return new RangeList(low, 1, Budget.length((long) high - low + 1));
  }

  public static Object spread(DataList list) {
    return ParallelList.of(list);
  }

  public static DataList intPair(int first, int second) {
    return IntList.of(first, second);
  }

  public static DataList pair(Object first, Object second, Machine machine) {
    return DataLists.of(machine.budget(), first, second);
  }

  public static DataList prepend(Object element, DataList list, Machine machine) {
    return DataLists.extended(machine.budget(), list, element, true);
  }

  public static DataList append(DataList list, Object element, Machine machine) {
    return DataLists.extended(machine.budget(), list, element, false);
  }

  public static DataList list(Object[] parts, Machine machine) {
    return DataLists.of(machine.budget(), parts);
  }

  public static boolean compare(Object left, Object right, Builtin operator) {
    if (operator == Builtin.EQUAL && left instanceof Char a && right instanceof Char b) {
      return a.codePoint() == b.codePoint();
    }
    return asBool(Comparisons.onPair(operator, left, right));
  }

  /** The function is predefined, calls nothing and has no effect. */
  public static Object apply(Object argument, Object function, Machine machine, CallSite site) {
    return Application.apply(machine, 0, argument, function, site);
  }

  public static void poll(Machine machine, int depth, CodeUnit unit) {
    Calls.poll(machine, depth, unit);
  }

  public static Object closure(Object[] captured, CodeUnit unit) {
    return Closure.define(unit, false, captured);
  }

  public static Object fork(Object function, Object argument, Machine machine, int depth) {
    return Calls.interpretWithoutEffects(machine, depth, (Closure) function, argument);
  }
}
