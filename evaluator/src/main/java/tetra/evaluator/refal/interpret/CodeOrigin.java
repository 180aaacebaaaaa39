package tetra.evaluator.refal.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.tree.Body;
import tetra.parser.text.Source;

/**
 * Where code comes from.
 *
 * @param function the one that it is part of; null for an expression that was given to evaluate
 * @param generated whether the running program made it. All its spans are then the place that did
 * @param captured in a nested function, the outer variables that it mentions
 */
public record CodeOrigin(
    Namespace namespace,
    Source source,
    @Nullable String function,
    boolean generated,
    List<String> captured) {
  public CodeOrigin(
      Namespace namespace, Source source, @Nullable String function, boolean generated) {
    this(namespace, source, function, generated, List.of());
  }

  /** What a name that is written here calls. */
  public Callee callee(String name) {
    return generated ? namespace.late(name) : namespace.direct(name);
  }

  /** The routine of a function that is nested in this code. */
  public Routine nested(Body body, List<String> outer) {
    String around = function == null ? "" : function;
    String name = around.startsWith("{") ? around : "{" + around + "}";
    return namespace.nested(body, new CodeOrigin(namespace, source, name, false, outer));
  }

  boolean isLibrary() {
    return namespace.module().isLibrary();
  }

  /** The argument of its function as the caller wrote it. */
  Object withoutCaptured(Object argument) {
    return captured.isEmpty() ? argument : Terms.of(argument).rest(1);
  }

  Lowering lowering(boolean detailed) {
    return namespace.linker.lowering.of(this, detailed);
  }
}
