package tetra.parser.u.resolve;

import java.util.List;
import tetra.parser.text.Span;

/**
 * A place where a name, a symbol or a constant is written.
 *
 * @param variables what it may mean inside its statement, innermost first. All but the last are
 *     bound by only some of the clauses that use this text
 * @param free whether it may mean a global or a built-in, since no variable is surely bound
 */
public record Mention(Span span, String text, Place place, List<Variable> variables, boolean free) {
  /** Its part in the text. */
  public enum Place {
    OPERAND,
    OPERATOR,
    BINDING
  }
}
