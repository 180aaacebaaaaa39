package tetra.evaluator.u.compile;

import tetra.evaluator.u.interpret.Closure;
import tetra.evaluator.u.interpret.Frames;
import tetra.evaluator.u.interpret.Machine;
import tetra.evaluator.u.interpret.Matcher;
import tetra.evaluator.u.interpret.Node;
import tetra.evaluator.u.interpret.Nodes;
import tetra.evaluator.u.interpret.OperatorNodes;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;

/**
 * What generated code calls. It holds nodes and patterns as plain objects. Each operator has a
 * method of its own, so that the JIT profiles its operand types separately.
 */
public final class RuntimeSupport {
  private RuntimeSupport() {}

  public static int enter(Machine machine, Object code) {
    return machine.enter(code);
  }

  public static boolean matches(Object value, Object[] frame, Machine machine, Object pattern) {
    return ((Matcher) pattern).matches(value, frame);
  }

  public static boolean holds(Object value) {
    return Callable.holds(value);
  }

  public static Object interpret(Object[] frame, Machine machine, Object node) {
    return ((Node) node).compute(machine, frame);
  }

  public static void define(Object[] frame, Machine machine, Object block) {
    ((Nodes.Block) block).define(machine, frame);
  }

  public static Object box(double number) {
    return number;
  }

  public static Object[] outer(Object[] frame) {
    return ((Closure) frame[Frames.CLOSURE]).outer;
  }

  public static Object sequence(Object[] elements) {
    return Seq.of(elements);
  }

  public static Object apply(Object a, Object b, Machine machine, Object step) {
    return ((OperatorNodes.Apply) step).on(machine, a, b);
  }

  public static Object applyLast(Object a, Object b, Machine machine, Object step) {
    return ((OperatorNodes.Apply) step).lastOn(machine, a, b);
  }

  public static Object interpretLast(Object[] frame, Machine machine, Object node) {
    return ((Node) node).result(machine, frame);
  }

  public static Object finish(Object result, Machine machine) {
    return machine.finish(result);
  }

  public static Object remainder(Object a, Object b, Machine machine, Object step) {
    if (a instanceof Double x && b instanceof Double y) {
      double remainder = OperatorNodes.Remainder.of(x, y);
      if (Double.isFinite(remainder)) {
        return remainder;
      }
    }
    return ((OperatorNodes.Remainder) step).inTwoSteps(machine, a, b);
  }

  public static Object calculate(Object a, Object b, Machine machine, Object step) {
    return ((OperatorNodes.Calculate) step).on(machine, a, b);
  }

  public static Object add(Object a, Object b, Machine machine, Object step) {
    return a instanceof Double x && b instanceof Double y
        ? Numbers.of(x + y)
        : calculate(a, b, machine, step);
  }

  public static Object subtract(Object a, Object b, Machine machine, Object step) {
    return a instanceof Double x && b instanceof Double y
        ? Numbers.of(x - y)
        : calculate(a, b, machine, step);
  }

  public static Object multiply(Object a, Object b, Machine machine, Object step) {
    return a instanceof Double x && b instanceof Double y
        ? Numbers.of(x * y)
        : calculate(a, b, machine, step);
  }

  public static Object less(Object a, Object b, Machine machine, Object step) {
    return a instanceof Double x && b instanceof Double y
        ? (Object) (x < y)
        : calculate(a, b, machine, step);
  }

  public static Object greater(Object a, Object b, Machine machine, Object step) {
    return a instanceof Double x && b instanceof Double y
        ? (Object) (x > y)
        : calculate(a, b, machine, step);
  }

  public static Object equal(Object a, Object b, Machine machine, Object step) {
    return a instanceof Double x && b instanceof Double y && !machine.hasOwnEquality()
        ? (Object) (x.doubleValue() == y.doubleValue())
        : calculate(a, b, machine, step);
  }
}
