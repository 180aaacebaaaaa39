package tetra.evaluator.pifagor.builtin;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.Arriving;
import tetra.evaluator.pifagor.value.Char;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.Delayed;
import tetra.evaluator.pifagor.value.ErrorValue;
import tetra.evaluator.pifagor.value.NamedValue;
import tetra.evaluator.pifagor.value.TypedValue;
import tetra.parser.pifagor.builtin.Builtin;

/** {@code type}, and the predefined types as conversions. */
public final class Types {
  private Types() {}

  /** Whether a value is a sign, a function or a type; null for data. */
  public static Builtin.@Nullable Category categoryOf(Object value) {
    if (value instanceof NamedValue named) {
      return named.isType() ? Builtin.Category.TYPE : Builtin.Category.FUNCTION;
    }
    return value instanceof Builtin builtin ? builtin.category() : null;
  }

  public static Object typeOf(Object value) {
    Builtin.Category category = categoryOf(value);
    if (category != null) {
      return switch (category) {
        case SIGN -> Builtin.SPEC_TYPE;
        case FUNCTION -> Builtin.FUNC_TYPE;
        default -> BuiltinError.WRONG_TYPE;
      };
    }
    if (value instanceof Number) {
      return value instanceof Integer ? Builtin.INT_TYPE : Builtin.FLOAT_TYPE;
    }
    if (value instanceof Boolean) {
      return Builtin.BOOL_TYPE;
    }
    if (value instanceof Char) {
      return Builtin.CHAR_TYPE;
    }
    if (value instanceof DataList || value instanceof Arriving) {
      return Builtin.DATALIST_TYPE;
    }
    if (value instanceof TypedValue typed) {
      return typed.type();
    }
    if (value instanceof Delayed) {
      return Builtin.DELAYLIST_TYPE;
    }
    return value instanceof ErrorValue ? Builtin.ERROR_TYPE : Builtin.SIGNAL_TYPE;
  }

  public static Object toInt(Object value) {
    if (value instanceof Double number) {
      return Arithmetic.integer((long) Math.signum(number) * Math.round(Math.abs(number)));
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    if (value instanceof Char character) {
      return character.codePoint();
    }
    return value instanceof Integer ? value : BuiltinError.WRONG_ARGUMENT;
  }

  public static Object toFloat(Object value) {
    Object number = value instanceof Double ? value : toInt(value);
    return number instanceof Integer integer ? (Object) integer.doubleValue() : number;
  }

  public static Object toChar(Object value) {
    if (value instanceof Integer code) {
      boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
      return Character.isValidCodePoint(code) && !surrogate
          ? new Char(code)
          : BuiltinError.OUT_OF_BOUNDS;
    }
    return value instanceof Char ? value : BuiltinError.WRONG_ARGUMENT;
  }

  public static Object toBool(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue() != 0;
    }
    return value instanceof Boolean ? value : BuiltinError.WRONG_ARGUMENT;
  }
}
