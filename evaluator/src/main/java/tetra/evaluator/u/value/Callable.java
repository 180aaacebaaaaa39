package tetra.evaluator.u.value;

/** A function value. It equals only itself. */
public abstract class Callable {
  public abstract Object apply(Context context, Object argument);

  /** {@code left f right}, which need not build the pair. */
  public Object applyPair(Context context, Object left, Object right) {
    return apply(context, Seq.of(left, right));
  }

  public final boolean holdsFor(Context context, Object argument) {
    context.budget.check();
    return holds(apply(context, argument));
  }

  /** Only {@code $t} holds. */
  public static boolean holds(Object value) {
    return value instanceof Boolean truth && truth;
  }
}
