package tetra.evaluator.smile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;
import tetra.evaluator.result.Outcome;
import tetra.parser.model.Schedule;

class SchedulesAgreeTest {
  private static final int PROGRAMS = Integer.getInteger("tetra.programs", 200);

  /** A storage, a queue or a cursor. */
  private static final Pattern ORDER_MATTERS =
      Pattern.compile("queue|\\{}|\\b(get|pop|push|is)\\b|[{;] *\\w+@[^;<]*;");

  @Test
  void valuesAreTheSameWhereOrderCannotMatter() {
    int compared = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String program = new ProgramGenerator(seed, ORDER_MATTERS.asPredicate()).program();
      Evaluations.Result expected = Evaluations.evaluate(new Smile(), program, callsIn(program));
      if (expected.status() != Outcome.Status.OK) {
        continue;
      }
      compared++;
      for (Schedule schedule :
          List.of(Schedule.READY, Schedule.random(seed), Schedule.READY.onProcessors(2))) {
        Evaluations.Result found =
            Evaluations.evaluate(new Smile().under(schedule), program, callsIn(program));
        assertThat(found.value()).as("%s%n%s", schedule, program).isEqualTo(expected.value());
      }
    }
    assertThat(compared).isGreaterThan(PROGRAMS / 4);
  }

  @Test
  void anyProgramEndsWithAValueOrANamedErrorWhoeverWatches() {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String program = new ProgramGenerator(seed).program();
      Language language = new Smile().under(seed % 2 == 0 ? Schedule.READY : Schedule.random(seed));
      Evaluations.Result alone = Evaluations.evaluate(language, program, "!:main");
      if (alone.status() == Outcome.Status.REJECTED) {
        continue;
      }
      if (alone.status() != Outcome.Status.OK) {
        assertThat(alone.message()).as(program).matches("[A-Z]*ERROR: .*");
      }
      Evaluations.Result watched =
          Evaluations.watched(language, program, "!:main", Evaluations.changingInterest(seed));
      assertThat(watched.output() + watched.message())
          .as(program)
          .isEqualTo(alone.output() + alone.message());
    }
  }

  /** The tuple that {@code main} prints. */
  private static String callsIn(String program) {
    String start = "main << func { ";
    return program.substring(
        program.lastIndexOf(start) + start.length(), program.lastIndexOf(":out:signal"));
  }
}
