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
        "pifagor/quicksort.pfg",
        "refal/wordcount/main.ref",
        "smile/hello.smile",
        "u/quicksort.u"
      })
  void aShortRunLinksNoGeneratedMethodsOfRecords(String example) throws Exception {
    TetraProcess.Result result =
        TetraProcess.in(TetraProcess.ROOT)
            .javaOption("-verbose:class")
            .run("run", "examples/" + example);
    assertThat(result.status()).isZero();
    assertThat(result.out().lines())
        .anyMatch(line -> line.contains("tetra.server.run.ProgramRunner "))
        .noneMatch(line -> line.contains("java.lang.runtime.ObjectMethods "));
  }
}
