package tetra.evaluator.smile.builtin;

import tetra.evaluator.smile.value.FunctionIdentity;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.evaluator.text.FloatText;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.tree.Char;
import tetra.parser.smile.type.SymbolValue;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/**
 * Arithmetic, comparison and conversion of atoms. Compiled code calls the methods that can fail.
 */
public final class Numbers {
  private Numbers() {}

  public static int quotient(int a, int b, Location place) {
    if (b == 0) {
      throw RuntimeErrors.of(place, "zero-division");
    }
    return a / b;
  }

  public static int remainder(int a, int b, Location place) {
    if (b == 0) {
      throw RuntimeErrors.of(place, "zero-division");
    }
    return a % b;
  }

  public static double ratio(double a, double b, Location place) {
    if (b == 0) {
      throw RuntimeErrors.of(place, "zero-division");
    }
    return finite(a / b, place);
  }

  public static double finite(double result, Location place) {
    if (!(Math.abs(result) <= Double.MAX_VALUE)) {
      throw RuntimeErrors.of(place, "real");
    }
    return result;
  }

  public static double sqrt(double x, Location place) {
    if (x < 0) {
      throw RuntimeErrors.of(place, "real.root", FloatText.of(x));
    }
    return Math.sqrt(x);
  }

  public static double exp(double x, Location place) {
    return finite(StrictMath.exp(x), place);
  }

  public static double log(double x, Location place) {
    if (x <= 0) {
      throw RuntimeErrors.of(place, "real.logarithm", FloatText.of(x));
    }
    return StrictMath.log(x);
  }

  public static double pow(double x, double y, Location place) {
    double power = StrictMath.pow(x, y);
    if (Double.isNaN(power) || (x == 0 && y < 0)) {
      throw RuntimeErrors.of(place, "real.power", FloatText.of(x), FloatText.of(y));
    }
    return finite(power, place);
  }

  public static int floor(double x, Location place) {
    return truncate(Math.floor(x), place);
  }

  public static int truncate(double number, Location place) {
    if (number <= Integer.MIN_VALUE - 1.0 || number >= Integer.MAX_VALUE + 1.0) {
      throw RuntimeErrors.of(place, "integer", FloatText.of(number));
    }
    return (int) number;
  }

  public static Object convert(Type target, Object data, Location place) {
    if (target == Type.INT) {
      return data instanceof Double number ? truncate(number, place) : ordinal(data);
    }
    int number = (Integer) data;
    if (target != Type.CHAR) {
      return target == Type.BOOL ? (Object) (number != 0) : (Object) (double) number;
    }
    if (!Character.isValidCodePoint(number)
        || (number >= Character.MIN_SURROGATE && number <= Character.MAX_SURROGATE)) {
      throw RuntimeErrors.of(place, "bound.character", number);
    }
    return new Char(number);
  }

  private static int ordinal(Object atom) {
    return atom instanceof Integer number
        ? number
        : atom instanceof Char character ? character.codePoint() : (Boolean) atom ? 1 : 0;
  }

  static Object unary(Builtin builtin, Object x, Location place) {
    return switch (builtin) {
      case INCREMENT -> (Integer) x + 1;
      case DECREMENT -> (Integer) x - 1;
      case SIN -> StrictMath.sin((Double) x);
      case COS -> StrictMath.cos((Double) x);
      case ABS ->
          x instanceof Integer number ? (Object) Math.abs(number) : (Object) Math.abs((Double) x);
      case SQRT -> sqrt((Double) x, place);
      case EXP -> exp((Double) x, place);
      case LOG -> log((Double) x, place);
      case FLOOR -> floor((Double) x, place);
      case MINUS, NOT ->
          x instanceof Integer number
              ? (Object) (-number)
              : x instanceof Double number ? (Object) (-number) : (Object) !(Boolean) x;
      default -> x;
    };
  }

  static Object binary(Builtin builtin, Object a, Object b, Location place) {
    return switch (builtin) {
      case EQUAL -> equal(a, b);
      case NOT_EQUAL -> !equal(a, b);
      case LESS -> less(a, b);
      case GREATER -> less(b, a);
      case LESS_OR_EQUAL -> !less(b, a);
      case GREATER_OR_EQUAL -> !less(a, b);
      default ->
          a instanceof Integer x
              ? integers(builtin, x, (Integer) b, place)
              : a instanceof Double x
                  ? (Object) floats(builtin, x, (Double) b, place)
                  : (Object) booleans(builtin, (Boolean) a, (Boolean) b);
    };
  }

  private static boolean less(Object a, Object b) {
    return a instanceof Double x ? x < (Double) b : ordinal(a) < ordinal(b);
  }

  private static boolean equal(Object a, Object b) {
    return a instanceof Double x
        ? x.doubleValue() == ((Double) b).doubleValue()
        : identity(a).equals(identity(b));
  }

  private static Object identity(Object value) {
    if (value instanceof Char character) {
      return character.codePoint();
    }
    return value instanceof SymbolValue word
        ? word.spelling()
        : value instanceof FunctionIdentity function ? function.origin() : value;
  }

  private static Object integers(Builtin builtin, int a, int b, Location place) {
    return switch (builtin) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      case DIVIDE -> quotient(a, b, place);
      case REMAINDER -> remainder(a, b, place);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case DIVMOD -> new int[] {quotient(a, b, place), a % b};
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private static double floats(Builtin builtin, double a, double b, Location place) {
    return switch (builtin) {
      case PLUS -> finite(a + b, place);
      case MINUS -> finite(a - b, place);
      case TIMES -> finite(a * b, place);
      case DIVIDE -> ratio(a, b, place);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case POW -> pow(a, b, place);
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private static boolean booleans(Builtin builtin, boolean a, boolean b) {
    return builtin == Builtin.PLUS ? a || b : builtin == Builtin.MINUS ? a != b : a && b;
  }
}
