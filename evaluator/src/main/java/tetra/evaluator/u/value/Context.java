package tetra.evaluator.u.value;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.limit.DepthGuard;

/** What a function can reach during one evaluation. */
public class Context extends DepthGuard {
  /** An endless recursion gets this far in a moment, well within the stack. */
  private static final int MAX_DEPTH = 400_000;

  public final Effects effects;
  public final SearchIndex elements = new SearchIndex(this, false);
  public final SearchIndex keys = new SearchIndex(this, true);

  /** How many calls are running. */
  public int depth;

  private @Nullable Equality equality;

  /** A function that {@code witheq} has put in force. */
  private record Equality(Callable test, @Nullable Equality outer) {}

  protected Context(Budget budget, Effects effects) {
    super(budget, MAX_DEPTH);
    this.effects = effects;
  }

  /** Counts a call of a function, and gives the depth to restore after it. */
  public final int enter(Object function) {
    if (depth >= depthLimit) {
      attendTo(function);
    }
    return depth++;
  }

  /** The slow path of {@link #enter}. */
  protected void attendTo(Object function) {
    poll(depth);
  }

  public final Object withEquality(Callable test, java.util.function.Supplier<Object> work) {
    Equality outer = equality;
    equality = new Equality(test, outer);
    try {
      return work.get();
    } finally {
      equality = outer;
    }
  }

  public final boolean hasOwnEquality() {
    return equality != null;
  }

  /** By the equality in force. */
  public final boolean alike(Object a, Object b) {
    Equality own = equality;
    if (own == null) {
      return equal(a, b);
    }
    budget.check();
    equality = own.outer();
    try {
      return Callable.holds(own.test().applyPair(this, a, b));
    } finally {
      equality = own;
    }
  }

  /** By the language's own equality. */
  public final boolean equal(Object a, Object b) {
    budget.check();
    if (a == b) {
      return true;
    }
    if (a instanceof Seq left && b instanceof Seq right) {
      return left.isString == right.isString && equalElements(left, right);
    }
    return Numbers.isNumeric(a) && Numbers.isNumeric(b) && Numbers.real(a) == Numbers.real(b);
  }

  public final boolean equalElements(Seq left, Seq right) {
    if (left.size != right.size) {
      return false;
    }
    if (left.isString && right.isString) {
      return left.compareText(right) == 0;
    }
    for (int i = 0; i < left.size; i++) {
      if (!equal(left.get(i), right.get(i))) {
        return false;
      }
    }
    return true;
  }
}
