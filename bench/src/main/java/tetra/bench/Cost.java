package tetra.bench;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/**
 * The mean time of one run in this JVM, and the collector's part of it. It is elapsed time, because
 * the process's own clock moves in steps of 10 ms and also counts the JIT compiler's threads.
 */
record Cost(double millis, double collectorMillis) {
  private static final int SMALL_RUNS_A_TURN = 10;
  private static final int MIN_TURNS = 3;
  private static final long WARM_UP_NANOS = 200_000_000;
  private static final long MEASURING_NANOS = 500_000_000;

  /** Of a run and of one with about ten times the work. */
  record Pair(Cost small, Cost large) {
    double growth() {
      return large.millis / small.millis;
    }

    double growthWithoutCollector() {
      return (large.millis - large.collectorMillis) / (small.millis - small.collectorMillis);
    }
  }

  /** Both sizes do the same work in each turn, so that they meet the collector equally often. */
  static Pair inTurns(Runnable small, Runnable large) {
    measure(small, large, 1, WARM_UP_NANOS);
    return measure(small, large, MIN_TURNS, MEASURING_NANOS);
  }

  private static Pair measure(Runnable small, Runnable large, int minTurns, long minNanos) {
    Cost ofSmall = new Cost(0, 0);
    Cost ofLarge = ofSmall;
    long start = System.nanoTime();
    int turns = 0;
    for (; turns < minTurns || System.nanoTime() - start < minNanos; turns++) {
      ofLarge = ofLarge.plus(large);
      for (int i = 0; i < SMALL_RUNS_A_TURN; i++) {
        ofSmall = ofSmall.plus(small);
      }
    }
    return new Pair(ofSmall.dividedBy(turns * SMALL_RUNS_A_TURN), ofLarge.dividedBy(turns));
  }

  private Cost plus(Runnable run) {
    long collected = allCollectorMillis();
    long start = System.nanoTime();
    run.run();
    return new Cost(
        millis + (System.nanoTime() - start) / 1e6,
        collectorMillis + (double) (allCollectorMillis() - collected));
  }

  private Cost dividedBy(int runs) {
    return new Cost(millis / runs, collectorMillis / runs);
  }

  private static long allCollectorMillis() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }
}
