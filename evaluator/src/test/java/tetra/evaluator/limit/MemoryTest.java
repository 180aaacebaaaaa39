package tetra.evaluator.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.pifagor.Pifagor;
import tetra.evaluator.refal.Refal;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.smile.Smile;
import tetra.evaluator.u.U;

class MemoryTest {
  private static final Limits SMALL = new Limits(Duration.ofMinutes(2), 32 << 20);

  private static final String PIFAGOR =
      """
      deep << funcdef n { (0, {(1, (n, 1):-:deep):+}):[((n, 0):[=, >]):?]:. >> return }
      fib << funcdef n { ([(n, 1):-, (n, 2):-]:fib):+ >> return }
      wide << funcdef n { (n:wide, n:wide, n:wide):+ >> return }
      lazy << funcdef n { d << {(1, n:lazy:.):+}; d >> return }
      over[] << funcdef n { (1, n:over):+ >> return }
      hold << funcdef xs { ((xs:[], 1.5):hold, xs) >> return }
      churn << funcdef p { (p:2, (p:1, 0.5):*):swap >> return }
      swap << funcdef p { (p:2, p:1):churn >> return }
      hoard << funcdef xs { (xs, 1.5):hoard >> return }
      """;

  private static final String SMILE =
      "deep << func n@int -> int { {(n, 0):=}^(0, {((n, 1):-:deep, 1):+}):return }";

  private static final String REFAL =
      """
      Deep { 0 = 0; s.N = <+ 1 <Deep <- s.N 1>>> }
      Indirect { = <Mu Indirect> 1 }
      Guarded { e.X, <Guarded e.X> : e.Y = e.Y }
      """;

  private static final String U_PROGRAM = "++ deep = @{0 :: 0; n :: 1+(@.(n-1))}";

  private static Evaluations.Result evaluate(
      Language language, String program, String expression, int threads) {
    return Evaluations.evaluate(
        language,
        program,
        expression,
        host -> Evaluations.within(SMALL).apply(host.withThreads(threads)));
  }

  static Stream<Arguments> runaways() {
    return Stream.of(
        arguments(new Pifagor(), PIFAGOR, "1:fib"),
        arguments(new Pifagor(), PIFAGOR, "1:wide"),
        arguments(new Pifagor(), PIFAGOR, "1:lazy:."),
        arguments(new Pifagor(), PIFAGOR, "1:over"),
        arguments(new Pifagor(), PIFAGOR, "(1):hold"),
        arguments(new Smile(), SMILE, "-1:deep"),
        arguments(new Refal(), REFAL, "<Indirect>"),
        arguments(new Refal(), REFAL, "<Guarded 1>"),
        arguments(new U(), U_PROGRAM, "deep.0.5"),
        arguments(new U(), "", "{w.w ++ w = . on [id;id]}"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("runaways")
  void aMissedBaseCaseIsTooDeep(Language language, String program, String expression) {
    Evaluations.Result result = evaluate(language, program, expression, 4);

    assertThat(result.message()).contains("goes too deep");
    assertThat(result.status()).isEqualTo(Outcome.Status.FAILED);
  }

  /** Each is within its language's depth limit, but no call takes as little as 12 bytes. */
  static Stream<Arguments> deeperThanTheBudget() {
    return Stream.of(
        arguments(new Pifagor(), PIFAGOR, "2900000:deep", "`deep`"),
        arguments(new Smile(), SMILE, "2900000:deep", "`deep`"),
        arguments(new Refal(), REFAL, "<Deep 2900000>", "`<"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("deeperThanTheBudget")
  void theStackCountsTowardsTheBudget(
      Language language, String program, String expression, String name) {
    assertThat(evaluate(language, program, expression, 1).message()).contains("too deep", name);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 16})
  void workThatIsTooDeepForAWorkerStillSucceeds(int threads) {
    String calls = "(40000:deep, 40001:deep, 40002:deep, 40003:deep)";

    assertThat(evaluate(new Pifagor(), PIFAGOR, calls, threads).value())
        .isEqualTo("(40000, 40001, 40002, 40003)");
  }

  @Test
  void aLoopIsNotStoppedForTheMemoryOfItsNeighbour() {
    Cancellation cancellation = new Cancellation();
    CompletableFuture<Evaluations.Result> harmless =
        CompletableFuture.supplyAsync(
            () ->
                Evaluations.evaluate(
                    new Pifagor(),
                    PIFAGOR,
                    "(1.5, 2.5):churn",
                    host -> Evaluations.within(SMALL).apply(host.withCancellation(cancellation))),
            task -> new Thread(task).start());
    try {
      // The neighbour may take several times the loop's budget before it is stopped.
      Limits larger = new Limits(Duration.ofMinutes(2), 96 << 20);
      for (Limits limits : new Limits[] {SMALL, larger}) {
        Evaluations.Result greedy =
            Evaluations.evaluate(new Pifagor(), PIFAGOR, "1:hoard", Evaluations.within(limits));
        assertThat(greedy.diagnostic().code()).isEqualTo("run.memory");
      }
    } finally {
      cancellation.request();
    }

    assertThat(harmless.join().status()).isEqualTo(Outcome.Status.CANCELLED);
  }
}
