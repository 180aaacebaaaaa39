package tetra.parser.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import tetra.parser.FrontendContract;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;

class AnyTextTest {
  private static final List<String> PIECES =
      List.of(
          ("( ) [ ] { } , ; : ^ << >> else block funcdef typedef prefunc const return break import async "
                  + "x f F[1] F[] 1 -2 1.5 1e999 true nil . .. + - < > = ' \" \\ 'a' \"s\" /* */ // //> ⇒ \n \r \t с я “ ” ‘ – « ≤ 😀 @ \0")
              .split(" "));
  private static final String PROGRAM =
      """
      import lists
      // Factorial.
      //> 5:fact ⇒ 120
      fact << funcdef n {
        [((n, 1):[<=, >]):?]^(1, {(n, (n, 1):-:fact):*}):. >> return
      }
      limit << const async(1, 'a', "text");
      Show[1] << funcdef x {
        y << block { x:/ else funcdef e { e:1:return } >> break };
        return << (y, limit)
      }
      """;

  @Provide
  Arbitrary<String> pieces() {
    return Arbitraries.of(PIECES).flatMap(piece -> Arbitraries.of(piece, piece + " "));
  }

  @Provide
  Arbitrary<String> soups() {
    return pieces().list().ofMaxSize(25).map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1", tries = 300)
  void anyCharacters(@ForAll String text) {
    check(text);
  }

  @Property(seed = "2", tries = 2000)
  void anyTokens(@ForAll("soups") String text) {
    check(text);
  }

  @Property(seed = "3", tries = 1000)
  void anyEditOfAProgram(@ForAll Random random, @ForAll("pieces") String piece) {
    int start = random.nextInt(PROGRAM.length());
    int end = Math.min(PROGRAM.length(), start + random.nextInt(8));
    check(PROGRAM.substring(0, start) + piece + PROGRAM.substring(end));
  }

  @Test
  void leavingOutAnyBracketGivesOneError() {
    for (int i = 0; i < PROGRAM.length(); i++) {
      if ("()[]{}".indexOf(PROGRAM.charAt(i)) >= 0) {
        String text = PROGRAM.substring(0, i) + " " + PROGRAM.substring(i + 1);
        assertThat(Fixture.codes(Fixture.of(text).program().diagnostics())).as(text).hasSize(1);
      }
    }
  }

  private static void check(String text) {
    Program program = FrontendContract.check(Fixture.FRONTEND, text, 3);
    // The evaluator trusts that what is not blocked is whole.
    Snippet snippet = Fixture.snippet(program, text);
    if (snippet.blockers().isEmpty()) {
      assertThat(((Resolved) snippet).expression().toString())
          .doesNotContain("Missing[", "Prefunc[");
    }
    for (Global constant : ((PifagorProgram) program).constants()) {
      if (!constant.isBlocked()) {
        assertThat(constant.expression().toString()).doesNotContain("Missing[", "Prefunc[");
      }
    }
  }
}
