package tetra.evaluator.refal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.limit.Limits;

class RefalLimitsTest {
  private static final String PROGRAM =
      """
      Spin { s.N = <Spin <+ s.N 1>> }
      Tree { 0 e.X = e.X; s.N e.X = <Tree <- s.N 1> (e.X e.X)> }
      Wide { 0 e.X = e.X; s.N e.X = <Wide <- s.N 1> e.X e.X> }
      Same { t.X t.X = }
      Search { e.1 e.2 e.3 e.4 e.5 e.6 e.7 Missing e.8 = }
      Square { e.N = <Square <* (e.N) e.N>> }
      Grow { e.X = <Grow (e.X)> }
      Deep { = <Deep> 1 }
      Stack { 0 e.S = <Size <Lenw e.S>>; s.N s.Top e.S s.End = <Stack <- s.N 1> s.N s.N e.S s.N s.N> }
      Shift { 0 e.X = Done; s.N e.X, e.X 1 2 : t.Old e.New t.Last = <Shift <- s.N 1> (e.New) 3> }
      Size { s.N e.1 = s.N }
      """;

  private static Evaluations.Result evaluate(String expression, Limits limits) {
    return Evaluations.evaluate(new Refal(), PROGRAM, expression, Evaluations.within(limits));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Prout <Tree 60 1>>",
        "<Same <Tree 60 1> <Tree 60 1>>",
        "<Upper <Tree 60 'a'>>",
        "<Search <Wide 12 1>>",
        "<Square 3>",
        "<Symb <Wide 21 7>>",
        "<Dg <Wide 30 1>>",
        "<АКТН <Tree 60 1>>",
        "<AddSentences <Wide 30 (G () '=' ())>>",
        "<AddSentences <Wide 10 (G () '=' (<Wide 30 ('m')>))>>",
        "<Br <Wide 20 (<Wide 4 (<Wide 4 (<Wide 4 1>)>)>)> '='>"
      })
  void theTimeLimitHoldsInsideOneOperation(String expression) {
    assertThat(evaluate(expression, Limits.ofTime(Duration.ofMillis(100))).diagnostic().code())
        .isEqualTo("run.time");
  }

  @Test
  void aTimeoutNamesTheRunningCall() {
    assertThat(evaluate("<Spin 0>", Limits.ofTime(Duration.ofMillis(200))).message())
        .containsPattern("`<(Spin \\d+|Add \\d+ 1)>` was still running");
  }

  @Test
  void growthEndsAtALimit() {
    Limits small = new Limits(null, 16 << 20);
    assertThat(evaluate("<Grow>", small).diagnostic().code()).isEqualTo("run.memory");
    assertThat(evaluate("<Deep>", small).diagnostic().code()).isEqualTo("run.too-deep");
    assertThat(evaluate("<Wide 40 1>", small).diagnostic().code()).isEqualTo("run.too-large");
  }

  @Test
  void metacodeRefusesATextThatIsTooLargeForASourceFile() {
    assertThat(evaluate("<Metacode <Wide 17 'F{=}'>>", Limits.NONE).message())
        .contains("500000 words and signs");
  }

  @Test
  void deepValuesAreComparedAndRebuiltToTheirLastTerm() {
    String program =
        """
        Nest { 0 t.X = t.X; s.N t.X = <Nest <- s.N 1> (t.X s.N)> }
        Same { t.X t.X = Yes; e.Other = No }
        """;
    String deep = "<Nest 200000 a>";
    String expression =
        "<Same (%1$s b) (%1$s b)> <Same (%1$s b) (%1$s c)> <Same %1$s <Nest 200000 b>> <Same ((a)) ((a b))>"
            .formatted(deep);
    assertThat(Evaluations.evaluate(new Refal(), program, expression).value())
        .isEqualTo("Yes No No No");
    String rebuilt = "<Same <Up <Dn <Upper <Nest 200000 'a'>>>> <Nest 200000 'A'>>";
    assertThat(Evaluations.evaluate(new Refal(), program, rebuilt).value()).isEqualTo("Yes");
  }

  @Test
  void aMessageCutsALongPath() {
    assertThat(evaluate("<Open 'r' 1 <Wide 16 'a'>>", Limits.NONE).message())
        .contains("a…` cannot be opened")
        .hasSizeLessThan(1000);
  }

  @Test
  void aLoopDoesNotKeepItsEarlierStates() {
    assertThat(evaluate("<Shift 1000000 () 3>", new Limits(null, 16 << 20)).value())
        .isEqualTo("Done");
  }

  @Test
  void aVastValueStillHasAnExcerpt() {
    assertThat(evaluate("<Wide 30 'a'>", Limits.NONE).outcome().value().excerpt(4).marked())
        .isEqualTo("'aaa…");
  }

  /** Copying at each turn would move 10¹¹ terms. */
  @Test
  void replacingTermsAtBothEndsDoesNotCopy() {
    assertThat(Evaluations.evaluate(new Refal(), PROGRAM, "<Stack 400000 0 0>").value())
        .isEqualTo("800002");
  }
}
