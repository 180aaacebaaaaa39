package tetra.evaluator.smile.value;

import java.util.Arrays;
import tetra.evaluator.limit.Budget;
import tetra.parser.smile.tree.Char;
import tetra.parser.smile.type.Type;

/**
 * Tuples, vectors and structures. Each is an {@code int[]}, a {@code double[]} or an {@code
 * Object[]}, which never changes once it is a value. Numbers may be in an {@code Object[]} too,
 * since generic code makes rows, and since an element may be a delay.
 */
public final class Rows {
  private static final int SMALL = 4096;

  private Rows() {}

  public static boolean isRow(Object value) {
    return value instanceof Object[] || value instanceof int[] || value instanceof double[];
  }

  public static int length(Object row) {
    return row instanceof int[] ints
        ? ints.length
        : row instanceof Object[] objects ? objects.length : ((double[]) row).length;
  }

  public static Object at(Object row, int position) {
    if (row instanceof Object[] objects) {
      return objects[position];
    }
    return row instanceof int[] ints
        ? (Object) ints[position]
        : (Object) ((double[]) row)[position];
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

  public static Object slice(Object row, int from, int to) {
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
