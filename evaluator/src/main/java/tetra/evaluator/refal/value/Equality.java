package tetra.evaluator.refal.value;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;

/** Compares terms. Values that share their parts can be vast, so it minds the budget. */
public final class Equality {
  private static final int SHORT = 32;

  /** Where to go on in two enclosing brackets. */
  private record Level(Terms left, Terms right, int index, @Nullable Level outer) {}

  private Equality() {}

  public static boolean same(Object one, Object other, Budget budget) {
    if (one == other) {
      return true;
    }
    if (one instanceof Integer number) {
      return other instanceof Integer second && number.intValue() == second.intValue();
    }
    if (one instanceof Char character) {
      return other instanceof Char second && character.code() == second.code();
    }
    return one instanceof Terms first
        && other instanceof Terms second
        && sameOutside(first, second)
        && sameInside(first, second, budget);
  }

  /** Whether both are brackets of one kind around equally many terms. */
  private static boolean sameOutside(Terms one, Terms other) {
    return one.size == other.size
        && (one instanceof Brackets
            ? other instanceof Brackets
            : one instanceof AbstractTerm tagged && AbstractTerm.hasTag(other, tagged.tag));
  }

  /** A loop, since returning from millions of compiled calls is slow and cannot be stopped. */
  private static boolean sameInside(Terms one, Terms other, Budget budget) {
    Terms left = one;
    Terms right = other;
    int index = 0;
    Level outer = null;
    while (true) {
      if ((char) index == 0) {
        budget.check();
      }
      if (index < left.size && (index > 0 || !isShared(left, 0, right, 0))) {
        Object first = left.get(index);
        Object second = right.get(index++);
        if (first instanceof Terms a && second instanceof Terms b && sameOutside(a, b)) {
          outer = index < left.size ? new Level(left, right, index, outer) : outer;
          left = a;
          right = b;
          index = 0;
        } else if (!same(first, second, budget)) {
          return false;
        }
      } else if (outer == null) {
        return true;
      } else {
        left = outer.left;
        right = outer.right;
        index = outer.index;
        outer = outer.outer;
      }
    }
  }

  private static boolean isShared(Terms one, int start, Terms other, int at) {
    return one.items == other.items
        && one.rope == other.rope
        && one.from + start == other.from + at;
  }

  /** Whether a part of one row stands in another from {@code at} on, where there is room for it. */
  public static boolean sameRange(
      Terms known, int start, int end, Terms other, int at, Budget budget) {
    int length = end - start;
    if (length > SHORT || known.rope != null || other.rope != null) {
      return sameLongRange(known, start, end, other, at, budget);
    }
    Object[] first = known.items;
    Object[] second = other.items;
    int inFirst = known.from + start;
    int inSecond = other.from + at;
    for (int i = 0; i < length; i++) {
      if (!same(first[inFirst + i], second[inSecond + i], budget)) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameLongRange(
      Terms known, int start, int end, Terms other, int at, Budget budget) {
    if (isShared(known, start, other, at)) {
      return true;
    }
    for (int i = 0; i < end - start; i++) {
      if (!same(known.get(start + i), other.get(at + i), budget)) {
        return false;
      }
      if ((char) i == Character.MAX_VALUE) {
        budget.check();
      }
    }
    return true;
  }
}
