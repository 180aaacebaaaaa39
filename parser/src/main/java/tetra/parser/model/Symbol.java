package tetra.parser.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a name means. Within one program, occurrences of the same thing have equal symbols.
 *
 * @param definitions where the user defined it; overloads come in result order
 * @param predefined its entry in the language's table, if it has one
 */
public record Symbol(
    String name, Role role, List<Definition> definitions, @Nullable Predefined predefined) {
  public static Symbol of(Predefined predefined) {
    return new Symbol(predefined.name(), predefined.role(), List.of(), predefined);
  }

  /** Whether the overload views list it. Even a single ranked function counts. */
  public boolean isOverloaded() {
    return !definitions.isEmpty() && definitions.get(0).rank() != null;
  }

  /** Symbols of two programs need not be equal, but the place of a definition is. */
  public boolean isSameAs(Symbol other) {
    if (definitions.isEmpty() || other.definitions.isEmpty()) {
      return equals(other);
    }
    return definitions.get(0).location().equals(other.definitions.get(0).location());
  }
}
