package tetra.evaluator.limit;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Stop;

/** Holds one evaluation's data and stacks to its {@link MemoryPlan}. */
public final class MemoryWatch implements AutoCloseable {
  private static final int SLOW_TO_SCAN_DEPTH = 50_000;
  private static final long MAX_SCANNING_MILLIS = 50;

  private final Budget budget;
  private final MemoryPlan plan;
  private final SharedHeap.Account account;
  private final long maxLiveBytes;

  /** Made in advance, because there may be no room to make it when it is needed. */
  private final Stop outOfMemory;

  private long deepest;
  private long heapBeforeRecursion;
  private long collectionMillisBefore = -1;
  private boolean hasGrownNursery;

  public MemoryWatch(Budget budget) {
    this.budget = budget;
    this.plan = budget.plan;
    // In a heap that is any fuller, Java collects again and again before it gives up.
    this.maxLiveBytes = Math.min(budget.memoryBytes, Runtime.getRuntime().maxMemory() / 10 * 9);
    this.outOfMemory = budget.outOfMemory();
    this.account = SharedHeap.OF_PROCESS.open(budget);
  }

  public @Nullable Stop reasonToStop() {
    try {
      return look();
    } catch (OutOfMemoryError e) {
      return outOfMemory;
    }
  }

  private @Nullable Stop look() {
    int depth = budget.sampleDepth();
    // A budget bounds a growing result anyway.
    long reach = (long) depth + (plan.isBudget() ? 0 : budget.sampleGathered());
    boolean isDeep = reach >= DepthGuard.DEEP;
    boolean isDeepening = isDeep && reach > deepest;
    deepest = isDeep ? Math.max(deepest, reach) : 0;
    if (plan.isBudget()) {
      long allowance = plan.totalBytes() - plan.estimatedStackBytes(depth);
      if (!account.exceeds(allowance, allowance)) {
        return null;
      }
      return isDeepening ? budget.tooDeep : outOfMemory;
    }
    if (budget.hasLongLivedWork) {
      keepCollectionsRare();
    }
    if (!isDeep) {
      heapBeforeRecursion = account.growth();
    } else if (isDeepening && !budget.isRecursionFull) {
      if (depth >= SLOW_TO_SCAN_DEPTH) {
        keepCollectionsRare();
      }
      heapBeforeRecursion = Math.min(heapBeforeRecursion, account.growth());
      long room = plan.recursionHeapBytes(depth);
      // With less than a third of it left for garbage, the collector would take all the time.
      budget.isRecursionFull =
          account.exceeds(heapBeforeRecursion + room, heapBeforeRecursion + room / 3 * 2);
    }
    return account.exceeds(maxLiveBytes, maxLiveBytes) ? outOfMemory : null;
  }

  /**
   * Every collection scans the whole stack, so a small nursery makes a recursion quadratic. It also
   * copies all the work that waits under a schedule.
   */
  private void keepCollectionsRare() {
    if (hasGrownNursery) {
      return;
    }
    long millis = HotSpot.collectionMillis();
    if (collectionMillisBefore < 0) {
      collectionMillisBefore = millis;
      // An earlier evaluation may have grown it, which takes two full collections.
      hasGrownNursery = HotSpot.edenBytes() > plan.nurseryBytes() / 2;
    } else if (millis - collectionMillisBefore > MAX_SCANNING_MILLIS) {
      hasGrownNursery = true;
      budget.pause();
      try {
        HotSpot.growNursery(plan.nurseryBytes(), SharedHeap.collect());
      } finally {
        budget.resume();
      }
    }
  }

  @Override
  public void close() {
    SharedHeap.OF_PROCESS.close(account);
  }
}
