package tetra.evaluator.u;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.probe.Trace;
import tetra.evaluator.result.Outcome;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** What the conformance cases leave open. */
class SemanticsTest {
  private static final U LANGUAGE = new U();

  private static Evaluations.Result evaluate(String expression) {
    return Evaluations.evaluate(LANGUAGE, "", expression);
  }

  @TestFactory
  Stream<DynamicTest> samples() {
    return Evaluations.samplesOf(LANGUAGE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '`',
      textBlock =
          """
          {[1\\a;2\\a;a/3;a/4;a+[5];[6]+a;a] ++ a = 0\\[]/9} ⇒ [[1;0;9];[2;0;9];[0;9;3];[0;9;4];[0;9;5];[6;0;9];[0;9]]
          {[7\\r;f/8;a] ++ a = 0\\[1;2]/3; _\\r = a; f/_ = a} ⇒ [[7;1;2;3];[0;1;2;8];[0;1;2;3]]
          '()+['😀;'я]/'a ⇒ '(😀яa)
          $ write [['😀]] ⇒ '([''😀])
          [7<:0 . 1] ⇒ fails
          [-7<:2 . 1; 7.5<:2 . 1; $t<:2 . 1] ⇒ [1;1.5;1]
          @{_ :: [@{_ :: y}.0; @{_ :: y}.0]; [x] :: 0 ++ y = x}.1 ⇒ [$;$]
          @{[x;0] :: 0; [_;_] :: ; [x] :: x}.[1;2] ⇒ $
          @{x ({y ++ y = x>1}) :: 1; [x] :: 2}.[5] ⇒ fails
          [0.5 rat 1; 1.5 rat 1; -2.75 rat 3; 2^70 rat 5 . 2] ⇒ [[0;0;1];[1;0;1];[-2;-2;3];1]
          ['(.0) frm 2.5; '(+.1) frm -0.04; '(=4) frm 'a] ⇒ ['2;'(0.0);'(  a )]
          [10^15-1; 10^15; 10^14+0.5; 0.00001234] ⇒ [999999999999999;1e+15;1e+14;1.234e-05]
          const.$t sort (1,,50) | # ⇒ 50
          @{p^k :: k}.(bar.1^$t) ⇒ $t
          bar.(10^308)|(bar.(10^308)) ⇒ fails
          """)
  void gives(String expression, String value) {
    Evaluations.Result result = evaluate(expression);
    assertThat(result.status() == Outcome.Status.FAILED ? "fails" : result.value())
        .isEqualTo(value);
    assertThat(result.message()).doesNotContain("Tetra itself");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '~',
      textBlock =
          """
          1+2*"ab ⇒ * ⇒ `*` cannot work on `3` and `"ab`
          sin.[] ⇒ sin ⇒ one of its forms: `sin.n`
          _*-1![[1]] ⇒ * ⇒ at least 0, but got `-1`
          {1 x 2 ++ x = 5} ⇒ x ⇒ `5` is in an operator's place
          {a ++ [a;b] = [1]} ⇒ [a;b] ⇒ does not match the value `[1]`
          {f.1 ++ f = @{n :: @.n+1}} ⇒ f ⇒ The recursion in `f` goes too deep
          """)
  void anErrorSaysWhereAndWhy(String expression, String place, String reason) {
    Evaluations.Result result = evaluate(expression);
    assertThat(result.diagnostic().location().text()).isEqualTo(place);
    assertThat(result.message()).contains(reason);
  }

  @Test
  void anExampleRunsOnlyWhatItNeedsAndARunShowsEverything() {
    Program program = Evaluations.link(LANGUAGE, "++ a = 1; '() write \"hi; ++ b = a+1; b\n\"> b");
    Source source = program.sources().get(0);
    CapturedWorld world = new CapturedWorld(100);
    Host host = Host.of(world, Limits.NONE);
    Snippet example =
        program.snippet(
            source.at(new Span(source.text().length() - 1, source.text().length())), source);
    assertThat(LANGUAGE.load(program).evaluate(example, host).value().excerpt(9).text())
        .isEqualTo("2");
    assertThat(world.printed().text()).isEmpty();
    assertThat(LANGUAGE.load(program).run(null, null, host).value()).isNull();
    assertThat(world.printed().text()).isEqualTo("hi\"hi\n2\n");
  }

  @Test
  void aDebuggerSeesDefinitionsRunInTheirOwnCall() {
    assertThat(Trace.of(LANGUAGE, "++ f = @{[x] :: 0; n :: @{k :: k+m}.1 ++ m = n*2}", "f.3"))
        .containsExactly(
            "enter f",
            "++ f = @{[x] :: 0; n :: @{k :: k+m}.1 ++ m = n*2} | []",
            "leave <function>",
            "enter top",
            "f.3 | []",
            "enter f",
            "@{k :: k+m}.1 | [n=3]",
            "tail",
            "enter @{…}",
            "k+m | [n=3 k=1]",
            "enter f",
            "m = n*2 | [n=3]",
            "leave 6",
            "leave 7",
            "leave 7");
  }

  @Test
  void aDebuggerEvaluatesInAFrameAndKeepsTheStackAtAnError() {
    assertThat(
            Trace.watching(
                LANGUAGE,
                "++ k = 10; ++ {f = @{sum :: ?{sum>0 :: sum+'a}} ++ _ = 0}",
                "f.3",
                "sum+k"))
        .endsWith("sum+'a | 13", "FAILED in [f, null]");
  }
}
