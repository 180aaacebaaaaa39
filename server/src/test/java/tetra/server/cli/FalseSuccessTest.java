package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands must not report success over what they have not looked at. */
class FalseSuccessTest {
  @TempDir Path folder;

  private CommandRun test(String name, String text) throws IOException {
    return CommandRun.of("", "test", Files.writeString(folder.resolve(name), text).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.pfg   | //> 2:- => 5
          a.pfg   | //> 2:- = 5
          a.pfg   | //> ⇒ 5
          a.smile | //> 2:- -> 5
          a.smile | //> ==> 5
          a.ref   | *> <Add 1 1> => 5
          a.ref   | *> ⇒ 5
          a.u     | "> 1+1 → 5
          a.u     | "> 1+1 => 5
          a.u     | "> ⇒ 5
          a.u     | "> ['(a b);'(c d)] ⇒ ['(a b);'(c  d)]
          a.u     | "> ['(a b);'(, c)] ⇒ ['(a b);'(,c)]
          """)
  void aWrongExampleFails(String name, String example) throws IOException {
    CommandRun run = test(name, example + "\n");
    assertThat(run.out()).isEqualTo("Examples: 0 passed, 1 failed.\n");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void spacesBetweenTheStringsOfUDoNotCount() throws IOException {
    assertThat(test("a.u", "\"> [\"ab;'(c d);'x;1] ⇒ [\"ab; '(c d); 'x; 1]\n").out())
        .isEqualTo("Examples: 1 passed, 0 failed.\n");
  }

  @Test
  void aBrokenExampleWithNoResultIsOnlyMentioned() throws IOException {
    CommandRun run = test("a.pfg", "//> 1:- ⇒ -1\n//> 5:nosuch\n//> 2:-\n");
    assertThat(run.status()).isZero();
    assertThat(run.err()).containsOnlyOnce("skipped").contains("a.pfg:2:");
  }

  @Test
  void anUnexpectedFailureShowsItsOrigin() throws IOException {
    CommandRun run = test("a.pfg", "//> 1:f ⇒ 2\nf << funcdef x { (x, (x, x):-):/:- >> return }\n");
    assertThat(run.err()).contains("a.pfg:2:", "first arose");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBrokenLinkIsMentioned() throws IOException {
    Files.writeString(folder.resolve("a.pfg"), "a << 1\n");
    Files.createSymbolicLink(folder.resolve("gone.pfg"), Path.of("nowhere.pfg"));
    for (String command : new String[] {"check", "test", "fmt"}) {
      assertThat(CommandRun.of("", command, folder.toString()).err())
          .contains("gone.pfg` cannot be read");
    }
  }
}
