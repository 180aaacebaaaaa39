package tetra.parser.model;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;

/**
 * What the user has typed at the prompt.
 *
 * @param kind if there are errors, the likelier of the readings
 * @param code without a semicolon that follows an expression
 * @param errors the syntax errors of that reading
 * @param unfinished whether the prompt should read another line before it takes the entry
 * @param needsSeparator whether a semicolon must part it from a definition that follows it
 */
public record PromptEntry(
    Kind kind, Location code, List<Diagnostic> errors, boolean unfinished, boolean needsSeparator) {
  /** What the text holds. */
  public enum Kind {
    BLANK,
    EXPRESSION,
    DEFINITIONS
  }
}
