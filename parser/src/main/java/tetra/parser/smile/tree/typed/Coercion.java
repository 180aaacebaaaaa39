package tetra.parser.smile.tree.typed;

import java.util.List;
import tetra.parser.smile.type.SymbolValue;

/** What makes a value fit a type. Only a symbol that becomes a function needs any change. */
public sealed interface Coercion {

  /** The value stays as it is. */
  enum Unchanged implements Coercion {
    VALUE
  }

  static Coercion none() {
    return Unchanged.VALUE;
  }

  /** The symbol becomes one function: the operation, then the coercion of its result. */
  record ToFunction(SymbolValue symbol, Operation operation, Coercion result) implements Coercion {}

  /** A coercion for each element of a row, or a single one for all of them. */
  record Elements(List<Coercion> each) implements Coercion {}

  default boolean changes() {
    return !(this instanceof Unchanged);
  }
}
