package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureReportTest {
  private static final String DOUBLING =
      """
      levels << funcdef n {
        [((n, 0):[=, >]):?]^({(n:float, 2):%}, {block { b << (n, 1):-:levels; (b, b):+ >> break }}):. >> return
      }
      """;

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.pfg"), text).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ((1, 2), bad):#; 1
          (1, bad):5; 1
          ((1, (2, bad)), 3):+:-; 1
          (1, bad); 0
          [1, (2.5, (3, bad))]; 0
          (((1.5, 2.5), (3.5, bad)):#, (1, 2, 3):+); 0
          (((bad, 1), 1000000):dup:3, 7); 0
          """)
  void theFirstFailureIsTheOrigin(String result, int status) throws IOException {
    String program = "main << funcdef {\n  bad << (1, 0):/;\n  " + result + " >> return\n}\n";
    CommandRun run = CommandRun.of("", "run", file(program));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains("a.pfg:2:", "first arose here, as (ZERODIVIDE, (1, 0))");
  }

  @Test
  void aFailureThatDoublesIsCut() throws IOException {
    String file = file(DOUBLING + "main << funcdef { 30:levels >> return }");
    for (CommandRun run :
        new CommandRun[] {
          CommandRun.of("", "run", file),
          CommandRun.of("", "eval", "--load", file, "30:levels"),
          CommandRun.of("30:levels\n", "repl", file)
        }) {
      assertThat(run.out()).hasSize(10_002).endsWith("…\n");
      assertThat(run.err()).contains("a.pfg:2:", "BASEFUNCERROR");
    }
  }

  @Test
  void theListAroundHugeFailuresIsPrintedWhole() throws IOException {
    CommandRun run =
        CommandRun.of("", "eval", "--load", file(DOUBLING), "(1, [30, 29, 28]:levels, 2)");
    assertThat(run.out()).startsWith("(1, (ERROR").endsWith("…, 2)\n").hasSizeLessThan(10_200);
    assertThat(run.status()).isZero();
  }

  @Test
  void aSharedPartIsSearchedOnce() throws IOException {
    String twice = "twice << funcdef x { (x, x) >> return }";
    String expression = "(1.5" + ":twice".repeat(60) + ", (1, 0):/):3";
    CommandRun run = CommandRun.of("", "eval", "--load", file(twice), expression);
    assertThat(run.err()).contains("as (ZERODIVIDE, (1, 0))");
  }
}
