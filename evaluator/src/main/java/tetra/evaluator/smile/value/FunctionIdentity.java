package tetra.evaluator.smile.value;

/** A function value, as far as comparisons need it. */
public interface FunctionIdentity {
  /** The name, the sign or the function term that it comes from. */
  Object origin();
}
