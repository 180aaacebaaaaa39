package tetra.parser.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.parser.Snapshots;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Edit;
import tetra.parser.text.Span;

class DiagnosticsTest {
  private static final Path CASES = Path.of("src/test/resources/tetra/parser/pifagor");

  @ParameterizedTest
  @ValueSource(strings = {"diagnostics.txt", "warnings.txt"})
  void wordingAndPlacesAreAsRecorded(String file) throws IOException {
    Snapshots.checkDiagnostics(CASES.resolve(file), text -> Fixture.of(text).model().diagnostics());
  }

  private static List<String> described(String text) {
    return Fixture.of(text).model().diagnostics().stream().map(Snapshots::describe).toList();
  }

  @TestFactory
  Stream<DynamicTest> rejectsWhatTheReferenceForbids() throws IOException {
    return Files.readAllLines(CASES.resolve("rejected.tsv")).stream()
        .map(line -> line.split("\t"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[1] + " " + row[2],
                    () ->
                        assertThat(
                                Fixture.snippet(Fixture.of(row[1]).program(), row[2])
                                    .blockingErrors())
                            .isNotEmpty()
                            .allMatch(error -> error.kind().name().equalsIgnoreCase(row[0]))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cоunt << 1",
        "a << “text”",
        "a << (1, 2):–",
        "a << (1, 2]",
        "a << (1, 2))",
        "a << (1 2)",
        "count << 1; b << cuont",
        "a << block { 1 >> return }",
        "f << funcdef x\n  x >> return\n}"
      })
  void theFixLeavesNothingWrong(String text) {
    List<Diagnostic> found = Fixture.of(text).program().diagnostics();
    assertThat(found).hasSize(1);
    Edit edit = found.get(0).fixes().get(0).edits().get(0);
    Span span = edit.location().span();
    assertThat(
            described(
                text.substring(0, span.start()) + edit.replacement() + text.substring(span.end())))
        .isEmpty();
  }

  @Test
  void anExampleNeverStopsARun() {
    Fixture fixture = Fixture.of("//> (1:nowhere\nmain << funcdef { 1 >> return }");
    assertThat(Fixture.codes(fixture.model().diagnostics())).containsExactly("syntax.unclosed");
    assertThat(fixture.program().diagnostics()).isEmpty();
  }
}
