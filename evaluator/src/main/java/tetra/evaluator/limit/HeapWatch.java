package tetra.evaluator.limit;

/**
 * Tells when the heap's live data has grown by more than an allowance. Java cannot say which thread
 * owns what, so growth since the start stands for the evaluation's data.
 */
final class HeapWatch {
  private final long allowance;
  private long floor = used();
  private long nextLook;

  HeapWatch(long allowance) {
    this.allowance = allowance;
  }

  boolean isExceeded() {
    long used = used();
    floor = Math.min(floor, used);
    if (used - floor <= allowance || used <= nextLook) {
      return false;
    }
    // Only a collection tells live data from garbage.
    System.gc();
    long live = used();
    nextLook = live + allowance / 4;
    return live - floor > allowance;
  }

  private static long used() {
    Runtime runtime = Runtime.getRuntime();
    while (true) {
      long total = runtime.totalMemory();
      long free = runtime.freeMemory();
      // A collection between the two readings may have resized the heap.
      if (total == runtime.totalMemory()) {
        return total - free;
      }
    }
  }
}
