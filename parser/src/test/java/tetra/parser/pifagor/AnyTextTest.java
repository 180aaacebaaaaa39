package tetra.parser.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tetra.parser.AnyTextBase;
import tetra.parser.FrontendContract;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.pifagor.resolve.Global;
import tetra.parser.pifagor.resolve.ResolvedExpression;

class AnyTextTest extends AnyTextBase {
  private static final String PIECES =
      "( ) [ ] { } , ; : ^ << >> else block funcdef typedef prefunc const return break import async "
          + "x f F[1] F[] 1 -2 1.5 1e999 true nil . .. + - < > = ' \" \\ 'a' \"s\" /* */ // //> ⇒ \n \r \t с я “ ” ‘ – « ≤ 😀 @ \0";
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

  AnyTextTest() {
    super(PIECES, PROGRAM);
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
    check(edited(random, piece));
  }

  @Test
  void leavingOutAnyBracketGivesOneError() {
    for (String text : withoutEach("()[]{}", 0)) {
      assertThat(Fixture.codes(Fixture.of(text).program().diagnostics())).as(text).hasSize(1);
    }
  }

  private static void check(String text) {
    Program program = FrontendContract.check(Fixture.FRONTEND, text, 3);
    // The evaluator trusts that what is not blocked is whole.
    Snippet snippet = Fixture.snippet(program, text);
    if (snippet.blockingErrors().isEmpty()) {
      assertThat(((ResolvedExpression) snippet).expression().toString())
          .doesNotContain("Missing[", "Prefunc[");
    }
    for (Global constant : ((PifagorProgram) program).constants()) {
      if (!constant.isBlocked()) {
        assertThat(constant.expression().toString()).doesNotContain("Missing[", "Prefunc[");
      }
    }
  }
}
