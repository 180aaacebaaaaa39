package tetra.parser.smile.builtin;

import static tetra.parser.smile.builtin.Signature.one;
import static tetra.parser.smile.builtin.Signature.pair;
import static tetra.parser.smile.builtin.Signature.row;
import static tetra.parser.smile.builtin.Signature.swarm;
import static tetra.parser.smile.type.Type.ANY;
import static tetra.parser.smile.type.Type.ANY_LENGTH;
import static tetra.parser.smile.type.Type.BOOL;
import static tetra.parser.smile.type.Type.CHAR;
import static tetra.parser.smile.type.Type.FLOAT;
import static tetra.parser.smile.type.Type.INT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.builtin.Signature.Form;
import tetra.parser.smile.type.Type;
import tetra.parser.util.Lazy;

/**
 * The predefined functions. The checker, the editor and the reference all read their signatures
 * here.
 */
public enum Builtin {
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  DIVMOD("/%"),
  INCREMENT("++"),
  DECREMENT("--"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  EQUAL("="),
  NOT_EQUAL("!="),
  LENGTH("|"),
  SIZE("size"),
  CHOOSE("?"),
  CHOOSE_ALL("??"),
  RANGE(".."),
  DUP("dup"),
  ZIP("#"),
  NOT("not"),
  AND("and"),
  OR("or"),
  SIN("sin"),
  COS("cos"),
  ABS("abs"),
  MIN("min"),
  MAX("max"),
  SQRT("sqrt"),
  POW("pow"),
  EXP("exp"),
  LOG("log"),
  FLOOR("floor"),
  TAG("tag"),
  IS("is"),
  GET("get"),
  POP("pop"),
  PUSH("push"),
  OUT("out");

  /** The constant that gives way to a program's own, as a {@link #fallback} does. */
  public static final String PI = "pi";

  private static final Map<String, Builtin> BY_SPELLING = index();

  private final String spelling;

  @SuppressWarnings("ImmutableEnumChecker") // Made once, and only for the functions that are used.
  private final Lazy<List<Signature>> signatures = new Lazy<>(this::describe);

  Builtin(String spelling) {
    this.spelling = spelling;
  }

  private static Map<String, Builtin> index() {
    Map<String, Builtin> all = new HashMap<>();
    for (Builtin builtin : values()) {
      all.put(builtin.spelling, builtin);
    }
    return Collections.unmodifiableMap(all);
  }

  /** One that a program may overload, but cannot hide with a top-level name. */
  public static @Nullable Builtin spelt(String text) {
    Builtin builtin = BY_SPELLING.get(text);
    return builtin == null || builtin.givesWay() ? null : builtin;
  }

  /** One that counts only if the program has no top-level name like it. */
  public static @Nullable Builtin fallback(String text) {
    Builtin builtin = BY_SPELLING.get(text);
    return builtin != null && builtin.givesWay() ? builtin : null;
  }

  private boolean givesWay() {
    return this == ABS
        || this == MIN
        || this == MAX
        || this == SQRT
        || this == POW
        || this == EXP
        || this == LOG
        || this == FLOOR;
  }

  public String spelling() {
    return spelling;
  }

  /** The first that accepts the data is used. */
  public List<Signature> signatures() {
    return signatures.get();
  }

  private List<Signature> describe() {
    return switch (this) {
      case PLUS, MINUS ->
          List.of(
              pair(INT, INT),
              pair(FLOAT, FLOAT),
              pair(BOOL, BOOL),
              one(INT, INT),
              one(FLOAT, FLOAT),
              one(BOOL, BOOL));
      case TIMES -> List.of(pair(INT, INT), pair(FLOAT, FLOAT), pair(BOOL, BOOL));
      case DIVIDE -> List.of(pair(INT, INT), pair(FLOAT, FLOAT));
      case REMAINDER -> List.of(pair(INT, INT));
      case DIVMOD -> List.of(new Signature("(int, int) -> (int, int)", Form.PAIR, INT, 2, null));
      case INCREMENT, DECREMENT -> List.of(one(INT, INT));
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          List.of(pair(INT, BOOL), pair(FLOAT, BOOL), pair(CHAR, BOOL), pair(BOOL, BOOL));
      case EQUAL, NOT_EQUAL ->
          List.of(
              pair(INT, BOOL),
              pair(FLOAT, BOOL),
              pair(CHAR, BOOL),
              pair(BOOL, BOOL),
              pair(Type.ERROR, BOOL),
              pair(Type.TYPE, BOOL),
              Signature.of("(func, func) -> bool", Form.FUNCTIONS, BOOL));
      case LENGTH, SIZE ->
          List.of(row(ANY, INT), swarm(ANY, INT), Signature.of("tuple -> int", Form.TUPLE, INT));
      case CHOOSE -> List.of(row(BOOL, INT), swarm(BOOL, INT));
      case CHOOSE_ALL ->
          List.of(
              new Signature("bool(*) -> int(*)", Form.ROW, BOOL, ANY_LENGTH, null),
              new Signature("bool[*] -> int[*]", Form.SWARM, BOOL, ANY_LENGTH, null));
      case RANGE -> ranges();
      case DUP -> List.of(Signature.of("(any, int) -> any(*)", Form.COPIES, null));
      case ZIP ->
          List.of(
              Signature.of(
                  "((A0, A1, …), (B0, B1, …)) -> ((A0, B0), (A1, B1), …)", Form.TUPLES, null),
              Signature.of("(A(*), B(*)) -> (A, B)(*)", Form.ROWS, null));
      case NOT -> List.of(one(BOOL, BOOL));
      case AND, OR -> List.of(row(BOOL, BOOL), swarm(BOOL, BOOL));
      case SIN, COS, SQRT, EXP, LOG -> List.of(one(FLOAT, FLOAT));
      case ABS -> List.of(one(INT, INT), one(FLOAT, FLOAT));
      case MIN, MAX -> List.of(pair(INT, INT), pair(FLOAT, FLOAT));
      case POW -> List.of(pair(FLOAT, FLOAT));
      case FLOOR -> List.of(one(FLOAT, INT));
      case TAG ->
          List.of(
              one(Type.UNION, Type.TYPE),
              Signature.of("named union -> type", Form.NAMED_UNION, Type.TYPE));
      case IS -> List.of(Signature.of("any{} -> bool", Form.QUEUE, BOOL));
      case GET -> List.of(Signature.of("any{} -> any", Form.QUEUE, null), swarm(ANY, INT));
      case POP ->
          List.of(
              Signature.of("any{} -> any{}", Form.QUEUE, null),
              Signature.of("any[*] -> any[*]", Form.SWARM, null));
      case PUSH ->
          List.of(
              Signature.of("(any, any{}) -> bool", Form.PUSH, BOOL),
              Signature.of("(any, swarm[index]) -> bool", Form.FILL, BOOL));
      case OUT -> List.of(Signature.of("any -> any", Form.ONE, null));
    };
  }

  private static List<Signature> ranges() {
    List<Signature> all = new ArrayList<>();
    for (Form form : List.of(Form.ROW, Form.SWARM)) {
      for (Type number : List.of(INT, FLOAT)) {
        for (int length = 2; length <= 3; length++) {
          String text =
              form == Form.ROW
                  ? number + "(" + length + ") -> " + number + "(*)"
                  : number + "[" + length + "] -> " + number + "[*]";
          all.add(new Signature(text, form, number, length, null));
        }
      }
    }
    return List.copyOf(all);
  }
}
