package tetra.evaluator.refal.value;

import org.jspecify.annotations.Nullable;

/** A height-balanced tree whose leaves are windows on arrays. Null is the empty tree. */
final class RopeTree {
  final int size;
  private final int height;
  private final @Nullable Sequence leaf;
  private final RopeTree left;
  private final RopeTree right;

  RopeTree(Sequence leaf) {
    this.leaf = leaf;
    size = leaf.size;
    height = 0;
    left = this;
    right = this;
  }

  private RopeTree(RopeTree left, RopeTree right) {
    this.left = left;
    this.right = right;
    size = left.size + right.size;
    height = Math.max(left.height, right.height) + 1;
    leaf = null;
  }

  static @Nullable RopeTree join(@Nullable RopeTree left, @Nullable RopeTree right) {
    return left == null ? right : right == null ? left : link(left, right);
  }

  private static RopeTree link(RopeTree left, RopeTree right) {
    if (left.height > right.height + 1) {
      return balanced(left.left, link(left.right, right));
    }
    return right.height > left.height + 1
        ? balanced(link(left, right.left), right.right)
        : new RopeTree(left, right);
  }

  private static RopeTree balanced(RopeTree left, RopeTree right) {
    if (left.height > right.height + 1) {
      return left.left.height >= left.right.height
          ? new RopeTree(left.left, new RopeTree(left.right, right))
          : new RopeTree(
              new RopeTree(left.left, left.right.left), new RopeTree(left.right.right, right));
    }
    if (right.height > left.height + 1) {
      return right.right.height >= right.left.height
          ? new RopeTree(new RopeTree(left, right.left), right.right)
          : new RopeTree(
              new RopeTree(left, right.left.left), new RopeTree(right.left.right, right.right));
    }
    return new RopeTree(left, right);
  }

  Object get(int index) {
    RopeTree node = this;
    int at = index;
    while (node.leaf == null) {
      if (at < node.left.size) {
        node = node.left;
      } else {
        at -= node.left.size;
        node = node.right;
      }
    }
    return node.leaf.items[node.leaf.from + at];
  }

  Sequence first() {
    return leaf != null ? leaf : left.first();
  }

  Sequence last() {
    return leaf != null ? leaf : right.last();
  }

  /** The bounds may lie outside the tree. */
  @Nullable RopeTree slice(int start, int end) {
    if (start >= size || end <= 0) {
      return null;
    }
    if (start <= 0 && end >= size) {
      return this;
    }
    if (leaf != null) {
      return new RopeTree(leaf.window(Math.max(start, 0), Math.min(end, size)));
    }
    return join(left.slice(start, end), right.slice(start - left.size, end - left.size));
  }

  void copyInto(Object[] target, int at) {
    if (leaf != null) {
      System.arraycopy(leaf.items, leaf.from, target, at, size);
    } else {
      left.copyInto(target, at);
      right.copyInto(target, at + left.size);
    }
  }
}
