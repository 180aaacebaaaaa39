package tetra.parser.u.builtin;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.syntax.Habits;
import tetra.parser.util.Lazy;

/** What people write in U out of habit. */
public final class HabitTable {
  private static final String NAME = "(?<![\\p{L}\\d\"'])\\p{L}[\\p{L}\\d]*";
  private static final String ROW_START = "(?<=^|[;(\\[{]|::)\\h*";

  private static final Lazy<Habits> HABITS = new Lazy<>(HabitTable::habits);

  private HabitTable() {}

  /** The problems, with one explanation in place of those that a habit caused. */
  public static List<Diagnostic> explain(List<Diagnostic> problems) {
    return problems.isEmpty() ? List.of() : HABITS.get().explain(problems, "u.not-function");
  }

  private static Habits habits() {
    return new Habits(ForeignWordTable.WORDS)
        .rewritten("comment", "^\\h*(?<it>(?:#\\h|//)\\h*)\\p{L}[^;\\v]*", "\" ")
        .word("^\\h*(?<it>def|function)\\h+\\w+\\h*\\(.*(?:\\R\\h+.*)*")
        .word(
            "(?:^\\h*(?=if|for|while)|=\\h*(?=lambda))(?<it>if|for|while|lambda)\\h+[\\w(\\[][^;\\v]*")
        .word("(?<it>==|!=|\\*\\*|&&|//)")
        .rewritten("negative", ROW_START + "(?<it>-\\h+(?<number>\\d+))", "-${number}")
        .described("rebinding", "\\w\\h*(?<it>[-+*]=)")
        .rewritten(
            "string", "(?<![\\w'])(?<it>'(?<text>\\p{L}[\\p{L}\\d\\h,.!?:-]*)')", "'(${text})")
        .rewritten(
            "index",
            ROW_START + "(?<it>(?<list>" + NAME + ")\\[(?<at>-?[\\p{L}\\d]+)])(?!\\[)",
            "${list}.${at}")
        .rewritten(
            "index",
            "(?<it>(?<list>" + NAME + ")\\[(?<at>-?[\\p{L}\\d]+)]\\[(?<inner>-?[\\p{L}\\d]+)])",
            "(${list}.${at} . ${inner})")
        .rewritten(
            "index", "(?<it>(?<list>" + NAME + ")\\[(?<at>-?[\\p{L}\\d]+)])", "(${list}.${at})")
        .rewritten(
            "index",
            "(?<it>(?<list>" + NAME + ")\\[(?<at>[\\p{L}\\d\\h]+[-+*][\\p{L}\\d\\h]+)])",
            "(${list}.(${at}))")
        .rewritten(
            "call",
            "(?<it>(?<function>"
                + NAME
                + ")\\((?<a>[\\p{L}\\d]+),\\h*(?<b>[\\p{L}\\d]+)\\))(?!\\h*=)",
            "(${function}.[${a};${b}])")
        .rewritten(
            "parameters",
            "(?<=@\\{)\\h*(?<it>(?<a>" + NAME + "),\\h*(?<b>" + NAME + "))(?=\\h*::)",
            "[${a};${b}]");
  }
}
