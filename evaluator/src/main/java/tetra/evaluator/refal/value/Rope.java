package tetra.evaluator.refal.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A long expression in pieces. The first and the last are kept outside the tree, so work at either
 * end touches the tree only when a piece is used up.
 */
final class Rope {
  /** Copying this many terms takes about as long as finding one. */
  private static final int TERMS_A_READ = 32;

  private final Sequence head;
  private final @Nullable RopeTree middle;
  private final Sequence tail;
  private final int size;
  private int reads;
  private Object @Nullable [] flat;

  private Rope(Sequence head, @Nullable RopeTree middle, Sequence tail) {
    this.head = head;
    this.middle = middle;
    this.tail = tail;
    size = head.size + (middle == null ? 0 : middle.size) + tail.size;
  }

  private static Sequence of(Sequence head, @Nullable RopeTree middle, Sequence tail) {
    Rope rope = new Rope(head, middle, tail);
    return new Sequence(Terms.NONE, 0, rope.size, rope);
  }

  static Sequence join(Sequence left, Sequence right) {
    Rope first = left.rope;
    Rope second = right.rope;
    if (first != null && second != null) {
      RopeTree before = RopeTree.join(first.middle, new RopeTree(first.tail));
      RopeTree after = RopeTree.join(new RopeTree(second.head), second.middle);
      return of(first.head, RopeTree.join(before, after), second.tail);
    }
    if (first != null) {
      Sequence end = Joins.cheaply(first.tail, right);
      return end != null
          ? of(first.head, first.middle, end)
          : of(first.head, RopeTree.join(first.middle, new RopeTree(first.tail)), right);
    }
    if (second != null) {
      Sequence start = Joins.cheaply(left, second.head);
      return start != null
          ? of(start, second.middle, second.tail)
          : of(left, RopeTree.join(new RopeTree(second.head), second.middle), second.tail);
    }
    return of(left, null, right);
  }

  Object get(int index) {
    int tailStart = size - tail.size;
    if (index < head.size) {
      return head.items[head.from + index];
    }
    return index >= tailStart
        ? tail.items[tail.from + index - tailStart]
        : Objects.requireNonNull(middle).get(index - head.size);
  }

  /** Counts a read, and gives all the terms once the reads have paid for copying them. */
  Object @Nullable [] flatIfWorthIt() {
    if (flat == null && ++reads > size / TERMS_A_READ) {
      Object[] all = new Object[size];
      copyInto(all, 0);
      flat = all;
    }
    return flat;
  }

  void copyInto(Object[] target, int at) {
    System.arraycopy(head.items, head.from, target, at, head.size);
    if (middle != null) {
      middle.copyInto(target, at + head.size);
    }
    System.arraycopy(tail.items, tail.from, target, at + size - tail.size, tail.size);
  }

  /** A part that is not empty. */
  Sequence slice(int start, int end) {
    int tailStart = size - tail.size;
    if (flat != null) {
      return new Sequence(flat, start, end - start, null);
    }
    if (end <= head.size) {
      return head.window(start, end);
    }
    if (start >= tailStart) {
      return tail.window(start - tailStart, end - tailStart);
    }
    Sequence first = start < head.size ? head.window(start, head.size) : null;
    Sequence last = end > tailStart ? tail.window(0, end - tailStart) : null;
    RopeTree inner = middle == null ? null : middle.slice(start - head.size, end - head.size);
    if (first == null) {
      first = Objects.requireNonNull(inner).first();
      inner = inner.slice(first.size, inner.size);
    }
    if (last == null && inner != null) {
      last = inner.last();
      inner = inner.slice(0, inner.size - last.size);
    }
    return last == null ? first : of(first, inner, last);
  }
}
