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
record ValueShape(Kind kind, @Nullable Object detail, List<ValueShape> items) {
  /** The elements of a longer list are not tracked. */
  private static final int MAX_ITEMS = 64;

  static final ValueShape ANY = of(Kind.ANY);
  static final ValueShape PLAIN = of(Kind.PLAIN);
  static final ValueShape SOME_LIST = new ValueShape(Kind.DATA, null, List.of(ANY));

  /** From the vaguest to the most exact. */
  enum Kind {
    ANY,
    /** What {@code ?} gives. Its items are the conditions. */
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

  static ValueShape of(Kind kind) {
    return new ValueShape(kind, null, List.of());
  }

  static ValueShape of(Kind kind, Object detail) {
    return new ValueShape(kind, detail, List.of());
  }

  static ValueShape data(List<ValueShape> parts, Expr.@Nullable Brackets written) {
    return new ValueShape(Kind.DATA, written, flattened(parts, true));
  }

  static ValueShape parallel(List<ValueShape> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new ValueShape(Kind.PARALLEL, null, flattened(parts, false));
  }

  static ValueShape delayed(ValueShape content) {
    return new ValueShape(Kind.DELAYED, null, List.of(content.opened()));
  }

  private static List<ValueShape> flattened(List<ValueShape> parts, boolean dropsSignals) {
    List<ValueShape> items = new ArrayList<>(parts.size());
    for (ValueShape part : parts) {
      for (ValueShape item : part.parallelElements()) {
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
  List<ValueShape> parallelElements() {
    return kind == Kind.PARALLEL ? items : List.of(this);
  }

  /** The shape as an operand, which is never delayed. */
  ValueShape opened() {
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
    for (ValueShape item : items) {
      length += item.isOneElement() ? 1 : 0;
    }
    return length;
  }

  int greatestLength() {
    for (ValueShape item : items) {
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
    for (ValueShape item : items) {
      if (!item.mayBe(kinds)) {
        return false;
      }
    }
    return leastLength() <= longest && greatestLength() >= shortest;
  }

  boolean holds(Kind wanted) {
    for (ValueShape item : items) {
      if (item.kind == wanted) {
        return true;
      }
    }
    return false;
  }

  /** The last element of a data list, as far as it is known. */
  ValueShape last() {
    return kind == Kind.DATA && !items.isEmpty() ? items.get(items.size() - 1) : ANY;
  }
}
