package tetra.server.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.parser.model.Frontend;
import tetra.parser.model.Predefined;
import tetra.parser.syntax.ForeignWords;
import tetra.server.cli.CommandRun;
import tetra.server.project.Languages;

/** Runs the code that messages and hovers show. */
class ShownExamplesTest {
  private static final Map<String, ForeignWords> WORDS =
      Map.of(
          "pifagor", tetra.parser.pifagor.builtin.ForeignWordTable.WORDS,
          "smile", tetra.parser.smile.builtin.ForeignWordTable.WORDS,
          "u", tetra.parser.u.builtin.ForeignWordTable.WORDS,
          "refal", tetra.parser.refal.builtin.ForeignWordTable.WORDS);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"pifagor", "smile", "u", "refal"})
  void eachGivesItsStatedValue(String id) throws Exception {
    Frontend frontend = Languages.all().byId(id).orElseThrow().frontend();
    Set<Predefined.Sample> samples = new LinkedHashSet<>();
    WORDS
        .get(id)
        .all()
        .values()
        .forEach(
            advice -> samples.add(new Predefined.Sample("", advice.example(), advice.value())));
    frontend.syntaxWords().all().forEach(word -> samples.addAll(word.predefined().samples()));
    SoftAssertions softly = new SoftAssertions();
    for (Predefined.Sample sample : samples) {
      Path file = Files.writeString(folder.resolve("a" + frontend.extension()), sample.prelude());
      CommandRun run = CommandRun.of("", "eval", "--load", file.toString(), sample.expression());
      // An example that prints has its output before its value.
      softly
          .assertThat(run.out().strip().replaceFirst("^(hi\\s*|5\\R)(?=.)", ""))
          .as("%s %s", sample, run.err())
          .isEqualTo(sample.value());
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      bar.1 draw ['(DIR/a.png);9;9]         | $f | only SVG and EPS
      bar.1 draw ['(DIR/missing/a.svg);9;9] | $f | folder does not exist
      $np draw ['(DIR/a.svg);9;9]           | $f | nothing to draw
      '(DIR/missing/a.txt) write "a         | $  | folder does not exist
      """)
  void aFileThatIsNotWrittenGetsItsReason(String code, String value, String reason) {
    CommandRun run =
        CommandRun.of("", "eval", "--lang", "u", code.replace("DIR", folder.toString()));
    assertThat(run.out().strip()).isEqualTo(value);
    assertThat(run.status()).isZero();
    assertThat(run.err()).containsOnlyOnce("was not written").contains(reason);
  }

  @Test
  void anErrorInRefalsArgumentQuotesWhatWasTyped() throws Exception {
    Path file = Files.writeString(folder.resolve("a.ref"), "$ENTRY F { e.X = e.X }");
    assertThat(CommandRun.of("", "run", file.toString(), "--call", "F", "--arg", "<Div 1 0>").err())
        .contains("<arg>:1:1", "1 | <Div 1 0>");
  }

  @Test
  void theShippedProgramsGetNoWarning() {
    CommandRun run =
        CommandRun.of(
            "",
            "check",
            "../examples",
            "../bench/pifagor",
            "../bench/smile",
            "../bench/u",
            "../bench/refal");
    assertThat(run.out()).as(run.err()).contains("Errors: 0. Warnings: 0.");
  }
}
