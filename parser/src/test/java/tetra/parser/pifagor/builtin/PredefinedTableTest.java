package tetra.parser.pifagor.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tetra.parser.ReferenceTable;
import tetra.parser.pifagor.Fixture;

class PredefinedTableTest {
  @Test
  void theReferencePageIsCurrent() throws IOException {
    ReferenceTable.check(Path.of("pifagor", "functions.md"), PredefinedTable.all());
  }

  @Test
  void everyEntryHasFormsAndSamplesThatResolve() {
    assertThat(Fixture.FRONTEND.predefined())
        .hasSize(Builtin.values().length + 1 + LibraryName.values().length)
        .allSatisfy(
            entry -> {
              assertThat(entry.forms())
                  .isNotEmpty()
                  .allSatisfy(
                      form -> assertThat(form.parameters()).allMatch(form.signature()::contains));
              assertThat(entry.samples())
                  .isNotEmpty()
                  .allSatisfy(
                      sample ->
                          assertThat(
                                  Fixture.snippet(
                                          Fixture.of(sample.prelude()).program(),
                                          sample.expression())
                                      .blockingErrors())
                              .isEmpty());
            });
  }
}
