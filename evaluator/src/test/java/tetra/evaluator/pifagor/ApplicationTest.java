package tetra.evaluator.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.parser.model.Program;

class ApplicationTest {
  private static Evaluations.Result evaluate(String prelude, String expression) {
    return Evaluations.evaluate(new Pifagor(), prelude, expression);
  }

  @TestFactory
  Stream<DynamicTest> everySampleInTheTableGivesItsValue() {
    return Evaluations.samplesOf(new Pifagor());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      (0.0, -0.0):= ==> true
      0.49999999999999994:int ==> 0
      -2147483648.4:int ==> -2147483648
      -1e300:int ==> (INTERROR, -1e+300)
      (1,2):min_integer ==> (BOUNDERROR, (1, 2))
      (max_integer, min_integer, min_integer):.. ==> (2147483647, -1)
      (1, 2000000000):..:-1:1999999999 ==> 2000000000
      ((1,0):/, 2, 3):-1:+ ==> 5
      (2, (1,0):/, 3):-1:+ ==> (ERROR, ((ZERODIVIDE, (1, 0)), 3))
      ((1,0):/, (1,0):/):=:type ==> error
      ((1,5):.., "abcde"):#:# ==> ((1, 2, 3, 4, 5), "abcde")
      (async(1,2,3,4), (5,6,7,8)):#:#:1 ==> (1, 2, 3, 4)
      async(1,2,3):[(2,3):..] ==> (2, 3)
      async(1):-1 ==> async(.)
      (1,2,3):[(2,4):..] ==> (2, 3, (BOUNDERROR, (1, 2, 3)))
      ({1}, delaylist):in ==> true
      (int, int):in ==> false
      (.):{} ==> {.}
      (+, dup):= ==> (BASEFUNCERROR, (+, dup))
      (1, 2, 3):(1, 9) else 1 ==> (1, BOUNDERROR)
      block { T << typedef x { true >> return }; 1:T >> break } ==> 1:T
      block { f << funcdef n { (f, {(n,1):-:f}):[(n,0):[=,>]:(.):?] >> return }; [0,1]:f >> break } ==> [funcdef, {(n,1):-:f}]
      """)
  void corners(String expression, String value) {
    assertThat(evaluate("", expression).value()).isEqualTo(value);
  }

  @Test
  void effectsFollowTheTextAlsoWhenTheFunctionComesFirst() {
    assertThat(evaluate("", "[2:out]^(7:out, 8:out)").output()).isEqualTo("2\n7\n8\n");
  }

  @Test
  void aDelayOpenedInTailPositionIsStillComputedOnce() {
    String prelude =
        "open << funcdef box { box:1:. >> return }; via << funcdef box { ({box:open}):open >> return }";
    Evaluations.Result result =
        evaluate(prelude, "block { box << ({5:out}); (box:via, box:open, box:1:.) >> break }");
    assertThat(result.value()).isEqualTo("(5, 5, 5)");
    assertThat(result.output()).isEqualTo("5\n");
  }

  @Test
  void aFailureRemembersWhereItFirstArose() {
    Evaluations.Result result =
        evaluate("half << funcdef x {\n  (x, 0):/ >> return\n}", "(1:half:-, 2):+:-");
    assertThat(result.diagnostic().location().text()).isEqualTo("(x, 0):/");
    assertThat(result.message()).contains("(ZERODIVIDE, (1, 0))");
  }

  @Test
  void aConstantNeededTooEarlyIsAnError() {
    Evaluations.Result result = evaluate("a << .:f; b << 2; f << funcdef { b >> return }", "a");
    assertThat(result.status()).isEqualTo(Outcome.Status.FAILED);
    assertThat(result.message()).contains("`b`");
  }

  @Test
  void constantsPrintInTextOrderAndOnceInASession() {
    Language pifagor = new Pifagor();
    Program program = Evaluations.link(pifagor, "a << 1:out; b << 2:out");
    Session session = pifagor.load(program);
    CapturedWorld world = new CapturedWorld(100);
    session.evaluate(Evaluations.snippet(program, "b:out"), Host.of(world, Limits.NONE));
    session.evaluate(Evaluations.snippet(program, "a:out"), Host.of(world, Limits.NONE));
    assertThat(world.printed().text()).isEqualTo("1\n2\n2\n1\n");
  }

  @Test
  void aConstantBoundInsideAnotherIsComputedOnce() {
    Evaluations.Result result = evaluate("c << (a << 1:out, 2)", "(a, c)");
    assertThat(result.value()).isEqualTo("(1, (1, 2))");
    assertThat(result.output()).isEqualTo("1\n");
  }

  @Test
  void aVeryLongChainRuns() {
    assertThat(evaluate("", "1" + ":-".repeat(50_000)).value()).isEqualTo("1");
  }

  @Test
  void listsThatGrowFromOneBaseDoNotDisturbEachOther() {
    String expression =
        "block { base << ((1,40):..:[], 41); a << (base:[], 42); b << (base:[], 43); c << (0, a:[]); d << (-1, a:[]); ((a:42, b:42, c:1, d:1, base:|)) >> break }";
    assertThat(evaluate("", expression).value()).isEqualTo("((42, 43, 0, -1, 41))");
  }

  @Test
  void aFunctionTooLargeToCompileStillRuns() {
    String prelude = "f << funcdef x { (" + "(x,1):+, ".repeat(3000) + "x):| >> return }";
    assertThat(Evaluations.evaluate(new Pifagor(0), prelude, "1:f").value()).isEqualTo("3001");
  }
}
