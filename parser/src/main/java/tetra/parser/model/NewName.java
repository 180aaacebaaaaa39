package tetra.parser.model;

import java.util.List;
import java.util.Optional;

/**
 * A place where the user makes a name up, so that the known names are of no help.
 *
 * @param keywords those that may stand there instead
 */
public record NewName(List<String> keywords) {
  /** Such a place, if the condition holds. */
  public static Optional<NewName> when(boolean condition, String... keywords) {
    return condition ? Optional.of(new NewName(List.of(keywords))) : Optional.empty();
  }
}
