package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the schedule {@code ready} would behave otherwise, a user is told so. */
class ScheduleAdviceTest {
  private static final String READY = "// tetra-schedule ready\n";
  private static final String FIX = "add `// tetra-schedule ready`";
  private static final String HELPERS =
      """
      first << func s@int[*] -> int { s[0]:return }
      fill << func s@int[*] { (7, s[0]):push }
      """;

  @TempDir Path folder;

  private CommandRun tetra(String command, String name, String text) throws IOException {
    return CommandRun.of("", command, Files.writeString(folder.resolve(name), text).toString());
  }

  private CommandRun smile(String command, String comment, String body) throws IOException {
    return tetra(command, "a.smile", comment + HELPERS + "main << func -> int { " + body + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a@int; a:return; 7:a                                     | A later statement writes to `a`
          v@int(2); 1:v(0); v(1):return; 7:v(1)                    | A later statement writes to `v`
          v@int(2); 3:v(0); v:+:return; 4:v(1)                     | A later statement writes to `v`
          s@int[2]; s[1]:return; (7, s[1]):push                    | A later statement writes to `s`
          s@int[2]; s[1]:return; (0, 1)::func i@int { 7:s[i] }     | A later statement writes to `s`
          a@int; true^({a}, 0):return; 7:a                         | A later statement writes to `a`
          q@int{}; q:get:return; (7, q):push                       | A later statement writes to `q`
          q@int{}; q:get:return; 7:q                               | A later statement writes to `q`
          s@int[1]; s:first:return; 7:s[0]                         | If the write comes later
          s@int[1]; s[0]:return; s:fill                            | If the write comes later
          """)
  void anEarlyReadSaysWhatReadyWouldDo(String body, String advice) throws IOException {
    CommandRun failed = smile("run", "", body);

    assertThat(failed.err()).contains("error[smile-run.empty]: EMPTYERROR", advice, FIX);
    assertThat(smile("check", "", body).status()).isZero();
    assertThat(smile("run", READY, body).out()).isEqualTo("7\n");
    assertThat(smile("check", READY, body).err()).isEmpty();
    assertThat(smile("run", "// tetra-schedule text\n", body).err())
        .contains("EMPTYERROR")
        .doesNotContain("`ready`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a@int; a:return",
        "a@int; a:++:a; 1:return",
        "s@int[2]; s[0]:return; 7:s[1]",
        "q@int{}; 1:q; q:pop:get:return"
      })
  void thereIsNoAdviceWhereWaitingWouldNotHelp(String body) throws IOException {
    assertThat(smile("run", "", body).err()).contains("EMPTYERROR").doesNotContain("`ready`");
    assertThat(smile("check", "", body).err()).doesNotContain("`ready`");
  }

  @Test
  void checkKnowsOfAnEarlyReadWithoutARun() throws IOException {
    assertThat(smile("check", "", "a@int; a:return; 7:a").err())
        .contains("warning[smile-lint.must-fail]", "would wait", "The write is here", FIX);
    assertThat(smile("check", "", "s@int[2]; s[1]:return; 7:s[1]").err())
        .contains("hint[schedule.early-read]", "would wait", FIX);
    assertThat(smile("check", "", "s@int[2]; s:fill; s[0]:return; 7:s[1]").err()).isEmpty();
    assertThat(smile("check", "", "a@int; b << {a}; 7:a; b:return").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"async(1, 2)", "asynclist(1, 2)", "(1, 2):async"})
  void anAsynchronousListGetsAHintUntilAScheduleIsChosen(String list) throws IOException {
    String text = "a << " + list;
    CommandRun check = tetra("check", "a.pfg", text);

    assertThat(check.err()).contains("hint[schedule.async]", "in which they get ready", FIX);
    assertThat(check.out()).contains("Errors: 0. Warnings: 0.");
    assertThat(check.status()).isZero();
    assertThat(tetra("check", "a.pfg", READY + text).err()).isEmpty();
    assertThat(tetra("check", "a.pfg", "// tetra-schedule text\n" + text).err()).isEmpty();
  }

  @Test
  void aFunctionOfTheUserThatIsNamedAsyncGetsNoHint() throws IOException {
    String text = "async << funcdef x { x >> return }\na << (1, 2):async";
    assertThat(tetra("check", "a.pfg", text).err()).isEmpty();
  }
}
