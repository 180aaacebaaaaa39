package tetra.evaluator.refal.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An expression in brackets, which is one term. */
public final class Brackets extends Terms {
  private static final int SHORT_ARRAY = 16;
  private static final Brackets EMPTY = new Brackets(NONE, 0, 0, null);

  private Brackets(Object[] items, int from, int size, @Nullable Rope rope) {
    super(items, from, size, rope);
  }

  /** Takes over an array of terms. */
  public static Brackets wrap(Object[] terms) {
    return new Brackets(terms, 0, terms.length, null);
  }

  public static Brackets around(Object value) {
    if (value instanceof Sequence inside) {
      if (inside.rope != null) {
        return new Brackets(NONE, 0, inside.size, inside.rope);
      }
      return inside.size == 0 ? EMPTY : onWindow(inside.items, inside.from, inside.size);
    }
    return wrap(new Object[] {value});
  }

  /**
   * A window keeps its whole array alive. The terms beside it are often a loop's previous state,
   * which would keep the one before, so a part of a short array is copied.
   */
  static Brackets onWindow(Object[] items, int from, int size) {
    int end = from + size;
    boolean copies =
        items.length <= SHORT_ARRAY
            && ((from > 0 && items[from - 1] != null)
                || (end < items.length && items[end] != null));
    return copies
        ? wrap(Arrays.copyOfRange(items, from, end))
        : new Brackets(items, from, size, null);
  }
}
