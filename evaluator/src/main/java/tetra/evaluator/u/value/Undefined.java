package tetra.evaluator.u.value;

/** The value {@code $}. */
public enum Undefined {
  VALUE
}
