package tetra.evaluator.smile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tetra.evaluator.Evaluations;
import tetra.evaluator.profile.Profiler;
import tetra.evaluator.result.Outcome;

/**
 * A program that the checker accepts ends with a value or a named error, the same one compiled as
 * interpreted.
 */
class SoundnessTest {
  private static final int PROGRAMS = Integer.getInteger("tetra.programs", 300);

  @Test
  void acceptedProgramsNeverGoWrong() {
    int accepted = 0;
    int finished = 0;
    Set<String> errors = new HashSet<>();
    for (int seed = 0; seed < PROGRAMS; seed++) {
      String program = new ProgramGenerator(seed).program();
      Evaluations.Result interpreted =
          Evaluations.evaluate(new Smile(Long.MAX_VALUE), program, "!:main");
      if (interpreted.status() == Outcome.Status.REJECTED) {
        continue;
      }
      accepted++;
      if (interpreted.status() == Outcome.Status.OK) {
        finished++;
      } else {
        assertThat(interpreted.message()).as(program).matches("[A-Z]*ERROR: .*");
        errors.add(interpreted.diagnostic().code());
      }
      // With a threshold of 1, interpreted and compiled calls hand values to each other.
      Evaluations.Result compiled =
          Evaluations.evaluate(
              new Smile(seed % 3 / 2), program, "!:main", host -> host.withThreads(2));
      assertThat(described(compiled))
          .as("seed %d\n%s", seed, program)
          .isEqualTo(described(interpreted));
      assertThat(described(Evaluations.watched(new Smile(), program, "!:main", new Profiler())))
          .as("metered, seed %d\n%s", seed, program)
          .isEqualTo(described(interpreted));
      assertThat(
              described(
                  Evaluations.watched(
                      new Smile(1), program, "!:main", Evaluations.changingInterest(seed))))
          .as("watched, seed %d\n%s", seed, program)
          .isEqualTo(described(interpreted));
    }
    assertThat(accepted).isBetween(PROGRAMS * 6 / 10, PROGRAMS - 1);
    assertThat(finished).isGreaterThan(PROGRAMS / 4);
    assertThat(errors).hasSizeGreaterThanOrEqualTo(6);
  }

  private static String described(Evaluations.Result result) {
    return result.output()
        + result.status()
        + " "
        + result.message()
        + (result.status() == Outcome.Status.OK ? "" : result.diagnostic().location());
  }
}
