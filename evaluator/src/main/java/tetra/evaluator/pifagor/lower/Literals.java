package tetra.evaluator.pifagor.lower;

import tetra.evaluator.pifagor.value.Char;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.parser.pifagor.tree.Expr;

/** The values of literals. */
public final class Literals {
  private Literals() {}

  public static Object valueOf(Expr expr) {
    if (expr instanceof Expr.IntLiteral integer) {
      return integer.value();
    }
    if (expr instanceof Expr.FloatLiteral real) {
      return real.value();
    }
    if (expr instanceof Expr.CharLiteral character) {
      return new Char(character.codePoint());
    }
    return DataLists.string(((Expr.StringLiteral) expr).value());
  }
}
