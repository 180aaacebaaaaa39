package tetra.evaluator.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FloatTextTest {
  @Test
  void switchesToAnExponentAtTheStatedBounds() {
    assertThat(Stream.of(0.0001, 0.000015, 1e15, 1e16, -8.0, -0.0, 123456.5).map(FloatText::of))
        .containsExactly(
            "0.0001", "1.5e-05", "1000000000000000.0", "1e+16", "-8.0", "-0.0", "123456.5");
  }

  @Test
  void findsTheShortestDigitsWhereJavaDoesNot() {
    assertThat(
            Stream.of(2e23, 1e23, Double.MIN_VALUE, Math.pow(2, -44), Double.MAX_VALUE)
                .map(FloatText::of))
        .containsExactly(
            "2e+23", "1e+23", "5e-324", "5.684341886080802e-14", "1.7976931348623157e+308");
  }

  @Property(seed = "1", tries = 500)
  void readsBack(@ForAll long seed) {
    double value = Double.longBitsToDouble(new Random(seed).nextLong() & ~(1L << 52));
    assertThat(Double.parseDouble(FloatText.of(value))).isEqualTo(value);
  }
}
