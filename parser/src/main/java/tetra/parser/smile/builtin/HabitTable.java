package tetra.parser.smile.builtin;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.syntax.DataflowHabits;
import tetra.parser.syntax.Habits;
import tetra.parser.util.Lazy;

/** What people write in Smile out of habit. */
public final class HabitTable {
  private static final Lazy<Habits> HABITS = new Lazy<>(HabitTable::habits);

  private HabitTable() {}

  /** The problems, with one explanation in place of those that a habit caused. */
  public static List<Diagnostic> explain(List<Diagnostic> problems) {
    return problems.isEmpty() ? List.of() : HABITS.get().explain(problems);
  }

  private static Habits habits() {
    return DataflowHabits.of(ForeignWordTable.WORDS)
        .rewritten(
            "result",
            DataflowHabits.STATEMENT
                + "(?<it>(?<exit>return|break)\\h+(?=[\\w(\"'\\[])"
                + DataflowHabits.VALUE
                + ")",
            "${value}:${exit}")
        .described(
            "result.long", DataflowHabits.STATEMENT + "(?<it>return|break)\\h+(?=[\\w(\"'\\[])")
        .rewritten(
            "annotation", "(?<=[\\w])(?<it>:\\h+)(?=(?:int|float|bool|char)\\b[^{;\\v]*->)", "@")
        .described("empty-queue", "(?<it>\\b(?:queue|stream)\\h*\\{\\h*})");
  }
}
