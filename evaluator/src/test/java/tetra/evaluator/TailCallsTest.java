package tetra.evaluator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Value;
import tetra.evaluator.smile.Smile;
import tetra.evaluator.u.U;

/** Loops in Smile and U, each of which has more rounds than a recursion may have waiting calls. */
class TailCallsTest {
  private static final String SMILE =
      """
      loop << func (n@int, k@int) -> int {
        {(n, 0):=}^(k, {((n, 1):-, (k, 1):+):loop}):return
      }
      even << func n@int -> bool { {(n, 0):=}^(true, {n:--:odd}):return }
      odd << func n@int -> bool { {(n, 0):=}^(false, {block { m << n:--; m:even:break }}):return }
      whole << func (n@int, k@float) -> float {
        next << (n:--, (k, 0.5):+);
        row << next:same;
        {((n, 3):%, 0):=}^({{(n, 0):=}^(k, {next:whole})}, {row:whole}):return
      }
      same << func (n@int, k@float) -> (int, float) { _:return }
      valued << func n@int -> int {
        step << func m@int -> int { m:--:valued:return };
        {(n, 0):=}^(7, {n:step}):return
      }
      Step << type func int -> int;
      applying << func (f@Step, n@int) -> int { n:f:return }
      early << func n@int -> int { ((valued, 0):applying, n):+:return }
      down << func n@int -> int { {(n, 0):=}^(5, {(down, n:--):applying}):return }
      late << func n@int -> int { {(n, 1):+} >> return }
      passing << func n@int -> int { n:late >> return }
      opening << func n@int -> int { {(n, 0):=}^({n:passing}, {n:--:opening}):return }
      waiting << func n@int -> int { {(n, 0):=}^(0, {(n:--:through, 1):+}):return }
      through << func n@int -> int { {(n, 0):<}^({n:through}, {n:waiting}):return }
      endless << func n@int -> int { n:endless:return }
      """;

  private static final String U =
      """
      ++ parity = @{n :: n<:2 . 1};
      ++ evens = @{[0;k] :: k; [n;k] :: @.[n-1; k+1-(parity.n)]};
      ++ even = @{n :: {e.n ++ e = @{0 :: $t; m :: o.(m-1)}; o = @{0 :: $f; m :: e.(m-1)}}};
      ++ infix = @{[n;k] :: ?{n=0 :: k; n-1 @ (k+2)}};
      ++ fed = @{n :: ?{n=0 :: "done; {m | @ ++ m = n-1}}};
      ++ waiting = @{0 :: 0; n :: 1+(@{m :: @@.m}.(n-1))};
      ++ runaway = @{n :: parity.n+(@.(n+1))};
      """;

  static Stream<Arguments> loops() {
    return Stream.of(
        arguments(new Smile(), SMILE, "(3100000, 0):loop", "3100000"),
        arguments(new Smile(), SMILE, "3100001:even", "false"),
        arguments(new Smile(), SMILE, "(3100000, 0.0):whole", "1550000.0"),
        arguments(new Smile(), SMILE, "1600000:valued", "7"),
        arguments(new Smile(), SMILE, "((1, 200):..::early:0, 3100000:down)", "(8, 5)"),
        arguments(new Smile(), SMILE, "(3100000:opening, 1):+", "2"),
        arguments(new Smile(), SMILE, "(2000, 3000)::waiting", "(2000, 3000)"),
        arguments(new U(), U, "evens.[500000;0]", "250000"),
        arguments(new U(), U, "even.500001", "$f"),
        arguments(new U(), U, "500000 infix 0", "1000000"),
        arguments(new U(), U, "fed.500000", "\"done"),
        arguments(new U(), U, "waiting.20000", "20000"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("loops")
  void aLoopTakesNoSpace(Language language, String prelude, String expression, String value) {
    assertThat(Evaluations.evaluate(language, prelude, expression).value()).isEqualTo(value);
  }

  /** Counts the calls, and how many frames were ever on the stack together. */
  private static final class Depths implements Probe {
    private final Interest interest;
    int depth;
    int deepest;
    int calls;

    Depths(Interest interest) {
      this.interest = interest;
    }

    @Override
    public Interest enter(Frame frame) {
      calls += frame.isCall() ? 1 : 0;
      resume(frame);
      return interest;
    }

    @Override
    public void resume(Frame frame) {
      deepest = Math.max(deepest, ++depth);
    }

    @Override
    public void leave(Frame frame, Value result) {
      depth--;
    }

    @Override
    public void suspend(Frame frame, Value result) {
      depth--;
    }

    @Override
    public void tailCall(Frame frame) {
      depth--;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CALL", "DETAILS", "RESULT"})
  void aProbeHearsOfEveryRoundAndKeepsItOnlyForItsResult(Interest interest) {
    check(new Smile(), SMILE, "1000:even", interest, 1001);
    check(new Smile(), SMILE, "(1000, 0):loop", interest, 1001);
    check(new U(), U, "1000 infix 0", interest, 1001);
    check(new U(), U, "even.1000", interest, 1002);
  }

  private static void check(
      Language language, String prelude, String expression, Interest interest, int calls) {
    Depths probe = new Depths(interest);
    assertThat(Evaluations.watched(language, prelude, expression, probe).value())
        .isEqualTo(Evaluations.evaluate(language, prelude, expression).value());
    assertThat(probe.calls).isEqualTo(calls);
    assertThat(probe.depth).isZero();
    assertThat(probe.deepest > 3).as(expression).isEqualTo(interest == Interest.RESULT);
  }

  @Test
  void anEndlessLoopRunsUntilItsTimeIsUpAndIsNamed() {
    Limits brief = Limits.ofTime(Duration.ofMillis(500));
    assertThat(
            Evaluations.evaluate(new Smile(), SMILE, "0:endless", Evaluations.within(brief))
                .message())
        .contains("`endless`", "time");
    assertThat(
            Evaluations.evaluate(new U(), "++ f = @{n :: @.n}", "f.0", Evaluations.within(brief))
                .message())
        .contains("`f`", "time");
  }

  @ParameterizedTest
  @ValueSource(strings = {"runaway.0", "1+(@{n :: 1+(runaway.n)}.0)"})
  void uBlamesTheFunctionThatRecurs(String expression) {
    assertThat(Evaluations.evaluate(new U(), U, expression).message())
        .contains("The recursion in `runaway`");
  }
}
