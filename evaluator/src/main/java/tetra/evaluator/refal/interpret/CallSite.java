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

  public Location place() {
    return origin.source().at(span);
  }
}
