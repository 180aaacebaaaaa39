package tetra.evaluator.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tetra.evaluator.probe.Trace;

class TracingTest {
  private final Pifagor pifagor = new Pifagor();

  @Test
  void reportsStatementsCallsAndTailCalls() {
    String program =
        """
        twice << funcdef x { (x, 2):* >> return }
        f << funcdef n { a << n:twice; a:twice >> return }
        """;
    assertThat(Trace.of(pifagor, program, "(1:f)"))
        .containsExactly(
            "enter top",
            "(1:f) | []",
            "enter f",
            "a << n:twice | [n=1]",
            "enter twice",
            "(x, 2):* >> return | [x=1]",
            "leave 2",
            "a:twice >> return | [n=1 a=2]",
            "tail",
            "enter twice",
            "(x, 2):* >> return | [x=2]",
            "leave 4",
            "leave (4)");
  }

  @Test
  void aDelayedListRunsInTheFrameThatWroteIt() {
    String program =
        """
        first << funcdef pair { (pair:1:.) >> return }
        f << funcdef n { (({n:-}, {n:+}):first) >> return }
        """;
    assertThat(Trace.of(pifagor, program, "7:f"))
        .containsSequence(
            "(pair:1:.) >> return | [pair=({n:-}, {n:+})]", "enter f", "n:- | [n=7]", "leave -7");
  }

  @Test
  void localsFollowScopes() {
    String program =
        """
        f << funcdef n {
          block { n << 2; n >> break } >> m;
          g << funcdef k { k >> return };
          (m:g) >> return
        }
        """;
    assertThat(Trace.of(pifagor, program, "1:f"))
        .containsSubsequence(
            "n << 2 | [n=1]", "n >> break | [n=2]", "k >> return | [n=1 m=2 g=funcdef k=2]");
  }

  @Test
  void anExpressionSeesLocalsBeforeTopLevelNames() {
    String program = "n << 100; k << 5; f << funcdef n { n >> return }";
    assertThat(Trace.watching(pifagor, program, "1:f", "(n, k, 3:funcdef n { n >> return })"))
        .contains("n >> return | (1, 5, 3)");
    assertThat(Trace.watching(pifagor, program, "1:f", "m")).contains("n >> return | REJECTED");
  }

  @Test
  void onlyTheOriginOfAnUnhandledFailureIsReported() {
    assertThat(Trace.of(pifagor, "", "((1, 0):/, (2, 0):/ else 1):+:-"))
        .filteredOn(event -> event.startsWith("failed"))
        .containsExactly("failed (1, 0):/ (ZERODIVIDE, (1, 0))");
  }
}
