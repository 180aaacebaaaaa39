package tetra.evaluator.u.builtin;

import static tetra.evaluator.u.value.Numbers.real;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.Form;

/** The built-ins on numbers and Booleans. */
public final class Arithmetic {
  private Arithmetic() {}

  /** A short cut for the commonest operators on two numbers; null for the others. */
  public static @Nullable Object common(Context c, Builtin builtin, double a, double b) {
    return switch (builtin) {
      case PLUS -> Numbers.of(a + b);
      case MINUS -> Numbers.of(a - b);
      case STAR -> Numbers.of(a * b);
      case COLON -> Numbers.of(a / b);
      case EQUALS -> c.hasOwnEquality() ? null : a == b;
      case DIFFERS -> a != b;
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case AT_LEAST -> a >= b;
      case GREATER -> a > b;
      default -> null;
    };
  }

  static @Nullable FormImplementation of(Form form) {
    return switch (form) {
      case ADD,
          SUBTRACT,
          MULTIPLY,
          DIVIDE,
          NUMBER_LESS,
          NUMBER_AT_MOST,
          NUMBER_AT_LEAST,
          NUMBER_GREATER ->
          (c, a, b) -> Objects.requireNonNull(common(c, form.builtin(), real(a), real(b)));
      case POWER -> (c, a, b) -> Numbers.of(DecimalArithmetic.power(real(a), real(b)));
      case GREATEST -> (c, a, b) -> Math.max(real(a), real(b));
      case LEAST -> (c, a, b) -> Math.min(real(a), real(b));
      case EITHER -> (c, a, b) -> (Boolean) a || (Boolean) b;
      case BOTH -> (c, a, b) -> (Boolean) a && (Boolean) b;
      case NOT -> (c, a, b) -> !(Boolean) a;
      case NEGATE -> unary(n -> -n);
      case SIGN -> unary(Math::signum);
      case RECIPROCAL -> unary(n -> 1 / n);
      case ABSOLUTE -> unary(Math::abs);
      case FLOOR -> unary(Math::floor);
      case CEILING -> unary(Math::ceil);
      case NEAREST -> unary(Math::rint);
      case INT -> unary(n -> n < 0 ? Math.ceil(n) : Math.floor(n));
      case SIN -> unary(Math::sin);
      case COS -> unary(Math::cos);
      case TAN -> unary(Math::tan);
      case ASIN -> unary(Math::asin);
      case ACOS -> unary(Math::acos);
      case ATAN -> (c, a, b) -> Numbers.of(Math.atan2(real(a), real(b)));
      case LOG -> (c, a, b) -> Numbers.of(DecimalArithmetic.log(real(a), real(b)));
      case FLOOR_DIVIDE -> division(Math::floor);
      case CEILING_DIVIDE -> division(Math::ceil);
      case NEAREST_DIVIDE -> division(Math::rint);
      case RAT -> (c, a, b) -> Fractions.nearest(a, b);
      case GCD -> (c, a, b) -> Fractions.gcd(a, b);
      case LCM -> (c, a, b) -> Fractions.lcm(a, b);
      case DIAG -> (c, a, b) -> diagonal((Seq) a);
      case RANDOM -> Arithmetic::random;
      case RANGE, CLOSED_RANGE ->
          (c, a, b) -> Ranges.of(c, form.builtin(), a, b, real(a) <= real(b) ? 1.0 : -1.0);
      case STEPPED_RANGE, STEPPED_CLOSED_RANGE ->
          (c, a, b) -> Ranges.of(c, form.builtin(), a, ((Seq) b).get(0), ((Seq) b).get(1));
      case MIN -> total(form, Builtin.AMPERSAND, Double.POSITIVE_INFINITY);
      case MAX -> total(form, Builtin.PIPE_SIGN, Double.NEGATIVE_INFINITY);
      case SUM -> total(form, Builtin.PLUS, 0.0);
      case PROD -> total(form, Builtin.STAR, 1.0);
      case AND -> total(form, Builtin.AMPERSAND, true);
      case OR -> total(form, Builtin.PIPE_SIGN, false);
      default -> null;
    };
  }

  private static FormImplementation unary(DoubleUnaryOperator function) {
    return (c, a, b) -> Numbers.of(function.applyAsDouble(real(a)));
  }

  private static FormImplementation division(DoubleUnaryOperator rounding) {
    return (c, a, b) -> {
      double quotient = rounding.applyAsDouble(DecimalArithmetic.quotient(real(a), real(b)));
      return Double.isFinite(quotient) && Double.isFinite(real(b))
          ? Seq.of(
              Numbers.of(quotient),
              Numbers.of(DecimalArithmetic.remainder(real(a), real(b), quotient)))
          : Undefined.VALUE;
    };
  }

  private static FormImplementation total(Form form, Builtin operator, Object last) {
    BuiltinFunction function = BuiltinFunction.of(operator);
    return (c, a, b) -> {
      Seq numbers = (Seq) a;
      for (int i = 0; i < numbers.size; i++) {
        Preconditions.number(form.builtin().spelling(), numbers.get(i));
      }
      return numbers.size == 0
          ? last
          : function.applyPair(c, Traversals.foldLeft(c, function, numbers), last);
    };
  }

  private static Object diagonal(Seq sides) {
    double squares = 0;
    for (int i = 0; i < sides.size; i++) {
      double side = Preconditions.number("diag", sides.get(i));
      squares += side * side;
    }
    return Math.sqrt(squares);
  }

  private static Object random(Context c, Object limit, Object seed) {
    double count = Math.rint(Preconditions.finite("random", limit));
    double fraction = c.effects.random(Math.rint(Preconditions.finite("random", seed)));
    return count >= 2 ? Math.floor(fraction * count) : fraction;
  }
}
