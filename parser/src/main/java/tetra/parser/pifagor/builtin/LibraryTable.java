package tetra.parser.pifagor.builtin;

import java.util.Arrays;
import java.util.List;
import tetra.parser.model.Predefined;
import tetra.parser.model.PredefinedBuilder;
import tetra.parser.model.Role;

/** Describes every {@link LibraryName}. A run never loads this class. */
public final class LibraryTable {
  private static final String SQUARE = "square << funcdef x { (x, x):* >> return }";
  private static final String ODD = "odd << funcdef n { ((n, 2):%:2, 0):!= >> return }";
  private static final List<Predefined> ENTRIES =
      Arrays.stream(LibraryName.values()).map(name -> describe(name).build()).toList();

  private LibraryTable() {}

  public static List<Predefined> all() {
    return ENTRIES;
  }

  @SuppressWarnings("EnumOrdinal") // The list is made from the enum's own values.
  public static Predefined entry(LibraryName name) {
    return ENTRIES.get(name.ordinal());
  }

  private static PredefinedBuilder describe(LibraryName name) {
    return switch (name) {
      case MATH_ABS -> function(name, "number", "x").fails("int").sample("-5:math.abs", "5");
      case MATH_MIN ->
          function(name, "number", "a", "b", "…").sample("(3, 1.5, 2):math.min", "1.5");
      case MATH_MAX -> function(name, "number", "a", "b", "…").sample("(3, 7):math.max", "7");
      case MATH_SQRT ->
          function(name, "float", "x").fails("negative").sample("16:math.sqrt", "4.0");
      case MATH_POW ->
          function(name, "number", "x", "y")
              .fails("int", "real")
              .sample("(2, 10):math.pow", "1024")
              .sample("(2, -1):math.pow", "0.5");
      case MATH_EXP -> function(name, "float", "x").fails("real").sample("0:math.exp", "1.0");
      case MATH_LOG ->
          function(name, "float", "x").fails("not-positive").sample("1:math.log", "0.0");
      case MATH_SIN -> function(name, "float", "x").sample("(math.pi, 2):/:math.sin", "1.0");
      case MATH_COS -> function(name, "float", "x").sample("math.pi:math.cos", "-1.0");
      case MATH_FLOOR ->
          function(name, "int", "x")
              .fails("int")
              .sample("2.7:math.floor", "2")
              .sample("-2.5:math.floor", "-3");
      case MATH_PI ->
          row(name, Role.CONSTANT)
              .form("math.pi → float", name.spelling())
              .sample("math.pi", "3.141592653589793");
      case LIST_MAP ->
          function(name, "datalist", "list", "function")
              .sample(SQUARE, "((1, 2, 3), square):list.map", "(1, 4, 9)")
              .sample("((.), -):list.map", "(.)");
      case LIST_FILTER ->
          function(name, "datalist", "list", "test")
              .fails("verdict")
              .sample(ODD, "((1, 2, 3), odd):list.filter", "(1, 3)");
      case LIST_FOLD ->
          function(name, "value", "list", "start", "function")
              .sample("((1, 2, 3), 10, -):list.fold", "4")
              .sample("((.), 1, *):list.fold", "1");
      case LIST_SUM ->
          function(name, "number", "numbers")
              .fails("int", "real")
              .sample("(1, 100):..:list.sum", "5050")
              .sample("(.):list.sum", "0");
      case LIST_REVERSE ->
          function(name, "datalist", "list")
              .sample("(1, (2, 3)):list.reverse", "((2, 3), 1)")
              .sample("\"abc\":list.reverse", "\"cba\"");
      case LIST_SORT ->
          function(name, "datalist", "list")
              .sample("(3, 1, 2):list.sort", "(1, 2, 3)")
              .sample("(\"pear\", \"fig\"):list.sort", "(\"fig\", \"pear\")");
      case LIST_CONCAT ->
          function(name, "datalist", "first", "second", "…")
              .sample("((1, 2), (.), (3)):list.concat", "(1, 2, 3)")
              .sample("(\"x = \", 5:text.of):list.concat", "\"x = 5\"");
      case LIST_EQUAL ->
          function(name, "bool", "a", "b")
              .sample("(\"yes\", \"yes\"):list.equal", "true")
              .sample("((1, (2)), (1, 2)):list.equal", "false");
      case TEXT_OF ->
          function(name, "string", "x")
              .sample("(1, 2.5):text.of", "\"(1, 2.5)\"")
              .sample("\"ab\":text.of", "\"ab\"");
      case TEXT_NUMBER ->
          function(name, "number", "string")
              .fails("int", "real")
              .sample("\"42\":text.number", "42")
              .sample("\" -2.5 \":text.number", "-2.5");
      case TEXT_SPLIT ->
          function(name, "datalist", "string", "separator")
              .sample("(\"a, b\", \", \"):text.split", "(\"a\", \"b\")")
              .sample("(\"a,,b\", ','):text.split", "(\"a\", (.), \"b\")");
      case TEXT_JOIN ->
          function(name, "string", "list", "separator")
              .sample("((\"x\", '=', 5), \" \"):text.join", "\"x = 5\"");
      case IO_LINE ->
          row(name, Role.FUNCTION)
              .form(".:io.line → string", name.spelling())
              .sample("(.:io.line:type, signal):=", "true");
    };
  }

  private static PredefinedBuilder function(LibraryName name, String result, String... parameters) {
    String joined = String.join(", ", parameters);
    String argument = parameters.length == 1 ? joined : "(" + joined + ")";
    return row(name, Role.FUNCTION)
        .form(argument + ":" + name.spelling() + " → " + result, name.spelling(), parameters);
  }

  private static PredefinedBuilder row(LibraryName name, Role role) {
    return new PredefinedBuilder("pifagor-library", name.spelling(), role, name.spelling());
  }
}
