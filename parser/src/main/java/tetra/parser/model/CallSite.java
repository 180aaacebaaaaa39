package tetra.parser.model;

import org.jspecify.annotations.Nullable;

/**
 * An application, for signature help.
 *
 * @param argument the index of the argument's element that the cursor is in
 * @param choice what the call resolves to, if that is known
 */
public record CallSite(Symbol callee, int argument, @Nullable ResolvedOverload choice) {
  public CallSite(Symbol callee, int argument) {
    this(callee, argument, null);
  }
}
