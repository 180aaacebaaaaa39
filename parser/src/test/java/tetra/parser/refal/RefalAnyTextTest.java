package tetra.parser.refal;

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

class RefalAnyTextTest {
  private static final List<String> PIECES =
      List.of(
          ("( ) { } < > <F <+ = , : ; $ENTRY $EXTERN $ F F{ :{ e.X s.1 t. е.X . 1 99999999999 - ' \" \\ \\x4 'a' \"s\" /* */ * \n* \n*> ⇒ \n \r \t я ‘ « 😀 @ \0")
              .split(" "));
  private static final String PROGRAM =
      """
      $EXTERN Map, Other;
      *> <Largest 1 2> ⇒ 2
      $ENTRY Largest {
        s.Only = s.Only;
        s.A s.B e.Rest, <Compare s.A s.B> : s.Sign, s.Sign : {
          '+' = <Largest s.A e.Rest>; /* keeps A */
          (e.1) = ("word" 5);
        };
      }
      Last { e.1 t.2 = t.2 }
      """;

  @Provide
  Arbitrary<String> pieces() {
    return Arbitraries.of(PIECES).flatMap(piece -> Arbitraries.of(piece, piece + " "));
  }

  @Provide
  Arbitrary<String> soups() {
    return pieces().list().ofMaxSize(25).map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1", tries = 200)
  void anyCharacters(@ForAll String text) {
    FrontendContract.check(Fixture.FRONTEND, text, 3);
  }

  @Property(seed = "2", tries = 1500)
  void anyTokens(@ForAll("soups") String text) {
    FrontendContract.check(Fixture.FRONTEND, text, 3);
  }

  @Property(seed = "3", tries = 500)
  void anyEditOfAProgram(@ForAll Random random, @ForAll("pieces") String piece) {
    int start = random.nextInt(PROGRAM.length());
    int end = Math.min(PROGRAM.length(), start + random.nextInt(8));
    FrontendContract.check(
        Fixture.FRONTEND, PROGRAM.substring(0, start) + piece + PROGRAM.substring(end), 7);
  }

  @Test
  void leavingOutAnyBracketIsAnError() {
    for (int i = PROGRAM.indexOf("$ENTRY"); i < PROGRAM.length(); i++) {
      if ("()<>{}".indexOf(PROGRAM.charAt(i)) >= 0) {
        String text = PROGRAM.substring(0, i) + " " + PROGRAM.substring(i + 1);
        assertThat(Fixture.of(text).program().diagnostics()).as(text).hasSizeBetween(1, 3);
      }
    }
  }
}
