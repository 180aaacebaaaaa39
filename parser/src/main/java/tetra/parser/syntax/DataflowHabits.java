package tetra.parser.syntax;

/** The habits that Pifagor and Smile correct in the same way. */
public final class DataflowHabits {
  /** Where a statement starts. */
  public static final String STATEMENT = "(?:^|(?<=[{;]))\\h*";

  /** The rest of a statement that ends on its line, as the group {@code value}. */
  public static final String VALUE = "(?<value>[^;{}\\v/<]*[\\w)\\]\"'+*|=%-])(?=\\h*(?:[;}]|$))";

  private static final String OPERAND = "(?:\\d+\\.\\d+|\\w+)";
  private static final String LEFT =
      "(?<=[{;(,]|<<|^)\\h*(?<it>(?!return\\b|break\\b)(?<a>" + OPERAND + ")";
  private static final String RIGHT = "(?<b>" + OPERAND + "))(?=\\h*(?:[;,)}]|>>|$))";

  private DataflowHabits() {}

  public static Habits of(ForeignWords words) {
    return new Habits(words)
        .rewritten("comment", "(?:^\\h*|(?<=[\\w;{})\\]\"'])\\h+)(?<it>#)\\h*\\p{L}[^;\\v]*", "//")
        .word("^\\h*(?<it>def|function)\\h+\\w+\\h*\\(.*(?:\\R\\h+.*)*")
        .word("(?:" + STATEMENT + "|<<\\h*)(?<it>if|elif|for|while|lambda)\\h+[\\w(\\[].*")
        .word("(?<=:)(?<it>==|\\*\\*|&&|\\|\\|)")
        .word(":(?<it>//)")
        .described("rebinding", STATEMENT + "\\w+\\h*(?<it>[-+*/]=).*")
        .rewritten("assignment", STATEMENT + "[A-Za-z_]\\w*\\h*(?<it>=)(?![=>])[^;\\v]*", "<<")
        .rewritten(
            "infix", LEFT + "\\h*(?<sign>[-+*/<>]|[<>!]=)\\h*" + RIGHT, "(${a}, ${b}):${sign}")
        .rewritten("infix", LEFT + "\\h*==\\h*" + RIGHT, "(${a}, ${b}):=")
        .described("between", "[\\w)]\\h+(?<it>and|or|==|\\*\\*|&&|\\|\\|)\\h+[\\w(]")
        .rewritten("string", "(?<it>'(?<text>[^'\"\\\\\\v]{2,})')", "\"${text}\"")
        .rewritten("last-comma", "(?<it>,)(?=\\s*[)\\]])", "");
  }
}
