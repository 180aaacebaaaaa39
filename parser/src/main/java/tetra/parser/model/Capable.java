package tetra.parser.model;

import java.util.Optional;

/**
 * The one way for shared code to find what only some languages can do. An object offers a {@link
 * Capability} by implementing it.
 */
public interface Capable {
  default <T extends Capability> Optional<T> capability(Class<T> type) {
    return has(type) ? Optional.of(type.cast(this)) : Optional.empty();
  }

  default boolean has(Class<? extends Capability> type) {
    return type.isInstance(this);
  }
}
