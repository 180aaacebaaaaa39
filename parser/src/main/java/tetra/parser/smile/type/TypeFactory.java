package tetra.parser.smile.type;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Makes the compound types of one program. A type with an unknown part is unknown as a whole. */
public final class TypeFactory {
  /** The most elements that a repetition or a conversion may give a tuple. */
  public static final int MAX_TUPLE_LENGTH = 1_000_000;

  private static final long MAX_WEIGHT = 10_000_000;
  private static final int WEIGHT_OF_A_TYPE = 20;

  private static final int MAX_DEPTH = 1100;

  /** A type would be too deep or too long to work with. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TooLarge() {
      super(null, null, false, false);
    }
  }

  /** Not a record, whose generated methods would slow the start. */
  private static final class Key {
    private final List<Object> values;

    Key(Object... values) {
      this.values = Arrays.asList(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && values.equals(key.values);
    }

    @Override
    public int hashCode() {
      return values.hashCode();
    }
  }

  private final Map<Key, Type> made = new ConcurrentHashMap<>();

  /** Bounds the memory and the time that a few lines can spend on making types. */
  private final AtomicLong weight = new AtomicLong();

  public Type tuple(List<Type> elements) {
    return make(Type.Kind.TUPLE, elements, elements.size(), List.of());
  }

  public Type struct(List<String> fields, List<Type> elements) {
    return make(Type.Kind.STRUCT, elements, elements.size(), fields);
  }

  public Type vector(Type element, int length) {
    return container(Type.Kind.VECTOR, element, length);
  }

  /** A container whose elements all have one type. */
  public Type container(Type.Kind kind, Type element, int length) {
    if (kind != Type.Kind.TUPLE) {
      return make(
          kind, List.of(element), kind == Type.Kind.QUEUE ? Type.ANY_LENGTH : length, List.of());
    }
    if (length > MAX_TUPLE_LENGTH) {
      throw new TooLarge();
    }
    return tuple(Collections.nCopies(length, element));
  }

  public Type function(Type argument, Type result) {
    return make(Type.Kind.FUNCTION, List.of(argument, result), Type.ANY_LENGTH, List.of());
  }

  /** The same form with other parts. */
  public Type withParts(Type type, List<Type> parts) {
    return make(type.kind(), parts, type.length(), type.fields());
  }

  /** Cached by spelling, since a spelling has one meaning within a program. */
  public Type symbol(SymbolValue word) {
    Key key = new Key(word.spelling());
    Type known = made.get(key);
    return known != null
        ? known
        : keep(key, new Type(Type.Kind.SYMBOL, List.of(), Type.ANY_LENGTH, List.of(), word));
  }

  private Type make(Type.Kind kind, List<Type> parts, int length, List<String> fields) {
    if (parts.contains(Type.UNKNOWN)) {
      return Type.UNKNOWN;
    }
    Key key = new Key(kind, parts, length, fields);
    Type known = made.get(key);
    return known != null
        ? known
        : keep(key, new Type(kind, Collections.unmodifiableList(parts), length, fields, null));
  }

  private Type keep(Key key, Type type) {
    int parts = type.parts().size();
    if (type.depth() > MAX_DEPTH
        || (parts > 0 && weight.addAndGet(parts + WEIGHT_OF_A_TYPE) > MAX_WEIGHT)) {
      throw new TooLarge();
    }
    Type earlier = made.putIfAbsent(key, type);
    return earlier == null ? type : earlier;
  }

  /** Whether enough has been made that the order of making might decide what is too large. */
  public boolean nearsLimit() {
    return weight.get() > MAX_WEIGHT / 10;
  }
}
