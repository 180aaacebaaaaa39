package tetra.evaluator.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;

class LimitsTest {
  private static final String PROGRAM =
      """
      down << funcdef n { (0, {(n, 1):-:down}):[((n, 0):[=, >]):?]:. >> return }
      even << funcdef n { (true, {(n, 1):-:odd}):[((n, 0):[=, >]):?]:. >> return }
      odd << funcdef n { (false, {(n, 1):-:even}):[((n, 0):[=, >]):?]:. >> return }
      pick << funcdef p { p:-1:[p:1] >> return }
      far << funcdef n { (((n, 0):[=, >]):?, 0, {(n, 1):-:far}):pick:. >> return }
      local << funcdef n {
        go << funcdef i { (i, {block { (i, 1):+:go:break }}):[((i, n):[=, <]):?]:return };
        0:go >> return
      }
      deep << funcdef n { (0, {(1, (n, 1):-:deep):+}):[((n, 0):[=, >]):?]:. >> return }
      nest << funcdef p { (p:2, {((p:1, 1):-, (p:2)):nest}):[((p:1, 0):[=, >]):?]:. >> return }
      double << funcdef p { (p:2, {((p:1, 1):-, (p:2, p:2)):double}):[((p:1, 0):[=, >]):?]:. >> return }
      endless << funcdef n { (1, n:endless):+ >> return }
      spin << funcdef n { n:spin >> return }
      hoard << funcdef xs { (xs, 1.5):hoard >> return }
      """;

  private static Evaluations.Result evaluate(String expression, UnaryOperator<Host> setUp) {
    return Evaluations.evaluate(new Pifagor(), PROGRAM, expression, setUp);
  }

  @ParameterizedTest
  @CsvSource({"down, 0", "even, true", "far, 0", "local, 4000000"})
  void tailCallsGoPastTheDepthLimitWithoutKeepingData(String function, String value) {
    Limits limits = new Limits(Duration.ofMinutes(2), 32 << 20);
    assertThat(evaluate("4000000:" + function, Evaluations.within(limits)).value())
        .isEqualTo(value);
  }

  @Test
  void otherRecursionGoesAMillionDeepOnAnyThread() {
    assertThat(evaluate("(1000000:deep, 1000000:deep)", host -> host.withThreads(2)).value())
        .isEqualTo("(1000000, 1000000)");
  }

  @Test
  void endlessRecursionNamesItsFunction() {
    Evaluations.Result result = evaluate("1:endless", host -> host);
    assertThat(result.status()).isEqualTo(Outcome.Status.FAILED);
    assertThat(result.message()).contains("`endless`");
    assertThat(result.diagnostic().location().text()).isEqualTo("endless");
  }

  @Test
  void anErrorEndsTheRunEvenIfALaterBranchNeverWould() {
    assertThat(evaluate("(1:endless, 1:spin)", host -> host.withThreads(2)).message())
        .contains("`endless`");
  }

  @Test
  void anEndlessLoopRunsOutOfTime() {
    Evaluations.Result result =
        evaluate(
            "(1:spin, 2:spin)",
            host ->
                Evaluations.within(Limits.ofTime(Duration.ofMillis(200)))
                    .apply(host.withThreads(2)));
    assertThat(result.status()).isEqualTo(Outcome.Status.LIMIT);
    assertThat(result.diagnostic().code()).isEqualTo("run.time");
  }

  @Test
  void anEndlessLoopCanBeCancelled() {
    Cancellation cancellation = new Cancellation();
    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(cancellation::request);
    assertThat(evaluate("1:spin", host -> host.withCancellation(cancellation)).status())
        .isEqualTo(Outcome.Status.CANCELLED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1:hoard",
        "(0, (1, 2000000000):..:[])",
        "(0, 1e9, 0.5):..",
        "((1, 2000000000):dup, (1)):#"
      })
  void growingDataRunsOutOfMemory(String expression) {
    Limits limits = new Limits(Duration.ofMinutes(2), 32 << 20);
    assertThat(evaluate(expression, Evaluations.within(limits)).diagnostic().code())
        .isEqualTo("run.memory");
  }

  @Test
  void aRangeLongerThanAnyListIsRefused() {
    assertThat(evaluate("(min_integer, max_integer):..", host -> host).diagnostic().code())
        .isEqualTo("run.too-large");
  }

  @Test
  void deepAndMassivelySharedValuesPrint() {
    assertThat(evaluate("(200000, 7):nest", host -> host).value())
        .isEqualTo("(".repeat(200000) + 7 + ")".repeat(200000));
    assertThat(evaluate("(60, 7):double", host -> host).outcome().value().excerpt(64).marked())
        .isEqualTo("(".repeat(60) + "7, 7…");
    Limits limits = Limits.ofTime(Duration.ofMillis(100));
    assertThat(evaluate("(60, 7):double:out", Evaluations.within(limits)).status())
        .isEqualTo(Outcome.Status.LIMIT);
  }
}
