package tetra.parser.refal.builtin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tetra.parser.model.Predefined;
import tetra.parser.model.PredefinedBuilder;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;

/** Describes every {@link Builtin}, under each of its names. A run loads this only for an error. */
public final class PredefinedTable {
  private static final String AREA = "refal-doc";
  private static final Map<String, Symbol> SYMBOLS = describeAll();

  private PredefinedTable() {}

  public static List<Predefined> all() {
    return SYMBOLS.values().stream()
        .map(symbol -> Objects.requireNonNull(symbol.predefined()))
        .toList();
  }

  public static Symbol symbol(String name) {
    return Objects.requireNonNull(SYMBOLS.get(name));
  }

  /** How a call is written, as in {@code <First s.N e.Any>}. */
  public static String formatOf(Builtin builtin) {
    String signature =
        Objects.requireNonNull(symbol(builtin.spelling()).predefined()).forms().get(0).signature();
    return signature.substring(0, signature.indexOf('>') + 1);
  }

  private static Map<String, Symbol> describeAll() {
    List<BiFunction<Builtin, String, @Nullable PredefinedBuilder>> groups =
        List.of(
            PredefinedTable::numbers,
            PredefinedTable::symbols,
            PredefinedTable::store,
            PredefinedTable::calls,
            PredefinedTable::code,
            PredefinedTable::files,
            PredefinedTable::system,
            PredefinedTable::reserved);
    Map<String, Symbol> all = new LinkedHashMap<>();
    for (BiFunction<Builtin, String, @Nullable PredefinedBuilder> group : groups) {
      for (Builtin builtin : Builtin.values()) {
        for (String name : builtin.spellings()) {
          PredefinedBuilder row = group.apply(builtin, name);
          if (row != null) {
            all.put(name, Symbol.of(row.build()));
          }
        }
      }
    }
    return all;
  }

  private static PredefinedBuilder row(
      Builtin builtin, String name, String argument, String result) {
    String key = builtin.name().toLowerCase(Locale.ROOT).replace('_', '-');
    String signature =
        "<" + (name + " " + argument).strip() + ">" + (result.isEmpty() ? "" : " → " + result);
    return new PredefinedBuilder(AREA, name, Role.FUNCTION, key)
        .form(signature, key, argument.isEmpty() ? new String[0] : argument.split(" "));
  }

  private static @Nullable PredefinedBuilder numbers(Builtin builtin, String name) {
    return switch (builtin) {
      case ADD ->
          row(builtin, name, "(e.A) e.B", "e.Sum")
              .sample("<Add 2 3>", "5")
              .sample("<Add 4294967295 1>", "1 0");
      case SUB -> row(builtin, name, "(e.A) e.B", "e.Difference").sample("<Sub 3 10>", "'-' 7");
      case MUL -> row(builtin, name, "(e.A) e.B", "e.Product").sample("<Mul ('-' 3) 4>", "'-' 12");
      case DIV -> row(builtin, name, "(e.A) e.B", "e.Quotient").sample("<Div 7 2>", "3");
      case MOD -> row(builtin, name, "(e.A) e.B", "e.Remainder").sample("<Mod '-' 7 2>", "'-' 1");
      case DIVMOD ->
          row(builtin, name, "(e.A) e.B", "(e.Quotient) e.Remainder")
              .sample("<Divmod 17 5>", "(3) 2");
      case COMPARE -> row(builtin, name, "(e.A) e.B", "s.Sign").sample("<Compare 1 2>", "'-'");
      case NUMB -> row(builtin, name, "e.Text", "e.Number").sample("<Numb ' -42 km'>", "'-' 42");
      case SYMB -> row(builtin, name, "e.Number", "e.Digits").sample("<Symb 1 0>", "'4294967296'");
      default -> null;
    };
  }

  private static @Nullable PredefinedBuilder symbols(Builtin builtin, String name) {
    return switch (builtin) {
      case CHR -> row(builtin, name, "e.Any", "e.Any").sample("<Chr 65 (1103)>", "'A' ('я')");
      case ORD -> row(builtin, name, "e.Any", "e.Any").sample("<Ord 'Az'>", "65 122");
      case UPPER -> row(builtin, name, "e.Any", "e.Any").sample("<Upper 'ab' word>", "'AB' word");
      case LOWER -> row(builtin, name, "e.Any", "e.Any").sample("<Lower 'AB' ('Я')>", "'ab' ('я')");
      case EXPLODE -> row(builtin, name, "s.Word", "e.Chars").sample("<Explode Abc>", "'Abc'");
      case EXPLODE_EXT ->
          row(builtin, name, "s.Word", "e.Chars").sample("<Explode_Ext \"a b\">", "'a b'");
      case IMPLODE ->
          row(builtin, name, "e.Any", "s.Word e.Rest").sample("<Implode 'ab+c'>", "ab '+c'");
      case IMPLODE_EXT ->
          row(builtin, name, "e.Chars", "s.Word").sample("<Implode_Ext 'a b'>", "\"a b\"");
      case LENW ->
          row(builtin, name, "e.Any", "s.Count e.Any").sample("<Lenw 'ab' (c d)>", "3 'ab' (c d)");
      case FIRST ->
          row(builtin, name, "s.N e.Any", "(e.First) e.Rest")
              .sample("<First 2 'abc'>", "('ab') 'c'");
      case LAST ->
          row(builtin, name, "s.N e.Any", "(e.Rest) e.Last").sample("<Last 2 'abc'>", "('a') 'bc'");
      case TYPE ->
          row(builtin, name, "e.Any", "s.Type s.Subtype e.Any").sample("<Type 5 x>", "'N0' 5 x");
      default -> null;
    };
  }

  private static @Nullable PredefinedBuilder store(Builtin builtin, String name) {
    return switch (builtin) {
      case BR -> row(builtin, name, "e.Key '=' e.Value", "").sample("<Br 'k=' 1> <Dg 'k'>", "1");
      case DG ->
          row(builtin, name, "e.Key", "e.Value")
              .sample("<Br 'k=' 1> <Br 'k=' 2> <Dg 'k'> <Dg 'k'>", "2 1");
      case CP ->
          row(builtin, name, "e.Key", "e.Value").sample("<Br 'k=' 1> <Cp 'k'> <Cp 'k'>", "1 1");
      case RP ->
          row(builtin, name, "e.Key '=' e.Value", "")
              .sample("<Br 'k=' 1> <Rp 'k=' 2> <Dgall>", "('k=' 2)");
      case DGALL ->
          row(builtin, name, "", "e.Entries")
              .sample("<Br 'a=1'> <Br 'b=2'> <Dgall>", "('b=2') ('a=1')");
      case BURY ->
          row(builtin, name, "e.Key '=' e.Value", "")
              .sample("<%s 'k=' 1> <Dg 'k'>".formatted(name), "1");
      case DIG ->
          row(builtin, name, "e.Key", "e.Value")
              .sample("<Br 'k=' 1> <%s 'k'>".formatted(name), "1");
      default -> null;
    };
  }

  private static @Nullable PredefinedBuilder calls(Builtin builtin, String name) {
    return switch (builtin) {
      case MU -> row(builtin, name, "t.Name e.Arg", "e.Result").sample("<Mu Add 1 2>", "3");
      case RESIDUE ->
          row(builtin, name, "t.Name e.Arg", "e.Result").sample("<? ('Lenw') a>", "1 a");
      case DN -> row(builtin, name, "e.Any", "e.Metacode").sample("<Dn a (b)>", "a ('*' b)");
      case UP ->
          row(builtin, name, "e.Metacode", "e.Result")
              .sample("<Up ('!' Add 1 2) ('*' x)>", "3 (x)");
      case SEQUENCE ->
          row(builtin, name, "(e.Names) НАД e.Arg", "e.Result")
              .sample("<%s (Lenw Upper) НАД 'ab'>".formatted(name), "2 'AB'");
      case THROUGH ->
          row(builtin, name, "t.Name e.Arg", "e.Result")
              .sample("<%s Lenw a (b c)>".formatted(name), "1 a (2 b c) 0");
      case ACTIVATE ->
          row(builtin, name, "e.Any", "e.Result")
              .sample("<%s 1 K (Add 2 3)>".formatted(name), "1 5");
      case ACTIVATE_RANKED ->
          row(builtin, name, "e.Any", "e.Result")
              .sample("<%s K 1 (Lenw K 2 (Add 2 3))>".formatted(name), "3 5");
      default -> null;
    };
  }

  private static @Nullable PredefinedBuilder code(Builtin builtin, String name) {
    return switch (builtin) {
      case MEMORY ->
          row(builtin, name, "", "e.Sentences")
              .sample("F { a = b }", "<%s>".formatted(name), "(F (a) '=' (b))");
      case ADD_SENTENCES ->
          row(builtin, name, "e.Sentences", "")
              .sample("<%s (F (1) '=' (One))> <Mu F 1>".formatted(name), "One");
      case DEFINE_FUNCTIONS ->
          row(builtin, name, "e.Sentences", "")
              .sample("F { = Old }", "<%s (F () '=' (New))> <F>".formatted(name), "New");
      case REMOVE_FUNCTIONS ->
          row(builtin, name, "e.Words", "")
              .sample("F { = Old }", "<%s F> (<Memory>)".formatted(name), "()");
      case RELOAD ->
          row(builtin, name, "e.Sentences", "")
              .sample(
                  "F { = Old }", "<%s (G () '=' ())> <Memory>".formatted(name), "(G () '=' ())");
      case SELECT_FUNCTIONS ->
          row(builtin, name, "(e.Words) e.Sentences", "(e.Named) e.Others")
              .sample(
                  "<%s (G) (F () '=' ()) (G () '=' ())>".formatted(name),
                  "((G () '=' ())) (F () '=' ())");
      case METACODE ->
          row(builtin, name, "e.Chars", "e.Sentences")
              .sample("<%s 'F { s.X = }'>".formatted(name), "(F (('s' X)) '=' ())");
      default -> null;
    };
  }

  private static @Nullable PredefinedBuilder files(Builtin builtin, String name) {
    return switch (builtin) {
      case PROUT -> row(builtin, name, "e.Any", "").sample("(<Prout 'Hello'>)", "()");
      case PRINT -> row(builtin, name, "e.Any", "e.Any").sample("<Print 'Hello'>", "'Hello'");
      case CARD -> row(builtin, name, "", "e.Line");
      case OPEN -> row(builtin, name, "s.Mode s.D e.Path", "");
      case GET -> row(builtin, name, "s.D", "e.Line");
      case PUTOUT -> row(builtin, name, "s.D e.Any", "");
      case PUT -> row(builtin, name, "s.D e.Any", "e.Any").sample("<Put 0 'note'>", "'note'");
      case WRITE -> row(builtin, name, "s.D e.Any", "");
      case CLOSE -> row(builtin, name, "s.D", "");
      case EXIST_FILE ->
          row(builtin, name, "e.Path", "s.Answer").sample("<ExistFile 'no such file'>", "False");
      case REMOVE_FILE -> row(builtin, name, "e.Path", "s.Answer (e.Message)");
      case DE_SYSFUN -> row(builtin, name, "e.Path (s.Width e.Any)", "");
      case SYSFUN -> row(builtin, name, "1 e.Path", "e.Any");
      default -> null;
    };
  }

  private static @Nullable PredefinedBuilder system(Builtin builtin, String name) {
    return switch (builtin) {
      case ARG -> row(builtin, name, "s.N", "e.Chars");
      case EXIT -> row(builtin, name, "e.Number", "");
      case GET_ENV -> row(builtin, name, "e.Name", "e.Chars");
      case SYSTEM -> row(builtin, name, "e.Command", "e.Status");
      case GET_CURRENT_DIRECTORY -> row(builtin, name, "", "e.Path");
      case GET_PID -> row(builtin, name, "", "s.Id");
      case GET_PPID -> row(builtin, name, "", "s.Id");
      case TIME -> row(builtin, name, "", "e.Chars");
      case TIME_ELAPSED -> row(builtin, name, "e.Reset", "e.Chars");
      case RANDOM -> row(builtin, name, "s.N", "e.Digits");
      case RANDOM_DIGIT -> row(builtin, name, "s.Max", "s.Digit").sample("<RandomDigit 0>", "0");
      case STEP -> row(builtin, name, "", "s.Count").sample("<Step> <Step>", "0 1");
      case SIZE_OF -> row(builtin, name, "s.Char", "s.Bytes").sample("<SizeOf 'i'>", "4");
      case LIST_OF_BUILTIN ->
          row(builtin, name, "", "e.Rows")
              .sample("Head { t.1 e.2 = t.1 }", "<Head <ListOfBuiltin>>", "(1 Mu special)");
      default -> null;
    };
  }

  private static @Nullable PredefinedBuilder reserved(Builtin builtin, String name) {
    return switch (builtin) {
      case FREEZE, FREEZER, EV_MET, XML_PARSE ->
          new PredefinedBuilder(AREA, name, Role.FUNCTION, "reserved")
              .form("<" + name + " e.Any>", "reserved");
      default -> null;
    };
  }
}
