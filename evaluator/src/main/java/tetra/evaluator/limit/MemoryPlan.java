package tetra.evaluator.limit;

/**
 * Divides the memory that a recursion may take between the stacks and the heap. Java cannot tell
 * how much of a stack is in use, so a stack's size is its limit, and the depth gives an estimate.
 *
 * @param totalBytes the evaluation's budget, or without one the most that a recursion may take
 */
public record MemoryPlan(long totalBytes, boolean isBudget) {
  private static final long MAX_RECURSION_BYTES = 3L << 30;
  private static final long MIN_STACK_BYTES = 16L << 20;
  private static final long MIN_WORKER_STACK_BYTES = 1L << 20;
  private static final long TYPICAL_CALL_BYTES = 256;

  static MemoryPlan of(Limits limits) {
    long heap = Runtime.getRuntime().maxMemory();
    if (limits.memoryBytes() <= Math.min(heap, MAX_RECURSION_BYTES / 2)) {
      return new MemoryPlan(limits.memoryBytes(), true);
    }
    Long chosenMb = Long.getLong("tetra.recursionMb");
    if (chosenMb != null && chosenMb > 0) {
      return new MemoryPlan(Math.min(chosenMb, Integer.MAX_VALUE) << 20, false);
    }
    // Asking the system slows the start, and a heap this large already means a large machine.
    long machine = heap >= MAX_RECURSION_BYTES / 2 ? Long.MAX_VALUE : HotSpot.machineBytes();
    return new MemoryPlan(Math.min(MAX_RECURSION_BYTES, machine / 2), false);
  }

  public long stackBytes() {
    return Math.max(MIN_STACK_BYTES, percent(isBudget ? 75 : 40));
  }

  long workerStackBytes(int workers) {
    return Math.max(MIN_WORKER_STACK_BYTES, percent(10) / workers);
  }

  long estimatedStackBytes(int depth) {
    return Math.min(depth * TYPICAL_CALL_BYTES, percent(isBudget ? 75 : 40));
  }

  /** How much heap, garbage included, a recursion may fill. The rest is for Java itself. */
  long recursionHeapBytes(int depth) {
    long share = Math.max(percent(33), percent(55) - 2 * estimatedStackBytes(depth));
    return Math.min(share, Runtime.getRuntime().maxMemory() / 4 * 3);
  }

  long nurseryBytes() {
    return percent(20);
  }

  private long percent(int share) {
    return totalBytes / 100 * share;
  }
}
