package tetra.evaluator.pifagor.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.AsyncList;
import tetra.evaluator.pifagor.value.DataList;
import tetra.parser.pifagor.builtin.Builtin;

/** What a value is expected to be: the type that typed code is compiled for. */
public final class Shape {
  public static final Shape NOTHING = new Shape(Kind.NOTHING, List.of(), null);
  public static final Shape INT = new Shape(Kind.INT, List.of(), null);
  public static final Shape FLOAT = new Shape(Kind.FLOAT, List.of(), null);
  public static final Shape BOOL = new Shape(Kind.BOOL, List.of(), null);
  public static final Shape INT_OR_SIGNAL = new Shape(Kind.INT_OR_SIGNAL, List.of(), null);
  public static final Shape ANY = new Shape(Kind.ANY, List.of(), null);

  /** A longer list is never taken apart. */
  public static final int MAX_TUPLE = 12;

  private static final int MAX_NESTING = 3;
  private static final int ELEMENTS_SAMPLED = 4;

  /** The kinds of shape. */
  public enum Kind {
    /** No value has been seen. Among a function's captures, it stands for the function itself. */
    NOTHING,
    INT,
    FLOAT,
    BOOL,
    /** What a filter gives. */
    INT_OR_SIGNAL,
    /** A data list without faults. Its elements are checked against the one part when read. */
    LIST,
    /** A data list of just these parts, none of which is a tuple. */
    TUPLE,
    /** One particular function. */
    CONSTANT,
    /** Any closure of one unit. The parts are what it captured. */
    CLOSURE,
    /** Whatever {@link Application#isOrdinary} accepts. */
    ANY
  }

  public final Kind kind;
  public final List<Shape> parts;
  private final @Nullable Object identity;

  private Shape(Kind kind, List<Shape> parts, @Nullable Object identity) {
    this.kind = kind;
    this.parts = parts;
    this.identity = identity;
  }

  public static Shape listOf(Shape element) {
    return new Shape(Kind.LIST, List.of(element.stored().cut(MAX_NESTING - 1)), null);
  }

  public static Shape tuple(List<Shape> items) {
    return new Shape(Kind.TUPLE, items, null);
  }

  public static Shape closure(CodeUnit unit, List<Shape> captured) {
    return new Shape(Kind.CLOSURE, captured, unit);
  }

  /** Looks at only a few elements of a list. */
  public static Shape of(Object value) {
    return value instanceof Closure || value instanceof Builtin
        ? new Shape(Kind.CONSTANT, List.of(), value)
        : of(value, MAX_NESTING);
  }

  private static Shape of(Object value, int nesting) {
    if (value instanceof Integer) {
      return INT;
    }
    if (!(value instanceof DataList list) || value instanceof AsyncList || nesting == 0) {
      return value instanceof Double ? FLOAT : value instanceof Boolean ? BOOL : ANY;
    }
    Shape element = NOTHING;
    for (int i = 0; i < Math.min(list.size, ELEMENTS_SAMPLED); i++) {
      element = element.join(of(list.get(i), nesting - 1));
    }
    return listOf(
        list.size == 0 ? element : element.join(of(list.get(list.size - 1), nesting - 1)));
  }

  /** A short list counts as a tuple until a list of another length is seen. */
  static Shape ofArgument(Object value) {
    if (!(value instanceof DataList list) || list.size < 2 || list.size > MAX_TUPLE) {
      return of(value);
    }
    List<Shape> items = new ArrayList<>();
    for (int i = 0; i < list.size; i++) {
      items.add(of(list.get(i)));
    }
    return tuple(items);
  }

  /** The shape that other closures of the same function are likely to have. */
  static Shape ofCaptures(Closure closure) {
    if (closure.captured.length == 0) {
      return of(closure);
    }
    List<Shape> captured = new ArrayList<>();
    for (Object value : closure.captured) {
      captured.add(value == closure ? NOTHING : of(value));
    }
    return closure(closure.unit, captured);
  }

  /** The function of a constant, or the unit of a closure. */
  public Object identity() {
    return Objects.requireNonNull(identity);
  }

  public Shape element() {
    return parts.get(0);
  }

  /** The shape of the value once it is one thing, such as a result or an element of a list. */
  public Shape stored() {
    if (kind != Kind.TUPLE) {
      return identity == null ? this : ANY;
    }
    Shape element = NOTHING;
    for (Shape part : parts) {
      element = element.join(part);
    }
    return listOf(element);
  }

  private Shape cut(int nesting) {
    if (kind != Kind.LIST) {
      return this;
    }
    return nesting == 0 ? ANY : new Shape(kind, List.of(element().cut(nesting - 1)), null);
  }

  /** A shape for the values of both. Where that is {@link #ANY}, it still excludes the signal. */
  public Shape join(Shape other) {
    if (kind == Kind.NOTHING || other.kind == Kind.NOTHING || equals(other)) {
      return kind == Kind.NOTHING ? other : this;
    }
    if (isLike(other) && kind == Kind.TUPLE) {
      List<Shape> items = new ArrayList<>();
      for (int i = 0; i < parts.size(); i++) {
        items.add(parts.get(i).join(other.parts.get(i)));
      }
      return tuple(items);
    }
    if (isList() && other.isList()) {
      return listOf(stored().element().join(other.stored().element()));
    }
    return mayBeInt() && other.mayBeInt() ? INT_OR_SIGNAL : ANY;
  }

  /** What to expect after seeing this and then the later one. A loop's first state is often odd. */
  Shape followedBy(Shape later) {
    if (isLike(later) && kind != Kind.LIST && !parts.isEmpty()) {
      List<Shape> merged = new ArrayList<>();
      for (int i = 0; i < parts.size(); i++) {
        if (later.parts.get(i).kind == Kind.CONSTANT && !later.parts.get(i).equals(parts.get(i))) {
          // With another function, it is another use.
          return later;
        }
        merged.add(parts.get(i).followedBy(later.parts.get(i)));
      }
      return new Shape(kind, merged, identity);
    }
    boolean numbers = kind == Kind.INT && later.kind == Kind.FLOAT;
    return numbers || later.kind == Kind.CONSTANT ? later : join(later);
  }

  public boolean isList() {
    return kind == Kind.LIST || kind == Kind.TUPLE;
  }

  private boolean mayBeInt() {
    return kind == Kind.INT || kind == Kind.INT_OR_SIGNAL;
  }

  @SuppressWarnings("ReferenceEquality") // Functions compare by identity.
  private boolean isLike(Shape other) {
    return kind == other.kind && identity == other.identity && parts.size() == other.parts.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape && isLike(shape) && parts.equals(shape.parts);
  }

  @Override
  public int hashCode() {
    return 31 * parts.hashCode() + kind.hashCode() + System.identityHashCode(identity);
  }
}
