package tetra.parser.refal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.parser.ReferenceTable;
import tetra.parser.Snapshots;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.capability.ModularProgram;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.text.Source;

class DiagnosticsTest {
  @Test
  void wordingAndPlacesAreAsRecorded() throws IOException {
    Snapshots.checkDiagnostics(
        Path.of("src/test/resources/tetra/parser/refal/diagnostics.txt"),
        text -> Fixture.of(text).model().diagnostics());
  }

  @Test
  void theReferencePageIsCurrent() throws IOException {
    ReferenceTable.check(Fixture.FRONTEND);
    assertThat(Fixture.FRONTEND.predefined())
        .hasSize(Arrays.stream(Builtin.values()).mapToInt(each -> each.spellings().size()).sum());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$ENTRY F { e.X = s.X }",
        "$ENTRY F { е.X = e.X }",
        "$ENTRY F { = <Рrout> }",
        "$ENTRY F { = ‘a b’ }",
        "$ENTRY F { = -5 }",
        "$ENTRY F { = (<F) }",
        "$ENTRY F { = 1) }",
        "$ENTRY F { = 1",
        "$ENTRY F { A }",
        "$entry F { = }",
        "Go { = }",
        "  * note\n",
        "$ENTRY F {\n 0 = 1\n s.N = 2 }"
      })
  void theFixLeavesNothingWrong(String text) {
    assertThat(Fixture.of(Fixture.of(text).fixed()).model().diagnostics()).isEmpty();
  }

  @Test
  void fixesExportAndDeclareAcrossFiles() {
    String caller = "* About the file.\r\n\r\n* About Go.\r\n$ENTRY Go { = <F> }";
    String declaring =
        "* About the file.\r\n\r\n$EXTERN F;\r\n\r\n* About Go.\r\n$ENTRY Go { = <F> }";
    for (String first : List.of(caller, declaring)) {
      assertThat(Fixture.of(first, "F { = }").fixed()).containsExactly(declaring, "$ENTRY F { = }");
      assertThat(Fixture.alone(first, "F { = }").fixed())
          .containsExactly(declaring, "$ENTRY F { = }");
    }
    assertThat(Fixture.of(caller, "$ENTRY F { = }").fixed())
        .containsExactly(declaring, "$ENTRY F { = }");
  }

  @Test
  void twoFilesMayShareALocalNameButNotAnExportedOne() {
    assertThat(Fixture.of("F { = }", "F { = }", "$ENTRY F { = }").program().diagnostics())
        .isEmpty();
    assertThat(Fixture.of("$ENTRY F { = }", "$ENTRY F { = }").program().diagnostics())
        .singleElement()
        .satisfies(error -> assertThat(error.location().toString()).isEqualTo("f1.ref:1:8"));
  }

  @Test
  void aFileAloneMayLackWhatItDeclaresUntilItRuns() {
    String text = "$EXTERN F; $ENTRY Go { = <F> }";
    Fixture lonely = Fixture.alone(text);
    assertThat(lonely.program().diagnostics()).isEmpty();
    assertThat(lonely.model().diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Diagnostic.Severity.WARNING);
    Fixture helped = Fixture.alone(text, "$ENTRY F { = }");
    assertThat(helped.model().diagnostics()).isEmpty();
    assertThat(helped.program().capability(ModularProgram.class).orElseThrow().linkErrors())
        .extracting(gap -> gap.message().key())
        .containsExactly("refal.not-exported.neighbour");
  }

  @Test
  void anErrorBlocksOnlyTheExpressionsThatReachIt() {
    RefalProgram program = Fixture.of("Bad { = ( }\nCaller { = <Bad> }\nGood { = }").program();
    assertThat(program.snippet(Source.withoutFile("", "<Good>").whole(), null).blockingErrors())
        .isEmpty();
    assertThat(program.snippet(Source.withoutFile("", "<Caller>").whole(), null).blockingErrors())
        .extracting(Diagnostic::code)
        .containsExactly("syntax.unclosed");
  }

  @Test
  void deepBlocksGiveOneError() {
    String text = "$ENTRY F { " + ", : { ".repeat(10_000) + "=" + " }".repeat(10_001);
    assertThat(Fixture.of(text).model().diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("refal.deep-block");
  }
}
