package tetra.parser.pifagor.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.pifagor.tree.Expr;

/**
 * What is certain about a value. Only parallel lists and the signal are sure to be no failure: any
 * other shape means "this, or a failure", which is enough to tell that an application must fail.
 *
 * @param detail a literal's number, a builtin, a function's text, or the brackets of a data list
 * @param items the parts of a data or parallel list, none of them a parallel list, or the content
 *     of a delayed one
 */
record Shape(Kind kind, @Nullable Object detail, List<Shape> items) {
  /** The elements of a longer list are not tracked. */
  private static final int MAX_ITEMS = 64;

  static final Shape ANY = of(Kind.ANY);
  static final Shape PLAIN = of(Kind.PLAIN);
  static final Shape SOME_LIST = new Shape(Kind.DATA, null, List.of(ANY));

  /** From the vaguest to the most exact. */
  enum Kind {
    ANY,
    /** What {@code ?} gives. */
    CHOICE,
    /** What was selected from a list with delayed branches. */
    BRANCH,
    /** Neither parallel nor delayed, but perhaps the signal: a parameter. */
    OPTIONAL,
    /** One element of a data list, perhaps a delayed one. */
    ELEMENT,
    /** One element that is not delayed. */
    PLAIN,
    NUMBER,
    INT,
    FLOAT,
    BOOL,
    CHAR,
    BUILTIN,
    FUNCTION,
    DATA,
    DELAYED,
    SIGNAL,
    PARALLEL
  }

  static Shape of(Kind kind) {
    return new Shape(kind, null, List.of());
  }

  static Shape of(Kind kind, Object detail) {
    return new Shape(kind, detail, List.of());
  }

  static Shape data(List<Shape> parts, Expr.@Nullable Brackets written) {
    return new Shape(Kind.DATA, written, flattened(parts, true));
  }

  static Shape parallel(List<Shape> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Shape(Kind.PARALLEL, null, flattened(parts, false));
  }

  static Shape delayed(Shape content) {
    return new Shape(Kind.DELAYED, null, List.of(content.opened()));
  }

  private static List<Shape> flattened(List<Shape> parts, boolean dropsSignals) {
    List<Shape> items = new ArrayList<>(parts.size());
    for (Shape part : parts) {
      for (Shape item : part.sideBySide()) {
        if (!dropsSignals || item.kind != Kind.SIGNAL) {
          items.add(item);
        }
      }
      if (items.size() > MAX_ITEMS) {
        return List.of(ANY);
      }
    }
    return items;
  }

  /** The elements of a parallel list, or else the shape alone. */
  List<Shape> sideBySide() {
    return kind == Kind.PARALLEL ? items : List.of(this);
  }

  /** The shape as an operand, which is never delayed. */
  Shape opened() {
    return switch (kind) {
      case DELAYED -> items.get(0).isOneElement() ? items.get(0) : ANY;
      case ELEMENT, BRANCH -> ANY;
      default -> this;
    };
  }

  /** Whether it may have any type. */
  boolean isVague() {
    return kind.compareTo(Kind.PLAIN) <= 0;
  }

  boolean mayBeParallel() {
    return kind.compareTo(Kind.BRANCH) <= 0 || kind == Kind.PARALLEL;
  }

  /** Whether it takes exactly one place in a data list. */
  boolean isOneElement() {
    return !mayBeParallel() && kind != Kind.OPTIONAL && kind != Kind.SIGNAL;
  }

  boolean mayBe(Set<Kind> kinds) {
    return isVague() || kinds.contains(kind);
  }

  int leastLength() {
    int length = 0;
    for (Shape item : items) {
      length += item.isOneElement() ? 1 : 0;
    }
    return length;
  }

  int greatestLength() {
    for (Shape item : items) {
      if (item.mayBeParallel()) {
        return Integer.MAX_VALUE;
      }
    }
    return items.size();
  }

  /** Whether it may be a data list of such a length, with elements of these kinds only. */
  boolean mayBeList(int shortest, int longest, Set<Kind> kinds) {
    if (kind != Kind.DATA) {
      return isVague();
    }
    for (Shape item : items) {
      if (!item.mayBe(kinds)) {
        return false;
      }
    }
    return leastLength() <= longest && greatestLength() >= shortest;
  }

  boolean holds(Kind wanted) {
    for (Shape item : items) {
      if (item.kind == wanted) {
        return true;
      }
    }
    return false;
  }

  /** The last element of a data list, as far as it is known. */
  Shape last() {
    return kind == Kind.DATA && !items.isEmpty() ? items.get(items.size() - 1) : ANY;
  }
}
