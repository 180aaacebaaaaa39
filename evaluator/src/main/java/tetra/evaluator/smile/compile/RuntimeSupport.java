package tetra.evaluator.smile.compile;

import tetra.evaluator.smile.builtin.Builtins;
import tetra.evaluator.smile.builtin.Containers;
import tetra.evaluator.smile.builtin.ZippedRows;
import tetra.evaluator.smile.interpret.CompilationUnit;
import tetra.evaluator.smile.interpret.Delay;
import tetra.evaluator.smile.interpret.FunctionValue;
import tetra.evaluator.smile.interpret.Machine;
import tetra.evaluator.smile.value.NamedValue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.parser.smile.tree.Char;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/** What compiled code calls for small steps. Each is short enough for the JIT to inline. */
public final class RuntimeSupport {
  private RuntimeSupport() {}

  public static Object boxInt(int value) {
    return value;
  }

  public static Object boxFloat(double value) {
    return value;
  }

  public static Object boxBool(boolean value) {
    return value;
  }

  public static int toInt(Object value) {
    return (Integer) value;
  }

  public static double toFloat(Object value) {
    return (Double) value;
  }

  public static boolean toBool(Object value) {
    return (Boolean) value;
  }

  public static int codePoint(Object character) {
    return ((Char) character).codePoint();
  }

  public static Object wrap(Object content, Type type) {
    return new NamedValue(type, content);
  }

  public static Object unwrap(Object value) {
    return ((NamedValue) value).content();
  }

  public static int intAt(Machine machine, int depth, Object row, int position, Location place) {
    if (row instanceof int[] ints && position >= 0 && position < ints.length) {
      return ints[position];
    }
    return (Integer) Delay.open(objectAt(machine, row, position, place), machine, depth);
  }

  public static double floatAt(
      Machine machine, int depth, Object row, int position, Location place) {
    if (row instanceof double[] floats && position >= 0 && position < floats.length) {
      return floats[position];
    }
    return (Double) Delay.open(objectAt(machine, row, position, place), machine, depth);
  }

  public static Object objectAt(Machine machine, Object row, int position, Location place) {
    if (row instanceof Object[] objects && position >= 0 && position < objects.length) {
      return objects[position];
    }
    return Containers.element(machine, row, position, place);
  }

  public static void setInt(Object row, int position, int value) {
    ((int[]) row)[position] = value;
  }

  public static void setFloat(Object row, int position, double value) {
    ((double[]) row)[position] = value;
  }

  public static void setObject(Object row, int position, Object value) {
    ((Object[]) row)[position] = value;
  }

  public static Object captured(Object[] slots, int slot) {
    return slots[slot];
  }

  /** {@code row:{(low, high):..}}, without making the range. */
  public static Object slice(
      Machine machine, Object row, int low, int high, Location range, Location place) {
    machine.poll(0);
    if (low < 0 || high < low || high >= Rows.length(row)) {
      Builtins.requireDirection((double) high - low, 1, range);
      throw RuntimeErrors.outOfBounds(
          place, low < 0 ? low : Math.max(low, Rows.length(row)), Rows.length(row));
    }
    return Rows.shared(row, low, high + 1);
  }

  public static Object inside(Object value) {
    return NamedValue.inside(value);
  }

  public static Object closure(CompilationUnit unit, Object[] captured) {
    return FunctionValue.of(unit, captured);
  }

  public static Object callValue(Object function, Machine machine, int depth, Object argument) {
    return ((FunctionValue) function).call(machine, depth, argument);
  }

  public static int position(Object container, Object selector, Location place) {
    return Containers.position(container, selector, place);
  }

  public static void requireOne(int count, Location place) {
    if (count != 1) {
      throw RuntimeErrors.notOneTrue(place, count);
    }
  }

  public static Object side(Object pairs, int side) {
    return side == 0 ? ((ZippedRows) pairs).left() : ((ZippedRows) pairs).right();
  }
}
