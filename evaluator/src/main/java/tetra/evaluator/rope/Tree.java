package tetra.evaluator.rope;

/**
 * An immutable AVL tree whose leaves are runs of elements. A leaf may be of any length, so a whole
 * array becomes a tree without being copied.
 */
abstract sealed class Tree {
  /** Leaves are copied up to this length, and cut when they are longer. */
  static final int CHUNK = 32;

  static final Tree EMPTY = of(new Object[0]);

  final int size;
  final int height;

  private Tree(int size, int height) {
    this.size = size;
    this.height = height;
  }

  private static final class Leaf extends Tree {
    final Indexed source;
    final int offset;

    Leaf(Indexed source, int offset, int size) {
      super(size, 0);
      this.source = source;
      this.offset = offset;
    }
  }

  private static final class Branch extends Tree {
    final Tree left;
    final Tree right;

    Branch(Tree left, Tree right) {
      super(left.size + right.size, Math.max(left.height, right.height) + 1);
      this.left = left;
      this.right = right;
    }
  }

  static final class Chunk implements Indexed {
    final Object[] elements;

    Chunk(Object[] elements) {
      this.elements = elements;
    }

    @Override
    public Object get(int index) {
      return elements[index];
    }
  }

  static Tree of(Indexed source, int offset, int size) {
    return new Leaf(source, offset, size);
  }

  /** Takes the array over. */
  static Tree of(Object[] elements) {
    return new Leaf(new Chunk(elements), 0, elements.length);
  }

  final Object get(int index) {
    Tree tree = this;
    int at = index;
    while (tree instanceof Branch branch) {
      if (at < branch.left.size) {
        tree = branch.left;
      } else {
        at -= branch.left.size;
        tree = branch.right;
      }
    }
    Leaf leaf = (Leaf) tree;
    return leaf.source.get(leaf.offset + at);
  }

  /**
   * Visits the elements from {@code from} up to {@code to}, the first of which goes to {@code at}.
   */
  final void forEachRun(int from, int to, int at, Rope.RunVisitor visitor) {
    if (from >= to) {
      return;
    }
    if (this instanceof Branch branch) {
      int middle = branch.left.size;
      branch.left.forEachRun(from, Math.min(to, middle), at, visitor);
      int start = Math.max(from, middle);
      branch.right.forEachRun(start - middle, to - middle, at + start - from, visitor);
    } else {
      Leaf leaf = (Leaf) this;
      visitor.visit(leaf.source, leaf.offset + from, at, to - from);
    }
  }

  final void copyTo(Object[] target, int start) {
    forEachRun(0, size, start, Rope.copyingTo(target));
  }

  final Tree slice(int from, int to) {
    if (from >= to) {
      return EMPTY;
    }
    if (to - from == size) {
      return this;
    }
    if (this instanceof Branch branch) {
      int middle = branch.left.size;
      return link(
          branch.left.slice(from, Math.min(to, middle)),
          branch.right.slice(Math.max(from - middle, 0), to - middle));
    }
    Leaf leaf = (Leaf) this;
    return new Leaf(leaf.source, leaf.offset + from, to - from);
  }

  final Tree with(int index, Object element) {
    if (this instanceof Branch branch) {
      int middle = branch.left.size;
      return index < middle
          ? link(branch.left.with(index, element), branch.right)
          : link(branch.left, branch.right.with(index - middle, element));
    }
    int start = index - index % CHUNK;
    Object[] changed = new Object[Math.min(CHUNK, size - start)];
    int end = start + changed.length;
    slice(start, end).copyTo(changed, 0);
    changed[index - start] = element;
    return link(link(slice(0, start), of(changed)), slice(end, size));
  }

  /** Short leaves that meet become one, so that many edits do not leave a leaf for each element. */
  final Tree concat(Tree more) {
    if (size == 0 || more.size == 0) {
      return link(this, more);
    }
    Tree last = this;
    while (last instanceof Branch branch) {
      last = branch.right;
    }
    Tree first = more;
    while (first instanceof Branch branch) {
      first = branch.left;
    }
    if (last.size + first.size > CHUNK) {
      return link(this, more);
    }
    Object[] seam = new Object[last.size + first.size];
    last.copyTo(seam, 0);
    first.copyTo(seam, last.size);
    return link(link(slice(0, size - last.size), of(seam)), more.slice(first.size, more.size));
  }

  private static Tree link(Tree left, Tree right) {
    if (left.size == 0 || right.size == 0) {
      return left.size == 0 ? right : left;
    }
    if (left.height > right.height + 1) {
      Branch taller = (Branch) left;
      return balanced(taller.left, link(taller.right, right));
    }
    if (right.height > left.height + 1) {
      Branch taller = (Branch) right;
      return balanced(link(left, taller.left), taller.right);
    }
    return new Branch(left, right);
  }

  /** Of two trees whose heights differ by at most two. */
  private static Tree balanced(Tree left, Tree right) {
    if (left.height > right.height + 1) {
      Branch taller = (Branch) left;
      return taller.right instanceof Branch inner && inner.height > taller.left.height
          ? new Branch(new Branch(taller.left, inner.left), new Branch(inner.right, right))
          : new Branch(taller.left, new Branch(taller.right, right));
    }
    if (right.height > left.height + 1) {
      Branch taller = (Branch) right;
      return taller.left instanceof Branch inner && inner.height > taller.right.height
          ? new Branch(new Branch(left, inner.left), new Branch(inner.right, taller.right))
          : new Branch(new Branch(left, taller.left), taller.right);
    }
    return new Branch(left, right);
  }
}
