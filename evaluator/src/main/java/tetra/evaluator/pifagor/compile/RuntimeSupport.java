package tetra.evaluator.pifagor.compile;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.builtin.Arithmetic;
import tetra.evaluator.pifagor.builtin.BuiltinError;
import tetra.evaluator.pifagor.builtin.Comparisons;
import tetra.evaluator.pifagor.builtin.Lists;
import tetra.evaluator.pifagor.interpret.Application;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.evaluator.pifagor.interpret.Calls;
import tetra.evaluator.pifagor.interpret.Closure;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.Delay;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.interpret.Node;
import tetra.evaluator.pifagor.value.AsyncList;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.pifagor.value.IntList;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.StoredList;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.tree.ListKind;

/**
 * What generated code calls. Values come and go as {@link CompiledCode} describes. The methods are
 * small so that the JIT inlines them, and leave all that is rare to {@link Application}.
 */
public final class RuntimeSupport {
  // The JIT follows a comparison with these into the branch that made the value; unboxing hides it.
  private static final Object TRUE = true;
  private static final Object FALSE = false;

  /** Stands for a float that is kept unboxed beside it. It is a float itself, to tests of type. */
  static final Object FLOAT = Double.NaN;

  /** Up to this depth a tail call may use the stack, which is faster than returning to make it. */
  static final int SHALLOW = 200;

  private RuntimeSupport() {}

  public static Object box(@Nullable Object reference, int number) {
    return reference == null ? (Object) number : reference;
  }

  public static @Nullable Object captured(Machine machine, Object[] captured, int index) {
    return machine.unboxed(captured[index]);
  }

  public static boolean isOwnerOf(@Nullable Object value, Object[] captured) {
    return value instanceof Closure closure && closure.captured == captured;
  }

  public static @Nullable Object constant(Machine machine, Node.ReadConstant read) {
    return machine.unboxed(read.constant().get(read.place()));
  }

  public static Object pair(
      @Nullable Object left,
      int leftNumber,
      @Nullable Object right,
      int rightNumber,
      Machine machine) {
    if (left == null && right == null) {
      return IntList.of(leftNumber, rightNumber);
    }
    return DataLists.of(machine.budget(), box(left, leftNumber), box(right, rightNumber));
  }

  public static Object list(Object[] items, Machine machine, ListKind kind) {
    return Application.list(machine.budget(), kind, items);
  }

  public static Object delay(Object[] captured, CodeUnit unit) {
    return new Delay(new Closure(unit, captured));
  }

  public static Object lambda(Object[] captured, Node.Lambda lambda) {
    return Closure.define(lambda.unit(), lambda.type(), captured);
  }

  public static CallSite guardedSite(Object[] captured, Node.Guarded guarded) {
    return guarded.site().guardedBy(new Closure(guarded.handler(), captured));
  }

  public static @Nullable Object apply(
      Object argument, Object function, Machine machine, int depth, CallSite site) {
    return machine.unboxed(Application.apply(machine, depth, argument, function, site));
  }

  public static @Nullable Object applyInTail(
      Object argument, Object function, Machine machine, int depth, CallSite site) {
    return machine.unboxed(Application.applyInTail(machine, depth, argument, function, site));
  }

  public static boolean isCall(@Nullable Object argument, @Nullable Object function) {
    return function instanceof Closure && Application.isOrdinary(argument);
  }

  public static @Nullable Object call(
      @Nullable Object argument, int number, Object function, Machine machine, int depth) {
    return finish(
        Calls.enter(machine, depth + 1, (Closure) function, argument, number), machine, depth);
  }

  public static @Nullable Object callInTail(
      @Nullable Object argument, int number, Object function, Machine machine, int depth) {
    return depth < SHALLOW
        ? Calls.enter(machine, depth + 1, (Closure) function, argument, number)
        : Calls.tailCall(machine, function, box(argument, number), false);
  }

  /** The element at a position, or {@link Calls#TAIL} if that needs the general rules. */
  public static @Nullable Object element(@Nullable Object argument, int position, Machine machine) {
    if (argument instanceof IntList list && position > 0 && position <= list.size) {
      machine.number = list.intAt(position - 1);
      return null;
    }
    if (argument instanceof DataList list && position > 0 && position <= list.size) {
      return machine.unboxed(list.get(position - 1));
    }
    return Calls.TAIL;
  }

  public static @Nullable Object withoutFirst(@Nullable Object argument) {
    return argument instanceof DataList list && !(list instanceof AsyncList)
        ? Lists.between(list, 2, list.size)
        : null;
  }

  public static @Nullable Object between(@Nullable Object argument, int low, int high) {
    return Lists.between(argument, low, high);
  }

  /** {@code argument:position} if that drops the last element, or else null. */
  public static @Nullable Object withoutLast(@Nullable Object argument, int position) {
    return argument instanceof StoredList list && position < 0 && position == -list.size
        ? list.slice(0, list.size - 1)
        : null;
  }

  /** {@code argument:[]}, or null unless that is a parallel list. */
  public static @Nullable Object spread(@Nullable Object argument) {
    return argument instanceof DataList list && list.size > 1 ? ParallelList.of(list) : null;
  }

  /** Whether {@link #element} gives each of just so many elements. */
  public static boolean isStored(@Nullable Object argument, int size) {
    return argument instanceof StoredList list && list.size == size;
  }

  /** Negative unless the argument is a data list. */
  public static int length(@Nullable Object argument) {
    return argument instanceof DataList list ? list.size : -1;
  }

  public static @Nullable Object not(@Nullable Object operand) {
    return operand == TRUE ? FALSE : operand == FALSE ? TRUE : null;
  }

  public static @Nullable Object and(@Nullable Object left, @Nullable Object right) {
    return left == TRUE && isTruth(right) ? right : left == FALSE && isTruth(right) ? FALSE : null;
  }

  public static @Nullable Object or(@Nullable Object left, @Nullable Object right) {
    return left == FALSE && isTruth(right) ? right : left == TRUE && isTruth(right) ? TRUE : null;
  }

  private static boolean isTruth(@Nullable Object value) {
    return value == TRUE || value == FALSE;
  }

  public static double floatOf(Object value) {
    return (Double) value;
  }

  public static Object newFloat(double value) {
    return value;
  }

  public static @Nullable Object boxFloat(@Nullable Object reference, double value) {
    return reference == FLOAT ? (Object) value : reference;
  }

  public static boolean isFinite(double value) {
    return Double.isFinite(value);
  }

  public static Object compareFloats(double left, double right, Builtin operator) {
    return Comparisons.onFloats(operator, left, right) ? TRUE : FALSE;
  }

  public static @Nullable Object arithmetic(
      @Nullable Object left,
      int leftNumber,
      @Nullable Object right,
      int rightNumber,
      Builtin operator,
      Machine machine,
      CallSite site) {
    Object a = box(left, leftNumber);
    Object b = box(right, rightNumber);
    Object result = Arithmetic.onPair(operator, a, b);
    return machine.unboxed(
        result instanceof BuiltinError ? onList(a, b, operator, machine, site) : result);
  }

  public static Object compare(
      @Nullable Object left,
      int leftNumber,
      @Nullable Object right,
      int rightNumber,
      Builtin operator,
      Machine machine,
      CallSite site) {
    Object a = box(left, leftNumber);
    Object b = box(right, rightNumber);
    Object result = Comparisons.onPair(operator, a, b);
    return result instanceof BuiltinError ? onList(a, b, operator, machine, site) : result;
  }

  /** An operator calls nothing, so the depth does not matter. */
  private static Object onList(
      Object left, Object right, Builtin operator, Machine machine, CallSite site) {
    return Application.apply(
        machine, 0, DataLists.of(machine.budget(), left, right), operator, site);
  }

  public static boolean isOrdinary(@Nullable Object argument) {
    return Application.isOrdinary(argument);
  }

  public static @Nullable Object finish(@Nullable Object result, Machine machine, int depth) {
    return Calls.finish(result, machine, depth + 1);
  }

  public static @Nullable Object open(Object value, Machine machine, int depth) {
    return machine.unboxed(Calls.openAll(value, machine, depth));
  }

  public static @Nullable Object openInTail(Object value, Machine machine, int depth) {
    return machine.unboxed(Calls.openInTail(value, machine, depth));
  }

  /** A new window for a rare path to keep, so that the JIT need not allocate the common one. */
  public static Object detached(Object value) {
    return value instanceof StoredList list ? list.slice(0, list.size) : value;
  }

  public static @Nullable Object interpret(
      Object argument, Object[] captured, CodeUnit unit, Machine machine, int depth) {
    return Calls.interpret(machine, depth, new Closure(unit, captured), argument);
  }
}
