package tetra.parser.refal.builtin;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.syntax.Habits;
import tetra.parser.util.Lazy;

/** What people write in Refal out of habit. */
public final class HabitTable {
  private static final String OPERAND = "(?:[ste]\\.\\w+|\\d+)";
  private static final Lazy<Habits> HABITS = new Lazy<>(HabitTable::habits);

  private HabitTable() {}

  /** The problems, with one explanation in place of those that a habit caused. */
  public static List<Diagnostic> explain(List<Diagnostic> problems) {
    return problems.isEmpty() ? List.of() : HABITS.get().explain(problems);
  }

  private static Habits habits() {
    return new Habits(ForeignWordTable.WORDS)
        .rewritten("comment", "^(?<it>\\h*(?:#|//))\\h*\\p{L}.*", "*")
        .word("^\\h*(?<it>def|function)\\h+\\w+\\h*\\(.*(?:\\R\\h+.*)*")
        .rewritten(
            "infix",
            "(?<==)\\h*(?<it>(?<a>"
                + OPERAND
                + ")\\h+(?<sign>[-+*/%])\\h+(?<b>"
                + OPERAND
                + "))(?=\\h*(?:[;}]|$))",
            "<${sign} ${a} ${b}>")
        .rewritten("spaces", "<\\w+\\h+" + OPERAND + "(?<it>,)\\h+" + OPERAND + "\\h*>", "")
        .rewritten("brackets", "(?<it>\\[(?<items>\\d[\\d\\h]*)])", "(${items})")
        .described("pattern", "\\b\\w+\\h*(?<it>\\([\\w.,\\h]*\\))\\h*\\{(?=\\s*=)")
        .rewritten("equality", ",\\h*" + OPERAND + "\\h*(?<it>==)[^;}\\v]*", ":");
  }
}
