package tetra.evaluator.u.lower;

import tetra.evaluator.u.builtin.BuiltinFunction;
import tetra.evaluator.u.picture.Picture;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.u.tree.Expr;

/** The values of numbers, strings, symbols and constants. */
final class Literals {
  private Literals() {}

  static Object valueOf(Expr literal) {
    if (literal instanceof Expr.Numeral numeral) {
      return numeral.value();
    } else if (literal instanceof Expr.Text text) {
      return Seq.string(text.value());
    } else if (literal instanceof Expr.Sign sign) {
      return BuiltinFunction.of(sign.builtin());
    }
    return switch (((Expr.Fixed) literal).constant()) {
      case UNDEFINED -> Undefined.VALUE;
      case TRUE -> true;
      case FALSE -> false;
      case INFINITY -> Double.POSITIVE_INFINITY;
      case NEGATIVE_INFINITY -> Double.NEGATIVE_INFINITY;
      case E -> Math.E;
      case PI -> Math.PI;
      case NO_PICTURE -> Picture.ABSENT;
    };
  }
}
