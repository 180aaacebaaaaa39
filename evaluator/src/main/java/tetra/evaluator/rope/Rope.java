package tetra.evaluator.rope;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence: a window on a balanced tree, between two short arrays. A slice only moves
 * the window, and an element added at an end goes into an array, so a stack or a queue seldom
 * touches the tree. No operation takes more than logarithmic time, whichever older ropes are still
 * in use, and any number of threads may share one.
 */
public final class Rope {
  private static final Object[] NONE = {};

  public final int size;
  private final Object[] front;
  private final Body body;
  private final int from;
  private final int to;
  private final Object[] back;

  /** Receives elements that lie side by side. */
  public interface RunVisitor {
    /** The {@code count} elements of the source from {@code from} on belong at {@code at}. */
    void visit(Indexed source, int from, int at, int count);
  }

  /** A tree, which is copied to an array once reading it has cost more than the copy would. */
  private static final class Body {
    /** The copy is made outside any budget, so it must be neither slow nor large. */
    private static final int MAX_COPIED = 1 << 22;

    final Tree tree;

    /** Threads may lose each other's counts, which only puts the copy off. */
    private int reads;

    private volatile Object @Nullable [] copy;

    Body(Tree tree) {
      this.tree = tree;
    }

    Object get(int index) {
      Object[] elements = copy;
      if (elements != null) {
        return elements[index];
      }
      if (tree.height > 0 && tree.size <= MAX_COPIED && ++reads > Tree.CHUNK + tree.size / 4) {
        reads = 0;
        elements = new Object[tree.size];
        tree.copyTo(elements, 0);
        copy = elements;
      }
      return tree.get(index);
    }
  }

  private Rope(Object[] front, Body body, int from, int to, Object[] back) {
    this.size = front.length + (to - from) + back.length;
    this.front = front;
    this.body = body;
    this.from = from;
    this.to = to;
    this.back = back;
  }

  private Rope(Object[] front, Tree tree, Object[] back) {
    this(front, new Body(tree), 0, tree.size, back);
  }

  /** Shares the {@code size} elements of the source from {@code offset} on. */
  public static Rope of(Indexed source, int offset, int size) {
    return new Rope(NONE, Tree.of(source, offset, size), NONE);
  }

  /** Shares a part of an array, which must not change afterwards. */
  public static Rope of(Object[] elements, int offset, int size) {
    return of(new Tree.Chunk(elements), offset, size);
  }

  public Object get(int index) {
    int inBody = index - front.length;
    if (inBody < 0) {
      return front[index];
    }
    return inBody < to - from ? body.get(from + inBody) : back[inBody - (to - from)];
  }

  public Rope slice(int start, int end) {
    int length = to - from;
    int backStart = front.length + length;
    return new Rope(
        part(front, start, end),
        body,
        from + clamp(start - front.length, length),
        from + clamp(end - front.length, length),
        part(back, start - backStart, end - backStart));
  }

  private static Object[] part(Object[] elements, int start, int end) {
    int first = clamp(start, elements.length);
    int last = clamp(end, elements.length);
    if (last - first == elements.length) {
      return elements;
    }
    return first == last ? NONE : Arrays.copyOfRange(elements, first, last);
  }

  private static int clamp(int position, int length) {
    return Math.max(0, Math.min(position, length));
  }

  public Rope append(Object element) {
    if (back.length == Tree.CHUNK) {
      return new Rope(front, window().concat(packed(back)), new Object[] {element});
    }
    Object[] longer = Arrays.copyOf(back, back.length + 1);
    longer[back.length] = element;
    return new Rope(front, body, from, to, longer);
  }

  public Rope prepend(Object element) {
    if (front.length == Tree.CHUNK) {
      return new Rope(new Object[] {element}, packed(front).concat(window()), back);
    }
    Object[] longer = new Object[front.length + 1];
    longer[0] = element;
    System.arraycopy(front, 0, longer, 1, front.length);
    return new Rope(longer, body, from, to, back);
  }

  private static Tree packed(Object[] full) {
    return Tree.of(Packing.of(full), 0, full.length);
  }

  /** The two sizes must add up to an int. */
  public Rope concat(Rope more) {
    if (Math.min(size, more.size) > Tree.CHUNK / 4) {
      Tree left = window().concat(Tree.of(back));
      return new Rope(front, left.concat(Tree.of(more.front).concat(more.window())), more.back);
    }
    Rope all = size < more.size ? more : this;
    for (int i = 0; i < Math.min(size, more.size); i++) {
      all = size < more.size ? all.prepend(get(size - 1 - i)) : all.append(more.get(i));
    }
    return all;
  }

  /** The same elements, but for one. */
  public Rope with(int index, Object element) {
    int inBody = index - front.length;
    if (inBody < 0) {
      return new Rope(with(front, index, element), body, from, to, back);
    }
    if (inBody >= to - from) {
      return new Rope(front, body, from, to, with(back, inBody - (to - from), element));
    }
    return new Rope(front, window().with(inBody, element), back);
  }

  private static Object[] with(Object[] elements, int index, Object element) {
    Object[] changed = elements.clone();
    changed[index] = element;
    return changed;
  }

  private Tree window() {
    return body.tree.slice(from, to);
  }

  /** Visits all the elements in order. The first belongs at {@code at}. */
  public void forEachRun(int at, RunVisitor visitor) {
    visitor.visit(new Tree.Chunk(front), 0, at, front.length);
    body.tree.forEachRun(from, to, at + front.length, visitor);
    visitor.visit(new Tree.Chunk(back), 0, at + size - back.length, back.length);
  }

  public void copyTo(Object[] target, int at) {
    forEachRun(at, copyingTo(target));
  }

  static RunVisitor copyingTo(Object[] target) {
    return (source, from, at, count) -> {
      if (source instanceof Tree.Chunk chunk) {
        System.arraycopy(chunk.elements, from, target, at, count);
      } else {
        for (int i = 0; i < count; i++) {
          target[at + i] = source.get(from + i);
        }
      }
    };
  }

  /** How many branches lie above the deepest element. */
  int height() {
    return body.tree.height;
  }
}
