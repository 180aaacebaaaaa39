package tetra.evaluator.pifagor.builtin;

import java.util.function.DoubleUnaryOperator;
import tetra.evaluator.host.World;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.NativeFunction;

/** The primitives beneath the library. */
public final class Primitives {
  private Primitives() {}

  /** May give a {@link BuiltinError}. */
  public static Object apply(NativeFunction function, Object x, World world, Budget budget) {
    BuiltinError wrong = BuiltinError.WRONG_ARGUMENT;
    return switch (function.primitive()) {
      case CHECK -> ArgumentChecks.meets(x, function.need(), budget) ? 1 : 2;
      case CHECK_VERDICTS -> ArgumentChecks.hasVerdicts((DataList) x, budget) ? 1 : 2;
      case REFUSE, REFUSE_VERDICTS -> wrong;
      case OVERFLOW -> overflowOf((DataList) x, budget);
      case SQRT -> real(x, StrictMath::sqrt);
      case EXP -> real(x, StrictMath::exp);
      case LOG -> real(x, StrictMath::log);
      case SIN -> real(x, StrictMath::sin);
      case COS -> real(x, StrictMath::cos);
      case FLOOR ->
          x instanceof Number number
              ? Arithmetic.integer((long) Math.floor(number.doubleValue()))
              : wrong;
      case POW ->
          x instanceof DataList pair
                  && pair.size == 2
                  && pair.get(0) instanceof Number base
                  && pair.get(1) instanceof Number exponent
              ? power(base, exponent)
              : wrong;
      case BEFORE -> DeepComparison.isBefore(((DataList) x).get(0), ((DataList) x).get(1), budget);
      case EQUAL ->
          x instanceof DataList pair && pair.size == 2
              ? (Object) DeepComparison.areEqual(pair.get(0), pair.get(1), budget)
              : wrong;
      case TEXT -> Texts.of(x, budget);
      case NUMBER -> Texts.number(x, budget);
      case LINE -> Texts.readLine(world, budget);
    };
  }

  private static Object real(Object x, DoubleUnaryOperator function) {
    return x instanceof Number number
        ? Arithmetic.real(function.applyAsDouble(number.doubleValue()))
        : BuiltinError.WRONG_ARGUMENT;
  }

  private static Object power(Number base, Number exponent) {
    // A power of two integers is exact whenever a float can hold it.
    double power = StrictMath.pow(base.doubleValue(), exponent.doubleValue());
    return base instanceof Integer && exponent instanceof Integer count && count >= 0
        ? Arithmetic.integer((long) power)
        : Arithmetic.real(power);
  }

  private static BuiltinError overflowOf(DataList numbers, Budget budget) {
    double magnitude = 0;
    for (int i = 0; i < numbers.size; i++) {
      budget.check();
      magnitude += Math.abs(((Number) numbers.get(i)).doubleValue());
    }
    return Double.isFinite(magnitude) ? BuiltinError.INTEGER_OVERFLOW : BuiltinError.NOT_FINITE;
  }
}
