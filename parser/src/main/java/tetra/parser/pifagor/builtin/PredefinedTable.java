package tetra.parser.pifagor.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import tetra.parser.model.Predefined;
import tetra.parser.model.PredefinedBuilder;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;

/** Describes every {@link Builtin} and the integer selectors. A run never loads this class. */
public final class PredefinedTable {
  private static final String AREA = "pifagor-doc";
  private static final String EVEN = "Even << typedef n { ((n, 2):%:2, 0):= >> return }";
  private static final List<Symbol> SYMBOLS =
      Arrays.stream(Builtin.values()).map(builtin -> Symbol.of(describe(builtin).build())).toList();
  private static final Predefined SELECTOR =
      new PredefinedBuilder(AREA, "n", Role.OPERATOR, "selector")
          .form("list:n → element", "selector.1", "list")
          .form("list:-n → datalist", "selector.2", "list")
          .form("list:0 → signal", "selector.3", "list")
          .fails("position", "basefunc")
          .sample("(7, 8, 9):2", "8")
          .sample("(7, 8, 9):-1", "(8, 9)")
          .build();

  private PredefinedTable() {}

  public static List<Predefined> all() {
    return Stream.concat(
            SYMBOLS.stream().map(symbol -> Objects.requireNonNull(symbol.predefined())),
            Stream.of(SELECTOR))
        .toList();
  }

  @SuppressWarnings("EnumOrdinal")
  public // The list is made from the enum's own values.
  static Symbol symbol(Builtin builtin) {
    return SYMBOLS.get(builtin.ordinal());
  }

  public static Predefined selector() {
    return SELECTOR;
  }

  private static PredefinedBuilder describe(Builtin builtin) {
    String key = builtin.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return switch (builtin.category()) {
      case LITERAL ->
          literal(builtin, new PredefinedBuilder(AREA, builtin.spelling(), Role.CONSTANT, key));
      case SIGN ->
          sign(builtin, new PredefinedBuilder(AREA, builtin.spelling(), Role.OPERATOR, key));
      case FUNCTION ->
          function(builtin, new PredefinedBuilder(AREA, builtin.spelling(), Role.FUNCTION, key));
      case TYPE -> type(builtin, new PredefinedBuilder(AREA, builtin.spelling(), Role.TYPE, key));
      case ERROR ->
          error(builtin, new PredefinedBuilder(AREA, builtin.spelling(), Role.CONSTANT, key));
    };
  }

  private static PredefinedBuilder literal(Builtin builtin, PredefinedBuilder row) {
    return switch (builtin) {
      case SIGNAL ->
          row.form("x:. → x", "signal.1", "x")
              .sample("{(1, 2):+}:.", "3")
              .sample("(1, ., 2)", "(1, 2)");
      case TRUE -> row.form("x:true → x", "true.1", "x").sample("5:true", "5");
      case FALSE ->
          row.form("x:false → signal", "false.1", "x").sample("(1, 2:false, 3)", "(1, 3)");
      case MAX_INTEGER ->
          row.form("max_integer → int", "max-integer.1").sample("max_integer", "2147483647");
      case MIN_INTEGER ->
          row.form("min_integer → int", "min-integer.1").sample("min_integer", "-2147483648");
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private static PredefinedBuilder sign(Builtin builtin, PredefinedBuilder row) {
    return switch (builtin) {
      case PLUS ->
          row.form("(a, b):+ → number", "plus.1", "a", "b")
              .form("number:+ → number", "plus.2", "number")
              .form("(bool, …):+ → bool", "plus.3", "bool", "…")
              .fails("int", "real", "basefunc")
              .sample("(3, 5):+", "8")
              .sample("(3, 5.0):+", "8.0")
              .sample("(false, true):+", "true");
      case MINUS ->
          row.form("(a, b):- → number", "minus.1", "a", "b")
              .form("number:- → number", "minus.2", "number")
              .form("(bool, bool, …):- → bool", "minus.3", "bool", "…")
              .form("bool:- → bool", "minus.4", "bool")
              .fails("int", "real", "basefunc")
              .sample("(3, 5):-", "-2")
              .sample("4:-", "-4")
              .sample("true:-", "false");
      case TIMES ->
          row.form("(a, b):* → number", "times.1", "a", "b")
              .form("(bool, …):* → bool", "times.2", "bool", "…")
              .fails("int", "real", "basefunc")
              .sample("(3, 5):*", "15")
              .sample("(true, false):*", "false");
      case DIVIDE ->
          row.form("(a, b):/ → float", "divide.1", "a", "b")
              .fails("zero", "real", "basefunc")
              .sample("(3, 5):/", "0.6")
              .sample("(1, 0):/", "(ZERODIVIDE, (1, 0))");
      case DIVMOD ->
          row.form("(a, b):% → (quotient, remainder)", "divmod.1", "a", "b")
              .fails("zero", "int", "basefunc")
              .sample("(7, 2):%", "(3, 1)")
              .sample("(-7, 2):%", "(-3, -1)");
      default -> comparison(builtin, row);
    };
  }

  private static PredefinedBuilder comparison(Builtin builtin, PredefinedBuilder row) {
    return switch (builtin) {
      case EQUAL ->
          row.form("(a, b):= → bool", "form.ordered", "a", "b")
              .form("(x, y):= → bool", "form.identity", "x", "y")
              .fails("basefunc")
              .sample("(2, 2.0):=", "true")
              .sample("(5:type, int):=", "true");
      case NOT_EQUAL ->
          row.form("(a, b):!= → bool", "form.ordered", "a", "b")
              .form("(x, y):!= → bool", "form.identity", "x", "y")
              .fails("basefunc")
              .sample("('a', 'b'):!=", "true");
      case LESS ->
          row.form("(a, b):< → bool", "form.ordered", "a", "b")
              .fails("basefunc")
              .sample("(1, 2):<", "true");
      case LESS_OR_EQUAL ->
          row.form("(a, b):<= → bool", "form.ordered", "a", "b")
              .fails("basefunc")
              .sample("(2, 2):<=", "true");
      case GREATER ->
          row.form("(a, b):> → bool", "form.ordered", "a", "b")
              .fails("basefunc")
              .sample("('a', 'b'):>", "false");
      case GREATER_OR_EQUAL ->
          row.form("(a, b):>= → bool", "form.ordered", "a", "b")
              .fails("basefunc")
              .sample("(3, 2.5):>=", "true");
      default -> structuralSign(builtin, row);
    };
  }

  private static PredefinedBuilder structuralSign(Builtin builtin, PredefinedBuilder row) {
    return switch (builtin) {
      case LENGTH ->
          row.form("list:| → int", "length.1", "list")
              .fails("basefunc")
              .sample("(7, 8, (9, 10)):|", "3");
      case TRANSPOSE ->
          row.form("(row, …):# → datalist", "transpose.1", "row", "…")
              .fails("basefunc")
              .sample("((1, 2), (3, 4)):#", "((1, 3), (2, 4))");
      case CHOOSE ->
          row.form("(bool, …):? → parlist", "choose.1", "bool", "…")
              .fails("basefunc")
              .sample("(true, false, true):?", "[1, 3]")
              .sample("[((1, 2):[<, >=]):?]^(\"less\", \"more\")", "\"less\"");
      case RANGE ->
          row.form("(low, high):.. → datalist", "range.1", "low", "high")
              .form("(low, high, step):.. → datalist", "range.2", "low", "high", "step")
              .fails("step", "basefunc")
              .sample("(1, 4):..", "(1, 2, 3, 4)")
              .sample("(0, 1, 0.5):..", "(0.0, 0.5, 1.0)");
      case TO_DATA_LIST -> row.form("x:() → datalist", "form.wrap", "x").sample("5:()", "(5)");
      case TO_PARALLEL_LIST ->
          row.form("list:[] → parlist", "form.spread", "list")
              .sample("(1, 2, 3):[]:-", "[-1, -2, -3]");
      case TO_DELAYED_LIST ->
          row.form("list:{} → delaylist", "form.delay", "list").sample("(1, 2):{}", "{1, 2}");
      case RIGHT_ARROW ->
          row.form("->", "form.inert").fails("call").sample("5:->", "(INTERPRERROR, 5)");
      case LEFT_ARROW ->
          row.form("<-", "form.inert").fails("call").sample("5:<-", "(INTERPRERROR, 5)");
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private static PredefinedBuilder function(Builtin builtin, PredefinedBuilder row) {
    return switch (builtin) {
      case DUP ->
          row.form("(x, n):dup → datalist", "dup.1", "x", "n")
              .fails("count", "basefunc")
              .sample("(7, 3):dup", "(7, 7, 7)");
      case TYPE ->
          row.form("x:type → type", "type.1", "x")
              .fails("typeless")
              .sample("2.5:type", "float")
              .sample("\"ab\":type", "datalist");
      case IN ->
          row.form("(x, T):in → bool", "in.1", "x", "T")
              .fails("basefunc")
              .sample("(5, int):in", "true")
              .sample(EVEN, "(3, Even):in", "false");
      case VALUE ->
          row.form("wrapped:value → x", "value.1", "wrapped")
              .fails("unwrapped")
              .sample(EVEN, "4:Even:value", "4");
      case OUT -> row.form("x:out → x", "out.1", "x").sample("(1, 2):out:+", "3");
      case ASYNC ->
          row.form("list:async → datalist", "async.1", "list")
              .fails("basefunc")
              .sample("(1, 2):async", "async(1, 2)");
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private static PredefinedBuilder type(Builtin builtin, PredefinedBuilder row) {
    return switch (builtin) {
      case INT_TYPE ->
          row.form("x:int → int", "int-type.1", "x")
              .fails("int", "basefunc")
              .sample("2.5:int", "3")
              .sample("'a':int", "97");
      case FLOAT_TYPE ->
          row.form("x:float → float", "float-type.1", "x")
              .fails("basefunc")
              .sample("3:float", "3.0");
      case CHAR_TYPE ->
          row.form("x:char → char", "char-type.1", "x")
              .fails("scalar", "basefunc")
              .sample("97:char", "'a'");
      case BOOL_TYPE ->
          row.form("x:bool → bool", "bool-type.1", "x").fails("basefunc").sample("0:bool", "false");
      case SIGNAL_TYPE ->
          row.form("x:signal → signal", "signal-type.1", "x").sample("5:signal", ".");
      case ERROR_TYPE ->
          row.form("error", "form.inert").fails("call").sample("(1, 0):/:type", "error");
      case DATALIST_TYPE ->
          row.form("x:datalist → datalist", "form.wrap", "x").sample("5:datalist", "(5)");
      case PARLIST_TYPE ->
          row.form("list:parlist → parlist", "form.spread", "list")
              .sample("(1, 2):parlist", "[1, 2]");
      case DELAYLIST_TYPE ->
          row.form("list:delaylist → delaylist", "form.delay", "list")
              .sample("(1, 2):delaylist", "{1, 2}");
      case FUNC_TYPE ->
          row.form("func", "form.inert")
              .fails("call")
              .sample("funcdef x { x >> return }:type", "func");
      case SPEC_TYPE -> row.form("spec", "form.inert").fails("call").sample("+:type", "spec");
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private static PredefinedBuilder error(Builtin builtin, PredefinedBuilder row) {
    return switch (builtin) {
      case ERROR ->
          row.form("(result, ERROR):= → bool", "form.kind", "result", "ERROR")
              .sample("(1, 0):/:-", "(ERROR, (ZERODIVIDE, (1, 0)))");
      case REALERROR ->
          row.form("(result, REALERROR):= → bool", "form.kind", "result", "REALERROR")
              .sample("(1e308, 10):*", "(REALERROR, (1e+308, 10))");
      case INTERROR ->
          row.form("(result, INTERROR):= → bool", "form.kind", "result", "INTERROR")
              .sample("(max_integer, 1):+", "(INTERROR, (2147483647, 1))");
      case ZERODIVIDE ->
          row.form("(result, ZERODIVIDE):= → bool", "form.kind", "result", "ZERODIVIDE")
              .sample("((1, 0):/, ZERODIVIDE):=", "true");
      case INTERPRERROR ->
          row.form("(result, INTERPRERROR):= → bool", "form.kind", "result", "INTERPRERROR")
              .sample("1:2.5", "(INTERPRERROR, 1)");
      case BOUNDERROR ->
          row.form("(result, BOUNDERROR):= → bool", "form.kind", "result", "BOUNDERROR")
              .sample("(7, 8):3", "(BOUNDERROR, (7, 8))");
      case BASEFUNCERROR ->
          row.form("(result, BASEFUNCERROR):= → bool", "form.kind", "result", "BASEFUNCERROR")
              .sample("(1, 2, 3):+", "(BASEFUNCERROR, (1, 2, 3))");
      case TYPEERROR ->
          row.form("(result, TYPEERROR):= → bool", "form.kind", "result", "TYPEERROR")
              .sample(EVEN, "3:Even", "(TYPEERROR, 3)");
      case VALUEERROR ->
          row.form("(result, VALUEERROR):= → bool", "form.kind", "result", "VALUEERROR")
              .sample("5:value", "(VALUEERROR, 5)");
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }
}
