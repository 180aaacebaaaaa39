package tetra.evaluator.refal.value;

import org.jspecify.annotations.Nullable;

/** An expression in brackets, which is one term. */
public final class Brackets extends Terms {
  private static final Brackets EMPTY = new Brackets(NONE, 0, 0, null);

  Brackets(Object[] items, int from, int size, @Nullable Rope rope) {
    super(items, from, size, rope);
  }

  /** Takes over an array of terms. */
  public static Brackets wrap(Object[] terms) {
    return new Brackets(terms, 0, terms.length, null);
  }

  public static Brackets around(Object value) {
    if (value instanceof Sequence inside) {
      return inside.size == 0
          ? EMPTY
          : new Brackets(inside.items, inside.from, inside.size, inside.rope);
    }
    return wrap(new Object[] {value});
  }
}
