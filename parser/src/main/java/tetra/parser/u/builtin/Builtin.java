package tetra.parser.u.builtin;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-in functions. {@link Form} says what each takes. */
public enum Builtin {
  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  CARET("^"),
  COLON(":"),
  ROUND_DOWN("<:"),
  ROUND_UP(">:"),
  ROUND("|:"),
  LESS("<"),
  AT_MOST("<="),
  AT_LEAST(">="),
  GREATER(">"),
  EQUALS("="),
  DIFFERS("<>"),
  PIPE_SIGN("|"),
  AMPERSAND("&"),
  COMMA(","),
  COMMAS(",,"),
  HASH("#"),
  BACKSLASH("\\"),
  SLASH("/"),
  TILDE("~"),
  BANG("!"),
  PERCENT("%"),
  PERCENTS("%%"),
  PIPES("||"),
  DOT("."),
  INT("int"),
  RAT("rat"),
  GCD("gcd"),
  LCM("lcm"),
  DIAG("diag"),
  SIN("sin"),
  COS("cos"),
  TAN("tan"),
  ASIN("asin"),
  ACOS("acos"),
  ATAN("atan"),
  LOG("log"),
  RANDOM("random"),
  EMPTY("empty"),
  FST("fst"),
  BST("bst"),
  BUTF("butf"),
  BUTB("butb"),
  ROL("rol"),
  ROR("ror"),
  CUT("cut"),
  UPDATE("update"),
  BEFORE("before"),
  AFTER("after"),
  COUNT("count"),
  MIN("min"),
  MAX("max"),
  SUM("sum"),
  PROD("prod"),
  AND("and"),
  OR("or"),
  ALL("all"),
  ANY("any"),
  IN("in"),
  SCANL("scanl"),
  SCANR("scanr"),
  FROM("from"),
  ITERATE("iterate"),
  EQSEQ("eqseq"),
  ASPREFIX("asprefix"),
  ASSUFFIX("assuffix"),
  ASINFIX("asinfix"),
  ASSORT("assort"),
  SPLIT("split"),
  JOIN("join"),
  FLATTEN("flatten"),
  CART("cart"),
  SORT("sort"),
  GRADE("grade"),
  CCVT("ccvt"),
  FRM("frm"),
  ID("id"),
  CONST("const"),
  WHEN("when"),
  ON("on"),
  BEYOND("beyond"),
  WITHEQ("witheq"),
  NIL("nil"),
  VAL("val"),
  TYPE("type"),
  NEXT("next"),
  PREV("prev"),
  WRITE("write"),
  WRITA("writa"),
  READS("reads"),
  READF("readf"),
  TIME("time"),
  DELAY("delay"),
  PICTURE("picture"),
  BAR("bar"),
  BLANK("blank"),
  ARM("arm"),
  STRETCH("stretch"),
  COLOUR("colour"),
  OPAQUE("opaque"),
  DRAW("draw");

  private static final Map<String, Builtin> BY_SPELLING = index();

  private final String spelling;

  Builtin(String spelling) {
    this.spelling = spelling;
  }

  public String spelling() {
    return spelling;
  }

  /** Whether it has a name, which a program may hide, rather than a symbol. */
  public boolean isWord() {
    return Character.isLetter(spelling.charAt(0));
  }

  public static @Nullable Builtin spelled(String text) {
    return BY_SPELLING.get(text);
  }

  private static Map<String, Builtin> index() {
    Map<String, Builtin> index = new HashMap<>();
    for (Builtin builtin : values()) {
      index.put(builtin.spelling, builtin);
    }
    return Map.copyOf(index);
  }
}
