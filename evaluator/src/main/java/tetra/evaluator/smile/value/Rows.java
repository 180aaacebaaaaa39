package tetra.evaluator.smile.value;

import java.util.Arrays;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.rope.Rope;
import tetra.parser.smile.tree.Char;
import tetra.parser.smile.type.Type;

/**
 * Tuples, vectors and structures. Each is an {@code int[]}, a {@code double[]} or an {@code
 * Object[]}, which never changes once it is a value. Numbers may be in an {@code Object[]} too,
 * since generic code makes rows, and since an element may be a delay. A long row that was cut from
 * another, or joined from others, is a {@link Rope}.
 */
public final class Rows {
  private static final int SMALL = 4096;

  /** A row up to this length is always an array, which is faster to read than a rope. */
  public static final int SHORT = 256;

  private Rows() {}

  public static boolean isRow(Object value) {
    return value instanceof Object[]
        || value instanceof int[]
        || value instanceof double[]
        || value instanceof Rope;
  }

  public static int length(Object row) {
    if (row instanceof int[] ints) {
      return ints.length;
    }
    if (row instanceof Object[] objects) {
      return objects.length;
    }
    return row instanceof double[] floats ? floats.length : ((Rope) row).size;
  }

  public static Object at(Object row, int position) {
    if (row instanceof Object[] objects) {
      return objects[position];
    }
    if (row instanceof int[] ints) {
      return ints[position];
    }
    return row instanceof double[] floats ? (Object) floats[position] : ((Rope) row).get(position);
  }

  /** For a row that is still being made. */
  public static void set(Object row, int position, Object element) {
    if (row instanceof int[] ints) {
      ints[position] = (Integer) element;
    } else if (row instanceof double[] floats) {
      floats[position] = (Double) element;
    } else {
      ((Object[]) row)[position] = element;
    }
  }

  /**
   * A row to fill with elements of one kind, none of which is a delay unless the kind is {@code
   * ANY}.
   */
  public static Object create(Budget budget, Type.Kind element, long length) {
    if (length > SMALL) {
      budget.reserve(Budget.length(length) * (element == Type.Kind.FLOAT ? 8L : 4L));
    }
    return element == Type.Kind.INT
        ? new int[(int) length]
        : element == Type.Kind.FLOAT ? new double[(int) length] : new Object[(int) length];
  }

  /** {@code ANY} unless the elements are unboxed. */
  public static Type.Kind elementKind(Object row) {
    return row instanceof int[]
        ? Type.Kind.INT
        : row instanceof double[] ? Type.Kind.FLOAT : Type.Kind.ANY;
  }

  /** The row as an array, for work that goes through all of it. */
  public static Object array(Object row) {
    return row instanceof Rope rope ? slice(rope, 0, rope.size) : row;
  }

  /** A part of a row, which is copied only if it is short. */
  public static Object shared(Object row, int from, int to) {
    if (to - from == length(row)) {
      return row;
    }
    return to - from <= SHORT ? slice(row, from, to) : rope(row).slice(from, to);
  }

  /** The elements of two rows that are long together. */
  public static Rope joined(Budget budget, Object first, Object second) {
    // Sharing must not make a row that no later operation could copy.
    budget.reserve(4L * Budget.length((long) length(first) + length(second)));
    return rope(first).concat(rope(second));
  }

  private static Rope rope(Object row) {
    if (row instanceof Object[] objects) {
      return Rope.of(objects, 0, objects.length);
    }
    return row instanceof Rope rope ? rope : Rope.of(position -> at(row, position), 0, length(row));
  }

  /** A part of a row, as a new array. */
  public static Object slice(Object row, int from, int to) {
    if (row instanceof Rope rope) {
      Object[] elements = new Object[to - from];
      rope.slice(from, to).copyTo(elements, 0);
      return from == to ? elements : of(elements);
    }
    if (row instanceof int[] ints) {
      return Arrays.copyOfRange(ints, from, to);
    }
    return row instanceof double[] floats
        ? Arrays.copyOfRange(floats, from, to)
        : Arrays.copyOfRange((Object[]) row, from, to);
  }

  /** Copies the start of a row into one that is still being made. */
  public static void copy(Budget budget, Object source, int count, Object target, int position) {
    if (source.getClass() == target.getClass()) {
      System.arraycopy(source, 0, target, position, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      budget.check();
      set(target, position + i, at(source, i));
    }
  }

  public static Type.Kind kindOf(Object element) {
    return element instanceof Integer
        ? Type.Kind.INT
        : element instanceof Double ? Type.Kind.FLOAT : Type.Kind.ANY;
  }

  /** The elements without their boxes, if they are all numbers of one type. */
  public static Object of(Object... elements) {
    Type.Kind kind = kindOf(elements[0]);
    for (Object element : elements) {
      if (kind == Type.Kind.ANY || kindOf(element) != kind) {
        return elements;
      }
    }
    Object row = kind == Type.Kind.INT ? new int[elements.length] : new double[elements.length];
    for (int i = 0; i < elements.length; i++) {
      set(row, i, elements[i]);
    }
    return row;
  }

  /** The value of a literal of the checked tree. */
  public static Object literal(Object value) {
    if (!(value instanceof String text)) {
      return value;
    }
    Object[] characters = new Object[text.codePointCount(0, text.length())];
    for (int i = 0, offset = 0;
        i < characters.length;
        i++, offset = text.offsetByCodePoints(offset, 1)) {
      characters[i] = new Char(text.codePointAt(offset));
    }
    return characters;
  }
}
