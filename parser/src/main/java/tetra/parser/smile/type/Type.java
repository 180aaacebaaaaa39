package tetra.parser.smile.type;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A type. {@link TypeFactory} makes each only once, so equal types of a program are the same
 * object.
 */
public final class Type {
  /** The forms of type. The first six are the atoms. */
  public enum Kind {
    INT,
    FLOAT,
    BOOL,
    CHAR,
    SIGNAL,
    ERROR,
    TYPE,
    /** The global union. */
    UNION,
    ANY,
    NEVER,
    /** Of something with an error. It fits everything, so that one mistake gives one message. */
    UNKNOWN,
    TUPLE,
    VECTOR,
    SWARM,
    QUEUE,
    STRUCT,
    FUNCTION,
    NAMED,
    SYMBOL
  }

  /** The length of {@code E(*)}, {@code E[*]} and of what has no length. */
  public static final int ANY_LENGTH = -1;

  public static final Type INT = new Type(Kind.INT);
  public static final Type FLOAT = new Type(Kind.FLOAT);
  public static final Type BOOL = new Type(Kind.BOOL);
  public static final Type CHAR = new Type(Kind.CHAR);
  public static final Type SIGNAL = new Type(Kind.SIGNAL);
  public static final Type ERROR = new Type(Kind.ERROR);
  public static final Type TYPE = new Type(Kind.TYPE);
  public static final Type UNION = new Type(Kind.UNION);
  public static final Type ANY = new Type(Kind.ANY);
  public static final Type NEVER = new Type(Kind.NEVER);
  public static final Type UNKNOWN = new Type(Kind.UNKNOWN);

  private final Kind kind;
  private final List<Type> parts;
  private final int length;
  private final List<String> fields;
  private final @Nullable Object identity;
  private final int depth;
  private final boolean generic;
  private final boolean symbolic;

  private Type(Kind kind) {
    this(kind, List.of(), ANY_LENGTH, List.of(), null);
  }

  Type(Kind kind, List<Type> parts, int length, List<String> fields, @Nullable Object identity) {
    this.kind = kind;
    this.parts = parts;
    this.length = length;
    this.fields = fields;
    this.identity = identity;
    int deepest = 0;
    boolean anyGeneric = kind == Kind.ANY;
    boolean anySymbolic = kind == Kind.SYMBOL;
    for (Type part : parts) {
      deepest = Math.max(deepest, part.depth + 1);
      anyGeneric |= part.generic;
      anySymbolic |= part.symbolic;
    }
    depth = deepest;
    generic = anyGeneric;
    symbolic = anySymbolic;
  }

  /** The type that a keyword stands for, if any. */
  public static @Nullable Type ofWord(String word) {
    return switch (word) {
      case "int" -> INT;
      case "float" -> FLOAT;
      case "bool" -> BOOL;
      case "char" -> CHAR;
      case "signal" -> SIGNAL;
      case "error" -> ERROR;
      case "type" -> TYPE;
      case "union" -> UNION;
      default -> null;
    };
  }

  public Kind kind() {
    return kind;
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  /**
   * A tuple's or structure's elements, another container's element type, or a function's argument
   * and result.
   */
  public List<Type> parts() {
    return parts;
  }

  public Type part(int index) {
    return parts.get(index);
  }

  /** The type of the element at a position of a container or structure. */
  public Type at(int position) {
    return parts.get(isRecord() ? position : 0);
  }

  public int length() {
    return length;
  }

  public List<String> fields() {
    return fields;
  }

  /** The fields of a structure, or the labels of a named union. */
  public List<String> members() {
    return isNamedUnion()
        ? named().alternatives().stream().map(Alternative::label).filter(Objects::nonNull).toList()
        : fields;
  }

  public NamedType named() {
    return (NamedType) Objects.requireNonNull(identity);
  }

  public SymbolValue symbol() {
    return (SymbolValue) Objects.requireNonNull(identity);
  }

  public int depth() {
    return depth;
  }

  /** Whether {@code any} occurs in it. */
  public boolean isGeneric() {
    return generic;
  }

  /** Whether a symbol occurs in it. */
  public boolean hasSymbol() {
    return symbolic;
  }

  public boolean isAtom() {
    return kind.compareTo(Kind.ERROR) <= 0;
  }

  /** A tuple or a structure: each element has a type of its own. */
  public boolean isRecord() {
    return kind == Kind.TUPLE || kind == Kind.STRUCT;
  }

  /** A tuple or a vector. */
  public boolean isRow() {
    return kind == Kind.TUPLE || kind == Kind.VECTOR;
  }

  public boolean isContainer() {
    return isRow() || kind == Kind.SWARM || kind == Kind.QUEUE;
  }

  /** {@code type} or a type symbol. */
  public boolean isTypeValued() {
    return kind == Kind.TYPE || (kind == Kind.SYMBOL && symbol().isType());
  }

  /** A function type or a function symbol. */
  public boolean isFunctionValued() {
    return kind == Kind.FUNCTION || (kind == Kind.SYMBOL && !symbol().isType());
  }

  public boolean isNamedUnion() {
    return kind == Kind.NAMED && named().isUnion();
  }

  /** Whether it is a name around another type. */
  public boolean isWrapper() {
    return kind == Kind.NAMED && !named().isUnion();
  }

  /** What lies under any type names. A named union stays as it is. */
  public Type unwrapped() {
    Type type = this;
    while (type.isWrapper()) {
      type = type.named().definition();
    }
    return type;
  }

  /** As it is written, cut short if it is enormous. */
  @Override
  public String toString() {
    return TypePrinter.of(this);
  }
}
