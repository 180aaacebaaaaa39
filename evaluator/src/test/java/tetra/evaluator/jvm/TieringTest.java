package tetra.evaluator.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TieringTest {
  private static int compiledOf(int pieces, int runsOfEach, Threshold threshold) {
    int compiled = 0;
    for (int i = 0; i < pieces; i++) {
      compiled += new Tiering<>(threshold, () -> "code").codeFor(runsOfEach) == null ? 0 : 1;
    }
    return compiled;
  }

  @Test
  void fewOfManyLukewarmPiecesAreCompiled() {
    assertThat(compiledOf(600, 1500, new Threshold(1000))).isBetween(1, 10);
  }

  @Test
  void hotPiecesAreCompiledHoweverManyThereAre() {
    assertThat(compiledOf(600, 1_000_000, new Threshold(1000))).isEqualTo(600);
  }

  @Test
  void largeProgramWaitsLongerBeforeItsFirstPiece() {
    Threshold threshold = new Threshold(1000);
    assertThat(compiledOf(600, 0, threshold)).isZero();
    assertThat(compiledOf(1, 1500, threshold)).isZero();
  }

  @Test
  void thresholdOfZeroNeverRises() {
    assertThat(compiledOf(600, 1, new Threshold(0))).isEqualTo(600);
  }
}
