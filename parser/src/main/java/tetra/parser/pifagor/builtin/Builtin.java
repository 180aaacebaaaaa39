package tetra.parser.pifagor.builtin;

/** Everything that Pifagor provides. The evaluator gives each entry its behaviour. */
public enum Builtin {
  SIGNAL(".", Category.LITERAL),
  TRUE("true", Category.LITERAL),
  FALSE("false", Category.LITERAL),
  MAX_INTEGER("max_integer", Category.LITERAL),
  MIN_INTEGER("min_integer", Category.LITERAL),
  PLUS("+", Category.SIGN),
  MINUS("-", Category.SIGN),
  TIMES("*", Category.SIGN),
  DIVIDE("/", Category.SIGN),
  DIVMOD("%", Category.SIGN),
  EQUAL("=", Category.SIGN),
  NOT_EQUAL("!=", Category.SIGN),
  LESS("<", Category.SIGN),
  LESS_OR_EQUAL("<=", Category.SIGN),
  GREATER(">", Category.SIGN),
  GREATER_OR_EQUAL(">=", Category.SIGN),
  LENGTH("|", Category.SIGN),
  TRANSPOSE("#", Category.SIGN),
  CHOOSE("?", Category.SIGN),
  RANGE("..", Category.SIGN),
  TO_DATA_LIST("()", Category.SIGN),
  TO_PARALLEL_LIST("[]", Category.SIGN),
  TO_DELAYED_LIST("{}", Category.SIGN),
  RIGHT_ARROW("->", Category.SIGN),
  LEFT_ARROW("<-", Category.SIGN),
  DUP("dup", Category.FUNCTION),
  TYPE("type", Category.FUNCTION),
  IN("in", Category.FUNCTION),
  VALUE("value", Category.FUNCTION),
  OUT("out", Category.FUNCTION),
  ASYNC("async", Category.FUNCTION),
  INT_TYPE("int", Category.TYPE),
  FLOAT_TYPE("float", Category.TYPE),
  CHAR_TYPE("char", Category.TYPE),
  BOOL_TYPE("bool", Category.TYPE),
  SIGNAL_TYPE("signal", Category.TYPE),
  ERROR_TYPE("error", Category.TYPE),
  DATALIST_TYPE("datalist", Category.TYPE),
  PARLIST_TYPE("parlist", Category.TYPE),
  DELAYLIST_TYPE("delaylist", Category.TYPE),
  FUNC_TYPE("func", Category.TYPE),
  SPEC_TYPE("spec", Category.TYPE),
  ERROR("ERROR", Category.ERROR),
  REALERROR("REALERROR", Category.ERROR),
  INTERROR("INTERROR", Category.ERROR),
  ZERODIVIDE("ZERODIVIDE", Category.ERROR),
  INTERPRERROR("INTERPRERROR", Category.ERROR),
  BOUNDERROR("BOUNDERROR", Category.ERROR),
  BASEFUNCERROR("BASEFUNCERROR", Category.ERROR),
  TYPEERROR("TYPEERROR", Category.ERROR),
  VALUEERROR("VALUEERROR", Category.ERROR);

  /** The kind of value that an entry is. */
  public enum Category {
    LITERAL,
    SIGN,
    FUNCTION,
    TYPE,
    ERROR
  }

  private final String spelling;
  private final Category category;

  Builtin(String spelling, Category category) {
    this.spelling = spelling;
    this.category = category;
  }

  /** How it prints. */
  public String spelling() {
    return spelling;
  }

  public Category category() {
    return category;
  }
}
