package tetra.evaluator.refal.interpret;

import java.util.List;
import java.util.Map;
import tetra.parser.refal.tree.Expression;

/** Turns the code of one origin into its running form, which happens when it first runs. */
public interface Lowering {
  /** A sentence of a function that gets its argument in this format. */
  Plan plan(Rule rule, ArgumentFormat format);

  /** An expression outside any function. */
  List<Piece> expression(Expression expression, Map<String, Piece> variables);

  /** Makes lowerings. A detailed one keeps the items of each result apart, as they are written. */
  interface Factory {
    Lowering of(CodeOrigin origin, boolean detailed);
  }
}
