package tetra.evaluator.pifagor.builtin;

import java.util.ArrayDeque;
import java.util.Deque;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.value.Arriving;
import tetra.evaluator.pifagor.value.Char;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.ErrorValue;
import tetra.evaluator.pifagor.value.TypedValue;
import tetra.parser.pifagor.builtin.Builtin;

/** Compares values through all their lists, with no deep stack. */
final class DeepComparison {
  /** The kind of a value that can only be equal to another or not. */
  static final int UNORDERED = 4;

  private static final class Cursor {
    final DataList left;
    final DataList right;
    int index;

    Cursor(DataList left, DataList right) {
      this.left = left;
      this.right = right;
    }
  }

  private DeepComparison() {}

  static boolean areEqual(Object left, Object right, Budget budget) {
    return compare(left, right, false, budget) == 0;
  }

  static boolean isBefore(Object left, Object right, Budget budget) {
    return compare(left, right, true, budget) < 0;
  }

  /** Values of different kinds are sorted in this order. */
  static int kindOf(Object value) {
    if (value instanceof Boolean) {
      return 0;
    } else if (value instanceof Number) {
      return 1;
    } else if (value instanceof Char) {
      return 2;
    }
    return Arriving.current(value) instanceof DataList ? 3 : UNORDERED;
  }

  /** Unless it {@code orders}, the sign of the result means nothing. */
  @SuppressWarnings("ReferenceEquality") // A list that both sides share need not be read.
  private static int compare(Object first, Object second, boolean orders, Budget budget) {
    if (first instanceof Integer a && second instanceof Integer b) {
      return Integer.compare(a, b);
    }
    Deque<Cursor> open = new ArrayDeque<>(2);
    Object left = first;
    Object right = second;
    while (true) {
      budget.check();
      while (left instanceof TypedValue a
          && right instanceof TypedValue b
          && a.type() == b.type()) {
        left = a.content();
        right = b.content();
      }
      if (Arriving.current(left) instanceof DataList a
          && Arriving.current(right) instanceof DataList b) {
        if (!orders && a.size != b.size) {
          return 1;
        }
        if (a != b) {
          open.push(new Cursor(a, b));
        }
      } else if (left != right && !areEqualAtoms(left, right)) {
        return orderOfUnequal(left, right);
      }
      Cursor at = open.peek();
      for (; at != null && at.index == Math.min(at.left.size, at.right.size); at = open.peek()) {
        if (at.left.size != at.right.size) {
          return Integer.compare(at.left.size, at.right.size);
        }
        open.pop();
      }
      if (at == null) {
        return 0;
      }
      left = at.left.get(at.index);
      right = at.right.get(at.index++);
    }
  }

  private static boolean areEqualAtoms(Object left, Object right) {
    return (left instanceof ErrorValue a && right instanceof ErrorValue b)
        ? a.kind() == b.kind()
        : Comparisons.onPair(Builtin.EQUAL, left, right).equals(true);
  }

  private static int orderOfUnequal(Object left, Object right) {
    boolean before =
        Comparisons.onPair(Builtin.LESS, left, right) instanceof Boolean less
            ? less
            : kindOf(left) < kindOf(right);
    return before ? -1 : 1;
  }
}
