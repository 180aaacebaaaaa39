package tetra.evaluator.u;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.limit.Limits;

class LimitsTest {
  private static Evaluations.Result evaluate(String expression, Limits limits) {
    return Evaluations.evaluate(
        new U(),
        "++ twin = @{x :: [x;x]}^200; ++ ever = 10^18",
        expression,
        Evaluations.within(limits));
  }

  /** Copying at each step would need 20 GB, since every level keeps its own sequence. */
  @Test
  void deepRecursionSharesItsSequences() {
    String copy = "@{[] :: []; x\\xs :: x\\(@.xs)/(#.xs)}.(1,,100000)";
    assertThat(evaluate(copy + "|#", new Limits(null, 100 << 20)).value()).isEqualTo("200000");
  }

  @Test
  void recursionWithoutAFunctionExpressionEndsToo() {
    assertThat(evaluate("{w.w ++ w = . on [id;id]}", Limits.NONE).diagnostic().code())
        .isEqualTo("run.too-deep");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id^ever.0",
        "twin.0=(twin.0)",
        "flatten.(twin.[])",
        "$ write [twin.0]",
        "id beyond val.0",
        "(=) witheq (1,,99999&(-1,,-99999))",
        "delay.1000",
        "@{x :: [x;x]} from 0"
      })
  void endlessWorkHeedsTheClock(String expression) {
    assertThat(evaluate(expression, Limits.ofTime(Duration.ofMillis(40))).diagnostic().code())
        .isEqualTo("run.time");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,,(10^9)",
        "1,,(10^300)",
        "[1;2]*ever",
        "[]:ever",
        "iterate.[id;ever;0]",
        "cart.([1,,100]*30)",
        "'(999999999) frm 1",
        "'(.99999999999999999999) frm 1",
        "@{x :: x+x}^99 .[1]"
      })
  void aGiantValueIsRefused(String expression) {
    assertThat(evaluate(expression, new Limits(null, 16 << 20)).diagnostic().code())
        .isIn("run.memory", "run.too-large");
  }

  @Test
  void aSharedOrDeepValuePrintsItsStart() {
    assertThat(evaluate("twin.0", Limits.NONE).value()).startsWith("[[[").endsWith("…");
    assertThat(evaluate("@{x :: [x]}^200000 . 0", Limits.NONE).value()).hasSize(400_001);
  }
}
