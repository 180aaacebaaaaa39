package tetra.parser.pifagor.builtin;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.syntax.DataflowHabits;
import tetra.parser.syntax.Habits;
import tetra.parser.util.Lazy;

/** What people write in Pifagor out of habit. */
public final class HabitTable {
  private static final String NO_RANK = "(?!\\h*<<)";
  private static final String CALLED =
      "(?<![\\w.:^])(?<it>(?!funcdef|typedef|async|return|break)(?<function>[A-Za-z_][\\w.]*)";

  private static final Lazy<Habits> HABITS = new Lazy<>(HabitTable::habits);

  private HabitTable() {}

  /** The problems, with one explanation in place of those that a habit caused. */
  public static List<Diagnostic> explain(List<Diagnostic> problems) {
    return problems.isEmpty() ? List.of() : HABITS.get().explain(problems, "pifagor.unnamed");
  }

  private static Habits habits() {
    return DataflowHabits.of(ForeignWordTable.WORDS)
        .rewritten(
            "result",
            DataflowHabits.STATEMENT
                + "(?<it>(?<exit>return|break)\\h+(?=[\\w(\"'\\[])"
                + DataflowHabits.VALUE
                + ")",
            "${value} >> ${exit}")
        .described(
            "result.long", DataflowHabits.STATEMENT + "(?<it>return|break)\\h+(?=[\\w(\"'\\[])")
        .rewritten("from-one", "(?<it>\\b(?<list>[A-Za-z_]\\w*)\\[0])" + NO_RANK, "${list}:1")
        .rewritten(
            "index", "(?<it>\\b(?<list>[A-Za-z_]\\w*)\\[-1])" + NO_RANK, "${list}:[${list}:|]")
        .rewritten(
            "index", "(?<it>\\b(?<list>[A-Za-z_]\\w*)\\[(?<at>\\w+)])" + NO_RANK, "${list}:${at}")
        .rewritten(
            "call",
            CALLED + "\\((?<argument>\\w+|\"[^\"\\\\\\v]*\")\\))",
            "${argument}:${function}")
        .rewritten(
            "call",
            CALLED + "(?<argument>\\([\\w\\h]+(?:,[\\w\\h]+)+\\)))",
            "${argument}:${function}");
  }
}
