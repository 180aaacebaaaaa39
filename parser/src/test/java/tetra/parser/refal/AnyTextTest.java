package tetra.parser.refal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tetra.parser.AnyTextBase;
import tetra.parser.FrontendContract;

class AnyTextTest extends AnyTextBase {
  private static final String PIECES =
      "( ) { } < > <F <+ = , : ; $ENTRY $EXTERN $ENUM $SPEC $INCLUDE [ [F ] & ^ e._ <s.1 \n%% $ F F{ :{ e.X s.1 t. е.X . 1 99999999999 - ' \" \\ \\x4 'a' \"s\" /* */ * \n* \n*> ⇒ \n \r \t я ‘ « 😀 @ \0";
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
      Nest { s.F [Last e._] = &Last : s.F^ = <s.F { e.X = <Map Last { = e.X }> }> }
      """;

  AnyTextTest() {
    super(PIECES, PROGRAM);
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
    FrontendContract.check(Fixture.FRONTEND, edited(random, piece), 7);
  }

  @Test
  void leavingOutAnyBracketIsAnError() {
    for (String text : withoutEach("()<>{}", PROGRAM.indexOf("$ENTRY"))) {
      assertThat(Fixture.of(text).program().diagnostics()).as(text).hasSizeBetween(1, 3);
    }
  }
}
