package tetra.evaluator.pifagor.builtin;

import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.pifagor.value.IntList;
import tetra.evaluator.pifagor.value.RepeatedList;
import tetra.parser.pifagor.builtin.Builtin;

/** {@code + - * / %} on numbers and Booleans. */
public final class Arithmetic {
  private Arithmetic() {}

  public static boolean isOperator(Builtin function) {
    return function == Builtin.PLUS
        || function == Builtin.MINUS
        || function == Builtin.TIMES
        || function == Builtin.DIVIDE
        || function == Builtin.DIVMOD;
  }

  public static Object apply(Builtin operator, Object argument) {
    if (argument instanceof DataList list) {
      return list.size == 2 ? onPair(operator, list.get(0), list.get(1)) : onBools(operator, list);
    }
    if (argument instanceof Boolean) {
      return onBools(operator, new RepeatedList(argument, 1));
    }
    if (argument instanceof Number && operator == Builtin.PLUS) {
      return argument;
    }
    if (argument instanceof Integer number && operator == Builtin.MINUS) {
      return integer(-(long) number);
    }
    if (argument instanceof Double number && operator == Builtin.MINUS) {
      return -number;
    }
    return BuiltinError.WRONG_ARGUMENT;
  }

  public static Object onPair(Builtin operator, Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return onFloats(operator, a, b);
    }
    if (left instanceof Integer a && right instanceof Integer b) {
      return onInts(operator, a, b);
    }
    if (left instanceof Number a && right instanceof Number b) {
      return onFloats(operator, a.doubleValue(), b.doubleValue());
    }
    if (left instanceof Boolean && right instanceof Boolean) {
      return onBools(operator, DataLists.pair(left, right));
    }
    return BuiltinError.WRONG_ARGUMENT;
  }

  /** The exact result of {@code +}, {@code -} or {@code *}, which may not fit an integer. */
  public static long exact(Builtin operator, long a, long b) {
    if (operator == Builtin.TIMES) {
      return a * b;
    }
    return operator == Builtin.PLUS ? a + b : a - b;
  }

  private static Object onInts(Builtin operator, int a, int b) {
    if (operator == Builtin.DIVIDE) {
      return onFloats(operator, a, b);
    }
    if (operator != Builtin.DIVMOD) {
      return integer(exact(operator, a, b));
    }
    if (b == 0) {
      return BuiltinError.ZERO_DIVISOR;
    }
    return a == Integer.MIN_VALUE && b == -1
        ? BuiltinError.INTEGER_OVERFLOW
        : IntList.of(a / b, a % b);
  }

  // A chain of tests, unlike a switch, folds away where compiled code passes a known operator.
  public static Object onFloats(Builtin operator, double a, double b) {
    if (operator == Builtin.PLUS) {
      return real(a + b);
    }
    if (operator == Builtin.MINUS) {
      return real(a - b);
    }
    if (operator == Builtin.TIMES) {
      return real(a * b);
    }
    if (operator == Builtin.DIVIDE) {
      return b == 0 ? BuiltinError.ZERO_DIVISOR : real(a / b);
    }
    return BuiltinError.WRONG_ARGUMENT;
  }

  private static Object onBools(Builtin operator, DataList list) {
    int trues = 0;
    for (int i = 0; i < list.size; i++) {
      if (!(list.get(i) instanceof Boolean truth)) {
        return BuiltinError.WRONG_ARGUMENT;
      }
      trues += truth ? 1 : 0;
    }
    if (list.size == 0) {
      return BuiltinError.WRONG_ARGUMENT;
    }
    return switch (operator) {
      case PLUS -> trues > 0;
      case TIMES -> trues == list.size;
      case MINUS -> list.size == 1 ? trues == 0 : trues % 2 == 1;
      default -> BuiltinError.WRONG_ARGUMENT;
    };
  }

  static Object integer(long value) {
    return value == (int) value ? (Object) (int) value : BuiltinError.INTEGER_OVERFLOW;
  }

  static Object real(double value) {
    return Double.isFinite(value) ? (Object) value : BuiltinError.NOT_FINITE;
  }
}
