package tetra.evaluator.refal.value;

import org.jspecify.annotations.Nullable;

/** Terms in a row that never change: a window on an array that others may share, or a rope. */
public abstract sealed class Terms permits Sequence, Brackets, AbstractTerm {
  static final Object[] NONE = {};

  public final int size;
  Object[] items;
  int from;
  @Nullable Rope rope;

  Terms(Object[] items, int from, int size, @Nullable Rope rope) {
    this.items = items;
    this.from = from;
    this.size = size;
    this.rope = rope;
  }

  /** The terms of a value. */
  public static Terms of(Object value) {
    return value instanceof Sequence sequence ? sequence : Sequence.ofOne(value);
  }

  public static int sizeOf(Object value) {
    return value instanceof Sequence sequence ? sequence.size : 1;
  }

  public final Object get(int index) {
    Rope pieces = rope;
    return pieces == null ? items[from + index] : fromRope(pieces, index);
  }

  /** As {@link #get}, but it changes nothing, so any thread may call it. */
  final Object peek(int index) {
    Rope pieces = rope;
    return pieces == null ? items[from + index] : pieces.get(index);
  }

  private Object fromRope(Rope pieces, int index) {
    Object[] flat = pieces.flatIfWorthIt();
    if (flat == null) {
      return pieces.get(index);
    }
    items = flat;
    rope = null;
    return flat[index];
  }

  /** The terms from {@code start} up to {@code end}, as a value. */
  public final Object slice(int start, int end) {
    int length = end - start;
    if (length <= 1) {
      return length == 0 ? Sequence.EMPTY : get(start);
    }
    Rope pieces = rope;
    return pieces == null
        ? new Sequence(items, from + start, length, null)
        : pieces.slice(start, end);
  }

  public final Object rest(int start) {
    return slice(start, size);
  }

  /** The same terms as {@link #slice}, in brackets. */
  public final Brackets bracketed(int start, int end) {
    if (end - start == size && this instanceof Brackets whole) {
      return whole;
    }
    return rope == null && end > start
        ? Brackets.onWindow(items, from + start, end - start)
        : Brackets.around(slice(start, end));
  }
}
