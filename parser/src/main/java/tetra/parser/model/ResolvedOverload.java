package tetra.parser.model;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;

/**
 * Which meaning a name has where it is called, in a language that knows this before the run.
 *
 * @param definition the location of one of its definitions; null if it is a predefined form
 * @param form the index of that form in its table entry; -1 if it is a definition
 */
public record ResolvedOverload(@Nullable Location definition, int form) {
  public static ResolvedOverload of(Location definition) {
    return new ResolvedOverload(definition, -1);
  }

  public static ResolvedOverload ofForm(int form) {
    return new ResolvedOverload(null, form);
  }

  public boolean is(Definition candidate) {
    return candidate.location().equals(definition);
  }
}
