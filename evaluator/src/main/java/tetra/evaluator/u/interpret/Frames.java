package tetra.evaluator.u.interpret;

/**
 * The layout of a frame: the array that holds the variables of one call or statement, those of its
 * blocks included. A variable that has no value yet is null.
 */
public final class Frames {
  /** The closure that is running, which leads to the enclosing frame. */
  public static final int CLOSURE = 0;

  /** The {@link WatchedCall}, if a probe hears of the call. */
  static final int WATCHER = 1;

  public static final int FIRST_VARIABLE = 2;

  /** Marks a local name whose definition is being evaluated, to detect a cycle. */
  static final Object PENDING = new Object();

  private Frames() {}

  static Object[] outer(Object[] frame, int levels) {
    Object[] found = frame;
    for (int i = 0; i < levels; i++) {
      found = ((Closure) found[CLOSURE]).outer;
    }
    return found;
  }
}
