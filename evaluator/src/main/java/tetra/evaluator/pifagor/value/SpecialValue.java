package tetra.evaluator.pifagor.value;

/**
 * A value that a list or an application does not simply take as it is. They share a class so that
 * the fast paths rule them all out with one test.
 */
public abstract class SpecialValue {
  protected SpecialValue() {}
}
