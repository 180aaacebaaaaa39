package tetra.evaluator.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;
import tetra.parser.model.Schedule;

/** Without {@code async}, only the order of the output may depend on the schedule. */
class SchedulesAgreeTest {
  @Property(seed = "16", tries = 150, shrinking = ShrinkingMode.OFF)
  void valuesAreTheSame(@ForAll long seed, @ForAll boolean prints) {
    ProgramGenerator generator = new ProgramGenerator(seed, prints);
    String program = plain(generator.program());
    String calls = plain(generator.calls());
    Evaluations.Result expected = Evaluations.evaluate(new Pifagor(), program, calls);

    for (Schedule schedule :
        List.of(Schedule.READY, Schedule.random(seed), Schedule.READY.onProcessors(2))) {
      Language language = new Pifagor().under(schedule);
      Evaluations.Result found = Evaluations.evaluate(language, program, calls);
      assertThat(found.value())
          .as("%s%n%s%s", schedule, program, calls)
          .isEqualTo(expected.value());
      assertThat(found.output().lines().sorted().toList())
          .as("%s%n%s%s", schedule, program, calls)
          .isEqualTo(expected.output().lines().sorted().toList());
    }
  }

  @Property(seed = "16", tries = 60, shrinking = ShrinkingMode.OFF)
  void aSeedRepeatsItsRunWhoeverWatches(@ForAll long seed) {
    ProgramGenerator generator = new ProgramGenerator(seed, true);
    String program = generator.program().replace("40000:", "3:");
    String calls = "async(" + generator.calls().replace("40000:", "3:") + ")";
    Language language = new Pifagor().under(Schedule.random(seed));

    Evaluations.Result alone = Evaluations.evaluate(language, program, calls);
    Evaluations.Result watched =
        Evaluations.watched(
            language, program, calls, Evaluations.changingInterest((int) (seed & 7)));

    assertThat(List.of(watched.value(), watched.output()))
        .as(program + calls)
        .isEqualTo(List.of(alone.value(), alone.output()));
  }

  private static String plain(String text) {
    return text.replace("40000:", "3:").replace("async(", "(");
  }
}
