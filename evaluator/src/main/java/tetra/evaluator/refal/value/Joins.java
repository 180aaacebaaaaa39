package tetra.evaluator.refal.value;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;

/**
 * Joins values without copying long ones. An array has free slots at its ends, and the first
 * sequence to grow into one claims it. Where the slot is taken, the result is a {@link Rope}.
 */
public final class Joins {
  /** A result up to this long is copied rather than made a rope. */
  private static final int SHORT = 48;

  private static final int MAX_CLAIMED = 256;

  /**
   * The outermost slot is never claimed. It gets this mark when the array is copied to a larger
   * one, so that the copying, which the claims before it have paid for, happens only once.
   */
  private static final Object OUTGROWN = new Object();

  private Joins() {}

  public static Object join(Object left, Object right) {
    if (left instanceof Sequence first) {
      if (first.size == 0) {
        return right;
      }
      if (right instanceof Sequence second) {
        return second.size == 0 ? first : both(first, second);
      }
      return append(first, 0, first.size, right);
    }
    return right instanceof Sequence second
        ? prepend(left, second, 0, second.size)
        : Sequence.wrap(new Object[] {left, right});
  }

  /** Joins any number of values, and takes over the array. */
  public static Object all(Object... values) {
    long size = 0;
    boolean allTerms = true;
    for (Object value : values) {
      size += Terms.sizeOf(value);
      allTerms &= !(value instanceof Sequence);
    }
    if (size > 1 && allTerms) {
      return Sequence.wrap(values);
    }
    if (size > 1 && size <= SHORT) {
      Object[] items = new Object[(int) size];
      int at = 0;
      for (Object value : values) {
        if (value instanceof Sequence part) {
          for (int i = 0; i < part.size; i++) {
            items[at++] = part.get(i);
          }
        } else {
          items[at++] = value;
        }
      }
      return Sequence.wrap(items);
    }
    return inTurn(values);
  }

  private static Object inTurn(Object[] values) {
    Object joined = Sequence.EMPTY;
    for (Object value : values) {
      joined = join(joined, value);
    }
    return joined;
  }

  /** A part of a row, and then one term. */
  public static Object append(Terms terms, int start, int end, Object term) {
    Object[] items = terms.items;
    int slot = terms.from + end;
    if (end > start && slot < items.length) {
      Object there = items[slot];
      if (there == null && slot + 1 < items.length) {
        items[slot] = term;
        there = term;
      }
      if (there == term) {
        return new Sequence(items, terms.from + start, end - start + 1, null);
      }
    }
    return end == start ? term : appendAnew(terms, start, end, term);
  }

  private static Sequence appendAnew(Terms terms, int start, int end, Object term) {
    int size = end - start;
    if (size >= SHORT || terms.rope != null) {
      return both((Sequence) Terms.of(terms.slice(start, end)), Sequence.ofOne(term));
    }
    Object[] copy = new Object[withRoom(size + 1)];
    System.arraycopy(terms.items, terms.from + start, copy, 0, size);
    copy[size] = term;
    return new Sequence(copy, 0, size + 1, null);
  }

  /** One term, and then a part of a row. */
  public static Object prepend(Object term, Terms terms, int start, int end) {
    Object[] items = terms.items;
    int slot = terms.from + start - 1;
    if (end > start && slot >= 0 && slot < items.length) {
      Object there = items[slot];
      if (there == null && slot > 0) {
        items[slot] = term;
        there = term;
      }
      if (there == term) {
        return new Sequence(items, slot, end - start + 1, null);
      }
    }
    return end == start ? term : prependAnew(term, terms, start, end);
  }

  private static Sequence prependAnew(Object term, Terms terms, int start, int end) {
    int size = end - start;
    if (size >= SHORT || terms.rope != null) {
      return both(Sequence.ofOne(term), (Sequence) Terms.of(terms.slice(start, end)));
    }
    Object[] copy = new Object[withRoom(size + 1)];
    int first = copy.length - size - 1;
    System.arraycopy(terms.items, terms.from + start, copy, first + 1, size);
    copy[first] = term;
    return new Sequence(copy, first, size + 1, null);
  }

  /** The length of an array in which a short sequence can grow at one end. */
  private static int withRoom(int size) {
    return 2 * size + 2;
  }

  private static Sequence both(Sequence left, Sequence right) {
    int size = Budget.length((long) left.size + right.size);
    Sequence flat = left.rope == null && right.rope == null ? cheaply(left, right) : null;
    if (flat != null) {
      return flat;
    }
    return size <= SHORT ? copy(left, right) : Rope.join(left, right);
  }

  /**
   * Joins two sequences that are no ropes into one window, or gives null if that costs too much.
   */
  static @Nullable Sequence cheaply(Sequence left, Sequence right) {
    int size = left.size + right.size;
    if (left.items == right.items && left.from + left.size == right.from) {
      return new Sequence(left.items, left.from, size, null);
    }
    boolean atEnd = left.size >= right.size;
    Sequence added = atEnd ? right : left;
    Object[] items = atEnd ? left.items : right.items;
    int nearest = atEnd ? left.from + left.size : right.from - 1;
    if (added.size <= MAX_CLAIMED
        && nearest >= 0
        && nearest < items.length
        && items[nearest] == null) {
      int start = atEnd ? nearest : right.from - added.size;
      if (start > 0 && start < items.length - added.size) {
        System.arraycopy(added.items, added.from, items, start, added.size);
        return new Sequence(items, atEnd ? left.from : start, size, null);
      }
      int outermost = atEnd ? items.length - 1 : 0;
      if (items[outermost] == null) {
        items[outermost] = OUTGROWN;
        return copy(left, right);
      }
    }
    return size <= SHORT ? copy(left, right) : null;
  }

  /** Leaves most room on the side that is growing. */
  private static Sequence copy(Sequence left, Sequence right) {
    int size = left.size + right.size;
    int much = size + 2;
    int little = size <= SHORT ? 0 : size / 4;
    int before = left.size >= right.size ? little : much;
    Object[] items = new Object[Budget.length((long) size + much + little)];
    copyInto(items, before, left);
    copyInto(items, before + left.size, right);
    return new Sequence(items, before, size, null);
  }

  private static void copyInto(Object[] target, int at, Sequence part) {
    Rope rope = part.rope;
    if (rope == null) {
      System.arraycopy(part.items, part.from, target, at, part.size);
    } else {
      rope.copyInto(target, at);
    }
  }
}
