package tetra.parser.smile.builtin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.Predefined;
import tetra.parser.model.PredefinedBuilder;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.smile.tree.ErrorName;
import tetra.parser.smile.type.SymbolValue;

/**
 * Describes all that is predefined. The signatures are those that the checker uses. A run never
 * loads this class.
 */
public final class PredefinedTable {
  private static final String SHAPE = "Shape << @{dot@signal, side@int}";
  private static final String POINT = "Point << @(x & y @int)";

  /** The entry for every integer as a function. */
  private static final String SELECTOR = "0, 1, …";

  private static final Map<String, Symbol> SYMBOLS = describeAll();

  private PredefinedTable() {}

  public static List<Predefined> all() {
    return SYMBOLS.values().stream()
        .map(symbol -> Objects.requireNonNull(symbol.predefined()))
        .toList();
  }

  /** Those that a program writes by their name. */
  public static List<Symbol> writable() {
    return SYMBOLS.values().stream().filter(symbol -> !symbol.name().equals(SELECTOR)).toList();
  }

  /** Takes a name, a sign, or an integer that is used as a function. */
  public static @Nullable Symbol symbol(String text) {
    return SYMBOLS.get(!text.isEmpty() && Character.isDigit(text.charAt(0)) ? SELECTOR : text);
  }

  private static Map<String, Symbol> describeAll() {
    List<PredefinedBuilder> rows = new ArrayList<>();
    for (Builtin builtin : Builtin.values()) {
      rows.add(describe(builtin));
    }
    for (String word : SymbolValue.TYPE_WORDS) {
      rows.add(type(word, row(word, Role.TYPE, word)));
    }
    rows.addAll(constants());
    Map<String, Symbol> symbols = new LinkedHashMap<>();
    for (PredefinedBuilder row : rows) {
      Predefined entry = row.build();
      symbols.put(entry.name(), Symbol.of(entry));
    }
    return Collections.unmodifiableMap(symbols);
  }

  private static PredefinedBuilder row(String name, Role role, String key) {
    return new PredefinedBuilder("smile-doc", name, role, key);
  }

  /**
   * The meanings are keys below {@code form}, in the order of the signatures; the last serves the
   * rest.
   */
  private static PredefinedBuilder forms(Builtin builtin, String... meanings) {
    Role role = Character.isLetter(builtin.spelling().charAt(0)) ? Role.FUNCTION : Role.OPERATOR;
    PredefinedBuilder row =
        row(builtin.spelling(), role, builtin.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    List<Signature> signatures = builtin.signatures();
    for (int i = 0; i < signatures.size(); i++) {
      row.form(
          signatures.get(i).text(),
          "form." + meanings[Math.min(i, meanings.length - 1)],
          parameters(signatures.get(i)));
    }
    return row;
  }

  private static String[] parameters(Signature signature) {
    String data = signature.text().substring(0, signature.text().indexOf(" -> "));
    return switch (signature.form()) {
      case PAIR, FUNCTIONS, COPIES, ROWS, PUSH, FILL ->
          data.substring(1, data.length() - 1).split(", ", -1);
      default -> new String[] {data};
    };
  }

  private static PredefinedBuilder describe(Builtin builtin) {
    return switch (builtin) {
      case PLUS ->
          forms(builtin, "wraps", "floats", "or", "same").fails("real").sample("(3, 5):+", "8");
      case MINUS ->
          forms(builtin, "wraps", "floats", "xor", "negation")
              .fails("real")
              .sample("(3, 5):-", "-2")
              .sample("2.5:-", "-2.5");
      case TIMES -> forms(builtin, "wraps", "floats", "and").fails("real").sample("(3, 5):*", "15");
      case DIVIDE ->
          forms(builtin, "toward-zero", "floats")
              .fails("zero", "real")
              .sample("(-7, 2):/", "-3")
              .sample("(3.0, 5.0):/", "0.6");
      case REMAINDER -> forms(builtin, "dividend-sign").fails("zero").sample("(-7, 2):%", "-1");
      case DIVMOD -> forms(builtin, "divmod").fails("zero").sample("(7, 2):/%", "(3, 1)");
      case INCREMENT -> forms(builtin, "wraps").sample("5:++", "6");
      case DECREMENT -> forms(builtin, "wraps").sample("5:--", "4");
      case LESS -> order(builtin).sample("(2, 3):<", "true");
      case LESS_OR_EQUAL -> order(builtin).sample("('a', 'a'):<=", "true");
      case GREATER -> order(builtin).sample("(2.0, 3.0):>", "false");
      case GREATER_OR_EQUAL -> order(builtin).sample("(true, false):>=", "true");
      case EQUAL -> equality(builtin).sample("(1:type, int):=", "true");
      case NOT_EQUAL -> equality(builtin).sample("(2, 3):!=", "true");
      case LENGTH -> forms(builtin, "row", "swarm", "tuple").sample("(7, true, (9, 10)):|", "3");
      case SIZE -> forms(builtin, "row", "swarm", "tuple").sample("\"hello\":size", "5");
      case CHOOSE ->
          forms(builtin, "row", "swarm").fails("one-true").sample("(2, 5):(>, =, <):?", "2");
      case CHOOSE_ALL ->
          forms(builtin, "row", "swarm")
              .fails("no-true")
              .sample("(true, false, true):??", "(0, 2)");
      case RANGE ->
          forms(
                  builtin, "range", "stepped", "range", "stepped", "range", "stepped", "range",
                  "stepped")
              .fails("step")
              .sample("(1, 4):..", "(1, 2, 3, 4)")
              .sample("[1.0, 0.0, -0.5]:..", "[1.0, 0.5, 0.0]");
      case DUP -> forms(builtin, "copies").fails("count").sample("('-', 3):dup", "\"---\"");
      case ZIP ->
          forms(builtin, "tuples", "vectors")
              .fails("lengths")
              .sample("((1, 2), ('a', 'b')):#", "((1, 'a'), (2, 'b'))");
      case NOT -> forms(builtin, "negation").sample("true:not", "false");
      case AND -> forms(builtin, "row", "swarm").sample("(true, true, false):and", "false");
      case OR -> forms(builtin, "row", "swarm").sample("(false, true, false):or", "true");
      case SIN -> forms(builtin, "radians").sample("0.0:sin", "0.0");
      case COS -> forms(builtin, "radians").sample("0.0:cos", "1.0");
      case ABS -> forms(builtin, "magnitude").sample("-5:abs", "5");
      case MIN -> forms(builtin, "by-value").sample("(3, 7):min", "3");
      case MAX -> forms(builtin, "by-value").sample("(1.5, 0.5):max", "1.5");
      case SQRT -> forms(builtin, "root").fails("negative").sample("16.0:sqrt", "4.0");
      case POW -> forms(builtin, "power").fails("real").sample("(2.0, 10.0):pow", "1024.0");
      case EXP -> forms(builtin, "of-e").fails("real").sample("0.0:exp", "1.0");
      case LOG -> forms(builtin, "base-e").fails("not-positive").sample("1.0:log", "0.0");
      case FLOOR -> forms(builtin, "down").fails("integer").sample("-2.5:floor", "-3");
      case TAG ->
          forms(builtin, "payload-type", "label")
              .sample("5:union:tag", "int")
              .sample(SHAPE, "3:Shape.side:tag", "Shape.side");
      case IS -> forms(builtin, "queue").sample("queue{1}:pop:is", "false");
      case GET -> forms(builtin, "first", "cursor").fails("end").sample("queue{4, 5}:get", "4");
      case POP ->
          forms(builtin, "queue", "swarm").fails("end").sample("queue{4, 5}:pop", "queue{5}");
      case PUSH ->
          forms(builtin, "append", "fill")
              .fails("full", "position")
              .sample("block { q << queue{1}; (2, q):push; q:break }", "queue{1, 2}");
      case OUT -> forms(builtin, "data").sample("\"hello\":out:|", "5");
    };
  }

  private static PredefinedBuilder order(Builtin builtin) {
    return forms(builtin, "by-value", "by-value", "by-code", "false-first");
  }

  private static PredefinedBuilder equality(Builtin builtin) {
    return forms(
        builtin, "by-value", "by-value", "by-code", "by-value", "by-name", "by-name", "by-origin");
  }

  private static PredefinedBuilder type(String word, PredefinedBuilder row) {
    return switch (word) {
      case "int" ->
          row.form("float -> int", "form.toward-zero")
              .form("bool -> int", "form.one-for-true")
              .form("char -> int", "form.code")
              .fails("integer", "alternative")
              .sample("-2.7:int", "-2");
      case "float" ->
          row.form("int -> float", "form.same").fails("alternative").sample("45:float", "45.0");
      case "bool" ->
          row.form("int -> bool", "form.not-zero").fails("alternative").sample("7:bool", "true");
      case "char" ->
          row.form("int -> char", "form.of-code")
              .fails("code", "alternative")
              .sample("65:char", "'A'");
      case "signal" -> row.form("any -> signal", "form.drops").sample("5:signal", "!");
      case "error" ->
          row.form("any -> never", "form.stops").fails("error").sample("true^(7, {!:error})", "7");
      case "type" -> row.form("any -> type", "form.static-type").sample("(1, 2):type", "tuple");
      case "union" ->
          row.form("atom or named type -> union", "form.with-type").sample("5:union:int", "5");
      case "vector" ->
          container(row, "any(1)", "any(*)").fails("empty").sample("[1, 2]:vector", "(1, 2)");
      case "tuple" ->
          row.form("any -> (any)", "form.single")
              .form("any(n) -> (any*n)", "form.row")
              .form("any[n] -> (any*n)", "form.swarm")
              .form("structure -> tuple", "form.fields")
              .form("any{} -> any(*)", "form.no-length")
              .fails("empty")
              .sample(POINT, "(3, 4):Point:tuple:+", "7");
      case "swarm" ->
          container(row, "any[1]", "any[*]").fails("empty").sample("(1, 2):swarm", "[1, 2]");
      case "queue" -> container(row, "any{}", "any{}").sample("(1, 2):queue", "queue{1, 2}");
      case "struct" ->
          row.form("named structure -> structure", "form.drops-name")
              .sample(POINT, "(3, 4):Point:struct", "(3, 4)");
      default -> row.form("empty", "form.constant").sample("+:type", "empty");
    };
  }

  private static PredefinedBuilder container(PredefinedBuilder row, String single, String many) {
    return row.form("any -> " + single, "form.single")
        .form("any(*) -> " + many, "form.row")
        .form("any[*] -> " + many, "form.swarm")
        .form("any{} -> " + many, "form.remaining");
  }

  private static List<PredefinedBuilder> constants() {
    List<PredefinedBuilder> rows = new ArrayList<>();
    rows.add(
        row("!", Role.CONSTANT, "signal-value")
            .form("any -> any", "form.opens")
            .sample("{(1, 2):+}:!", "3"));
    rows.add(
        row(SELECTOR, Role.OPERATOR, "selector")
            .form("any(*) -> any", "form.row")
            .form("any[*] -> any", "form.swarm")
            .form("tuple -> element", "form.static")
            .fails("position", "slot")
            .sample("(7, 8, 9):0", "7"));
    for (String value : List.of("true", "false")) {
      rows.add(
          row(value, Role.CONSTANT, value)
              .form("(any, any) -> any", "form.tuple")
              .form("any(2) -> any", "form.row")
              .form("any[2] -> any", "form.swarm")
              .fails("two")
              .sample(value + "^({1}, {2})", value.equals("true") ? "1" : "2"));
    }
    rows.add(
        row("max_integer", Role.CONSTANT, "max-integer")
            .form("int", "form.constant")
            .sample("max_integer", "2147483647"));
    rows.add(
        row("min_integer", Role.CONSTANT, "min-integer")
            .form("int", "form.constant")
            .sample("min_integer", "-2147483648"));
    rows.add(
        row(Builtin.PI, Role.CONSTANT, "pi")
            .form("float", "form.constant")
            .sample("pi:cos", "-1.0"));
    rows.add(
        row("_", Role.PARAMETER, "argument")
            .form("_", "form.in-function")
            .sample("sum << func (a@int, b@int) -> int { _:+:return }", "(3, 4):sum", "7"));
    for (ErrorName error : ErrorName.values()) {
      rows.add(
          row(error.name(), Role.CONSTANT, "error-name." + error.name().toLowerCase(Locale.ROOT))
              .form("error", "form.error-constant")
              .sample(error.name() + ":type", "error"));
    }
    return rows;
  }
}
