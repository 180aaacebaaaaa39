package tetra.evaluator.pifagor.value;

/**
 * A parallel or asynchronous list whose elements arrive one by one, under a schedule with ticks.
 */
public abstract class Arriving {
  /** Prints in the place of what has not arrived. Only a probe can meet it. */
  protected static final Object MISSING = "…";

  /** The list as it is now. */
  public abstract Object soFar();

  /** The value itself, or what it is so far. */
  public static Object current(Object value) {
    return value instanceof Arriving arriving ? arriving.soFar() : value;
  }

  protected static ParallelList parallel(Object[] elements) {
    return new ParallelList(stored(elements), false, true);
  }

  /** Takes the array over, and neither splices nor drops anything. */
  protected static DataList stored(Object[] elements) {
    int faults = 0;
    for (Object element : elements) {
      faults += element instanceof ErrorValue ? 1 : 0;
    }
    return new ValueList(elements, 0, elements.length, faults, null);
  }
}
