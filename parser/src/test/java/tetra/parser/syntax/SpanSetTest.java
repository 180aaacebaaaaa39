package tetra.parser.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tetra.parser.text.Span;

class SpanSetTest {
  @Test
  void agreesWithASetOfBits() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      SpanSet spans = new SpanSet();
      BitSet bits = new BitSet();
      for (int step = 0; step < 30; step++) {
        int start = random.nextInt(100);
        int end = start + random.nextInt(8);
        assertThat(spans.overlaps(new Span(start, end))).isEqualTo(!bits.get(start, end).isEmpty());
        spans.add(start, end);
        bits.set(start, end);
      }
    }
  }
}
