package tetra.evaluator.smile.ready;

import tetra.evaluator.smile.value.FunctionIdentity;
import tetra.parser.smile.tree.typed.Coercion;

/**
 * A symbol that was made to fit a function type. Applying it takes no more time than the symbol.
 */
record SymbolFunction(Coercion.ToFunction coercion) implements FunctionIdentity {
  @Override
  public Object origin() {
    return toString();
  }

  @Override
  public String toString() {
    return coercion.symbol().spelling();
  }
}
