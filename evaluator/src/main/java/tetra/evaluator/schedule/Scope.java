package tetra.evaluator.schedule;

import org.jspecify.annotations.Nullable;

/**
 * A piece of the run, such as a call or an opened delay, whose parts are numbered in text order.
 * Scopes form a tree, so a scope and a number are a position in the text order of the whole run.
 * Making one takes constant time, and comparing two takes time logarithmic in their depth.
 */
public final class Scope {
  final int depth;

  /** Null unless a probe hears of what happens here. */
  final Watcher.@Nullable View view;

  private final Scope parent;

  /** An ancestor, chosen as in Myers's random-access stack so that few jumps reach any other. */
  private final Scope jump;

  private final int index;

  /** The root of a new order. */
  public Scope() {
    depth = 0;
    view = null;
    parent = this;
    jump = this;
    index = 0;
  }

  Scope(Scope parent, int index, Watcher.@Nullable View view) {
    this.depth = parent.depth + 1;
    this.view = view;
    this.parent = parent;
    this.index = index;
    Scope far = parent.jump;
    jump = parent.depth - far.depth == far.depth - far.jump.depth ? far.jump : parent;
  }

  /** The scope of all that happens at one of this scope's positions. */
  public Scope inside(int position) {
    return new Scope(this, position, view);
  }

  /** Whether the probe wants the details of the call that this is a part of. */
  public boolean hasDetails() {
    return view != null && view.detailed;
  }

  /** Compares two positions under one root. */
  public static int compare(Scope left, int leftIndex, Scope right, int rightIndex) {
    if (left.depth < right.depth) {
      return -compare(right, rightIndex, left, leftIndex);
    }
    Scope a = left;
    int index = leftIndex;
    if (a.depth > right.depth) {
      Scope below = a.ancestorAt(right.depth + 1);
      a = below.parent;
      index = below.index;
    }
    if (a == right) {
      return Integer.compare(index, rightIndex);
    }
    Scope b = right;
    while (a.parent != b.parent) {
      boolean jumps = a.jump != b.jump;
      a = jumps ? a.jump : a.parent;
      b = jumps ? b.jump : b.parent;
    }
    return Integer.compare(a.index, b.index);
  }

  private Scope ancestorAt(int level) {
    Scope scope = this;
    while (scope.depth > level) {
      scope = scope.jump.depth >= level ? scope.jump : scope.parent;
    }
    return scope;
  }
}
