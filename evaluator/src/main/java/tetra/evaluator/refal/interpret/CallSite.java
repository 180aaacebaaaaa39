package tetra.evaluator.refal.interpret;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/**
 * A call as it is written.
 *
 * @param around the call in whose argument it stands
 */
public record CallSite(
    Callee callee, CodeOrigin origin, Span span, Role role, @Nullable CallSite around) {
  /** Where a call stands in its sentence. */
  public enum Role {
    /** In the result of a condition or a block, for which the function waits. */
    CONDITION,
    RESULT,
    /** Last in the result, and outside all brackets. */
    TAIL
  }

  /** The function that a symbol is, or that a word names here. Otherwise null. */
  public @Nullable Callee calleeNamed(Object term) {
    if (term instanceof String word) {
      return origin.namespace().find(word);
    }
    return term instanceof Callee function ? function : null;
  }

  public Location place() {
    return origin.source().at(span);
  }
}
