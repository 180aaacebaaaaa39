package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleOptionsTest {
  private static final String RACE = "main << funcdef { async(1:-:-, 2:out) >> return }\n";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static CommandRun tetra(String... words) {
    return CommandRun.of("", words);
  }

  @Test
  void theOptionWinsOverTheComment() throws IOException {
    String plain = file("plain.pfg", RACE);
    String marked = file("marked.pfg", "// tetra-schedule ready\n" + RACE);

    assertThat(tetra("run", plain).out()).endsWith("async(1, 2)\n");
    assertThat(tetra("run", plain, "--schedule", "ready").out()).endsWith("async(2, 1)\n");
    assertThat(tetra("run", marked).out()).endsWith("async(2, 1)\n");
    assertThat(tetra("run", marked, "--schedule", "text").out()).endsWith("async(1, 2)\n");
    assertThat(tetra("trace", plain, "--schedule", "ready").out()).contains("⇒ async(2, 1)");
    assertThat(CommandRun.of(".:main\n", "repl", marked).out()).endsWith("async(2, 1)\n");
  }

  @ParameterizedTest
  @CsvSource({
    "// tetra-schedule redy, `redy` is not a schedule",
    "// tetra-shedule ready, does not choose a schedule",
    "// tetra-schedule: ready, does not choose a schedule",
    "// tetra-schedule, does not choose a schedule",
    "// tetra-schedule random:x, `random:x` is not a schedule"
  })
  void aMistypedCommentGetsAWarningAndIsNotFollowed(String comment, String warning)
      throws IOException {
    CommandRun run = tetra("run", file("a.pfg", comment + "\n" + RACE));

    assertThat(run.err()).contains("warning[schedule.comment]", warning);
    assertThat(run.out()).endsWith("async(1, 2)\n");
  }

  @Test
  void proseAndStringsChooseNothing() throws IOException {
    String text = "// Tetra schedules the work.\nnote << \"// tetra-schedule ready\";\n" + RACE;
    CommandRun run = tetra("run", file("a.pfg", text));

    assertThat(run.err()).doesNotContain("schedule.comment");
    assertThat(run.out()).endsWith("async(1, 2)\n");
  }

  @Test
  void wrongUsageIsExplained() throws IOException {
    String plain = file("a.pfg", RACE);

    assertThat(tetra("eval", "--schedule", "fast", "1").err()).contains("`fast` is not a schedule");
    assertThat(tetra("eval", "--lang", "u", "--schedule", "ready", "1").err())
        .contains("U programs have no schedules");
    assertThat(tetra("run", plain, "--processors", "2").err()).contains("Give `--profile` too");
    assertThat(tetra("run", plain, "--profile", "--processors", "2,0").err()).contains("not `2,0`");
    assertThat(CommandRun.of("{\"expr\": \"1\", \"schedule\": \"x\"}\n", "eval", "--jsonl").out())
        .contains("rejected", "schedule.unknown");
  }

  @Test
  void simulatingProcessorsRepeatsNoEffect() throws IOException {
    String text = "main << funcdef { [1, 2, 3, 4]:-:-:(.):out:| >> return }";
    CommandRun run = tetra("run", file("a.pfg", text), "--profile", "--processors", "1,2,64");

    assertThat(run.out()).isEqualTo("(1, 2, 3, 4)\n4\n");
    assertThat(run.err().lines().map(line -> line.replaceAll(" +", " ")))
        .containsSequence(
            "1 12 12 1.00 100%", "2 8 12 1.50 75%", "64 6 12 2.00 3%", "unlimited 6 12 2.00 -");
  }

  @Test
  void aRandomScheduleShowsThatAnExampleLeansOnArrivalOrder() throws IOException {
    String path =
        file(
            "a.smile",
            "//> queue{0:++, 1:++, 2:++, 3:++, 4:++}:vector ⇒ (1, 2, 3, 4, 5)\n//> (1:++, 2:++) ⇒ (2, 3)\n");
    CommandRun run = tetra("test", path, "--schedule", "random:1");

    assertThat(tetra("test", path, "--schedule", "ready").status()).isZero();
    assertThat(run.err())
        .contains("depends on the order of arrival", "`--schedule random:1` repeats");
    assertThat(run.out()).contains("1 passed, 1 failed");
    assertThat(tetra("test", path, "--schedule", "random:1")).isEqualTo(run);
  }

  @Test
  void anErrorListsTheCallsThatLedToIt() throws IOException {
    String text =
        """
        // tetra-schedule ready
        share << func n@int -> int { (12, n):/:return }
        both << func n@int -> int { (n:share, n:--:share):+:return }
        main << func -> int { 1:both:return }
        """;

    assertThat(tetra("run", file("a.smile", text)).err())
        .containsSubsequence(
            "ZERODIVERROR", "`share`, called with `0`", "`both`, called with `1`", "`main`");
  }

  @Test
  void aDeadlockAtThePromptNamesPlacesAsTheUserTypedThem() {
    String typed = "one << 1\nstuck << func -> int { a@int; a:return }\n!:stuck\n";

    assertThat(CommandRun.of(typed, "repl", "--lang", "smile", "--schedule", "ready").err())
        .contains("<input 2>:1:31 waits for a write to `a`.");
  }
}
