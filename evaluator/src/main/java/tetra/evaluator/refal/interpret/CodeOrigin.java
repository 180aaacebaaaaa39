package tetra.evaluator.refal.interpret;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * Where code comes from.
 *
 * @param function the one that it is part of; null for an expression that was given to evaluate
 * @param generated whether the running program made it. All its spans are then the place that did
 */
public record CodeOrigin(
    Namespace namespace, Source source, @Nullable String function, boolean generated) {
  public CallSite site(String name, Span span, CallSite.Role role, @Nullable CallSite around) {
    return new CallSite(
        generated ? namespace.late(name) : namespace.direct(name), this, span, role, around);
  }

  Lowering lowering(boolean detailed) {
    return namespace.linker.lowering.of(this, detailed);
  }
}
