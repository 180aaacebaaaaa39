package tetra.server.graph;

import java.util.Arrays;
import java.util.Map;

/** How many operations fire at each tick. In a long run, a bar is the highest of several ticks. */
final class FiringChart {
  private static final int MAX_BARS = 1024;

  private final int[] bars = new int[MAX_BARS];
  private long ticksInBar = 1;
  private long ticks;

  void addTick(int fired) {
    if (ticks == ticksInBar * MAX_BARS) {
      for (int i = 0; i < MAX_BARS; i++) {
        bars[i] = 2 * i < MAX_BARS ? Math.max(bars[2 * i], bars[2 * i + 1]) : 0;
      }
      ticksInBar *= 2;
    }
    int bar = (int) (ticks++ / ticksInBar);
    bars[bar] = Math.max(bars[bar], fired);
  }

  long ticks() {
    return ticks;
  }

  Map<String, Object> toJson() {
    int count = (int) ((ticks + ticksInBar - 1) / ticksInBar);
    return Map.of("ticks", ticks, "ticksInBar", ticksInBar, "bars", Arrays.copyOf(bars, count));
  }
}
