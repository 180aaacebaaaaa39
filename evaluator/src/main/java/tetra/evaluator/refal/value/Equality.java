package tetra.evaluator.refal.value;

import tetra.evaluator.limit.Budget;

/** Compares terms. Values that share their parts can be vast, so it minds the budget. */
public final class Equality {
  private static final int SHORT = 32;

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
    return one instanceof Brackets first
        && other instanceof Brackets second
        && first.size == second.size
        && sameInside(first, second, budget);
  }

  private static boolean sameInside(Brackets one, Brackets other, Budget budget) {
    budget.check();
    return sameLongRange(one, 0, one.size, other, 0, budget);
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
    if (known.items == other.items
        && known.rope == other.rope
        && known.from + start == other.from + at) {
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
