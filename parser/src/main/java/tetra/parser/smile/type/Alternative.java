package tetra.parser.smile.type;

import org.jspecify.annotations.Nullable;

/**
 * One thing that a union can hold.
 *
 * @param union the name of the union, or {@code union} for the global one
 */
public record Alternative(String union, @Nullable String label, Type payload) {
  /** What follows the payload in print. */
  public String suffix() {
    return label == null ? union : union + "." + label;
  }

  /** The spelling of the type value that {@code tag} gives. */
  public String tag() {
    return label == null ? payload.toString() : suffix();
  }
}
