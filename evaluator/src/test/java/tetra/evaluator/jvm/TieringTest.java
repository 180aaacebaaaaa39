package tetra.evaluator.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TieringTest {
  private static int compiledOf(int pieces, int runsOfEach, Threshold threshold) {
    List<Tiering<String>> all =
        Stream.generate(() -> new Tiering<String>(threshold, () -> "code")).limit(pieces).toList();
    return (int) all.stream().filter(piece -> piece.codeFor(runsOfEach) != null).count();
  }

  @Test
  void aFastInterpreterLeavesAllButTheHottestPiecesOfALargeProgram() {
    assertThat(compiledOf(20, 1500, Threshold.ofFastInterpreter(1000))).isEqualTo(20);
    assertThat(compiledOf(200, 200_000, Threshold.ofFastInterpreter(1000))).isZero();
    assertThat(compiledOf(200, 400_000, Threshold.ofFastInterpreter(1000))).isEqualTo(200);
  }

  @Test
  void fewOfManyLukewarmPiecesAreCompiled() {
    assertThat(compiledOf(600, 15_000, new Threshold(1000))).isBetween(1, 10);
  }

  @Test
  void allOfSmallProgramIsCompiledAtTheFirstThreshold() {
    assertThat(compiledOf(50, 1500, new Threshold(1000))).isEqualTo(50);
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
