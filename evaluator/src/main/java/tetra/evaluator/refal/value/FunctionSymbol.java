package tetra.evaluator.refal.value;

/** A function as a value: {@code &F} or a nested function. It is equal only to itself. */
public abstract class FunctionSymbol {
  /** That of a nested function is the name of the function around it, in braces. */
  public abstract String name();

  public boolean isNested() {
    return false;
  }

  /** Whether it holds the values of outer variables. */
  public boolean captures() {
    return false;
  }
}
