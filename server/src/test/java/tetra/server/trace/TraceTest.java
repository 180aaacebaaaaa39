package tetra.server.trace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.server.cli.CommandRun;

class TraceTest {
  private static final String PIFAGOR =
      """
      down << funcdef n { (0, {(n, 1):-:down}):[((n, 0):[=, >]):?]:. >> return }
      sum << funcdef n { (0, {(n, (n, 1):-:sum):+}):[((n, 0):[=, >]):?]:. >> return }
      forever << funcdef n { (n, 1):+:forever >> return }
      second << funcdef v { unused << v:9; v:2 >> return }
      both << funcdef v { (v:second, 1):+ >> return }
      """;

  @TempDir Path folder;

  private CommandRun trace(String name, String text, String options) throws IOException {
    List<String> words = new ArrayList<>(List.of("trace"));
    words.add(Files.writeString(folder.resolve(name), text).toString());
    words.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return CommandRun.of("typed\n", words.toArray(String[]::new));
  }

  private CommandRun pifagor(String options) throws IOException {
    return trace("a.pfg", PIFAGOR, options);
  }

  private static JsonObject dataOf(String page) {
    String start = "id=\"trace\">";
    int from = page.indexOf(start) + start.length();
    return JsonParser.parseString(page.substring(from, page.indexOf("</script>", from)))
        .getAsJsonObject();
  }

  @Test
  void callsAreIndentedAndTailCallsAreNot() throws IOException {
    assertThat(pifagor("--call sum --arg 2"))
        .isEqualTo(new CommandRun(0, "sum 2 ⇒ 3\n│ sum 1 ⇒ 1\n│ │ sum 0 ⇒ 0\n", "3\n"));
    assertThat(pifagor("--call down --arg 2").out()).isEqualTo("down 2 ⇒ 0\n↳ down 1\n↳ down 0\n");
  }

  @Test
  void deepRecursionKeepsItsLinesShort() throws IOException {
    List<String> lines = pifagor("--call sum --arg 30000").out().lines().toList();
    assertThat(lines).hasSize(10_001).allMatch(line -> line.length() < 90);
    assertThat(lines.get(17)).isEqualTo("[16] │ sum 29983 ⇒ 449505136");
    assertThat(lines.get(10_000)).isEqualTo("Only the first calls are shown: 10000 of 30001.");
  }

  @Test
  void jsonHasTheFirstCallsAndCountsAll() throws IOException {
    assertThat(pifagor("--call down --arg 5 --format json --max-calls 2").out())
        .isEqualTo(
            """
            {"total":6,"calls":[
            {"id":1,"parent":null,"function":"down","argument":"5","result":"0","failed":false,"children":1},
            {"id":2,"parent":1,"function":"down","argument":"4","result":"0","failed":false,"children":1}
            ]}
            """);
  }

  @Test
  void anEndlessRunGivesTheTraceSoFar() throws IOException {
    CommandRun run = pifagor("--call forever --arg 0 --timeout 0.5 --max-calls 2");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("forever 0  (never returned)\n↳ forever 1  … and more calls\n");
    assertThat(run.err()).contains("time limit");
  }

  @Test
  void theCauseIsTheFailureThatWasUsed() throws IOException {
    List<String> lines = pifagor("--call both --arg (7)").out().lines().toList();
    assertThat(lines).hasSize(3);
    assertThat(lines.get(2)).startsWith("│ │ ✗ ").contains("a.pfg:4:38: ");
  }

  @Test
  void effectsHappenOnceAndOutputGoesToTheErrors() throws IOException {
    assertThat(trace("a.ref", "$ENTRY Go { = <Prout <F <Card>>> } F { e.X = e.X '!' }", ""))
        .isEqualTo(new CommandRun(0, "Go ⇒\n│ F 'typed' ⇒ 'typed!'\n", "typed!\n"));
  }

  @Test
  void aRunTimeErrorMarksTheCallsThatWaited() throws IOException {
    CommandRun run = trace("a.ref", "$ENTRY Go { = <F 1> <F 2> 3 } F { 1 = A }", "--format json");
    JsonArray calls = JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("calls");
    assertThat(run.status()).isNotZero();
    assertThat(calls)
        .extracting(call -> call.getAsJsonObject().get("failed").getAsBoolean())
        .containsExactly(true, false, true);
  }

  @Test
  void aPageOfHugeValuesIsBoundedAndSaysWhatIsLeftOut() throws IOException {
    String program =
        """
        $ENTRY Go { = <Loop 0 '%s'> }
        Loop {
          20000 e.X = ;
          s.N e.X = <Loop <Add s.N 1> <Keep %s>>;
        }
        Keep { (e.X) e.Rest = e.X }
        """
            .formatted("x".repeat(5_000), "(e.X) (s.N e.X) ".repeat(20));
    String page = trace("a.ref", program, "--format html").out();
    JsonArray calls = dataOf(page).getAsJsonArray("calls");
    assertThat(page.length()).isLessThan(10_000_000);
    assertThat(calls).hasSize(10_001);
    assertThat(calls.get(2).getAsJsonObject().has("cut")).isFalse();
    assertThat(calls.get(10_000).getAsJsonObject().has("cut")).isTrue();
    assertThat(dataOf(page).getAsJsonArray("texts")).allMatch(t -> t.getAsString().length() <= 201);
  }

  @Test
  void textCannotEndThePagesData() throws IOException {
    String program = "$ENTRY Go { = <F '</script><!--'> } F { e.X = }";
    JsonObject data = dataOf(trace("a.ref", program, "--format html").out());
    assertThat(data.getAsJsonArray("files").get(0).getAsJsonObject().get("text").getAsString())
        .isEqualTo(program);
  }

  @Test
  void aPageDoesNotNameTheAuthorsFolders() throws IOException {
    assertThat(pifagor("--call forever --arg 0 --timeout 0.3 --max-calls 1 --format html").out())
        .contains("<title>a.pfg · forever · 0</title>", "stopped at a.pfg:3.")
        .doesNotContain(folder.getFileName().toString());
  }

  @Test
  void aProgramWithErrorsHasNoTrace() throws IOException {
    CommandRun run = trace("a.ref", "$ENTRY Go { = <Missing> }", "--format html");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("Missing");
  }

  @ParameterizedTest
  @CsvSource({"--format,svg", "--max-calls,-1", "--max-calls,many", "--max-calls,1000001"})
  void aWrongOptionIsNamed(String option, String value) throws IOException {
    CommandRun run = pifagor(option + " " + value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("`" + option + "`", "`" + value + "`");
  }
}
