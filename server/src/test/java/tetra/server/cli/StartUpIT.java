package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.server.TetraProcess;

/** Keeps known slow work out of a short run, without timing it. */
class StartUpIT {
  /** The first generated {@code equals} or {@code hashCode} of a record costs about 30 ms. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "examples/pifagor/quicksort.pfg",
        "examples/refal/wordcount/main.ref",
        "examples/smile/hello.smile",
        "examples/u/quicksort.u",
        "bench/pifagor/matmul.pfg --call bench --arg 60",
        "bench/refal/sort.ref --call bench --arg 5000"
      })
  void aShortRunLinksNoGeneratedMethodsOfRecordsAndLoadsNoPicocli(String arguments)
      throws Exception {
    TetraProcess.Result result =
        TetraProcess.in(TetraProcess.ROOT)
            .javaOption("-verbose:class")
            .run(("run " + arguments).split(" "));
    assertThat(result.status()).isZero();
    assertThat(result.out().lines())
        .anyMatch(line -> line.contains("tetra.server.run.ProgramRunner "))
        .noneMatch(line -> line.contains("java.lang.runtime.ObjectMethods "))
        .noneMatch(line -> line.contains(" picocli."));
  }
}
