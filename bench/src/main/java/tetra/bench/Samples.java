package tetra.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Repeated measurements of one thing. */
final class Samples {
  private final List<Double> values = new ArrayList<>();

  void add(double value) {
    values.add(value);
  }

  void addMillisSince(long nanoTime) {
    add((System.nanoTime() - nanoTime) / 1e6);
  }

  double median() {
    return percentile(50);
  }

  double percentile(int percent) {
    Collections.sort(values);
    return values.isEmpty() ? Double.NaN : values.get((values.size() * percent + 99) / 100 - 1);
  }

  double geometricMean() {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
  }
}
