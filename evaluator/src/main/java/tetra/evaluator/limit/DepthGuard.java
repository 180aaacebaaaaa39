package tetra.evaluator.limit;

import tetra.evaluator.result.Stop;

/**
 * Keeps the calls of one thread within the depth limit and the budget. A language extends it with
 * its own registers.
 */
public class DepthGuard {
  /** From this depth on, the memory of a recursion is watched. Shallower code is not disturbed. */
  static final int DEEP = 1000;

  /**
   * A call at this depth or deeper must {@link #poll}. Other threads lower it to get attention, so
   * one comparison serves the depth limit, the budget and cancellation.
   */
  public volatile int depthLimit = -1;

  public final Budget budget;
  private int maxDepth;
  private volatile int lastDepth;

  /** Read by the watching thread, for which a slightly old value will do. */
  private int gatheredItems;

  protected DepthGuard(Budget budget, int maxDepth) {
    this.budget = budget;
    this.maxDepth = maxDepth;
    budget.register(this);
  }

  /** Throws if the thread has to stop. Cheap enough for every turn of a loop. */
  public final void poll(int depth) {
    if (depth >= depthLimit) {
      attend(depth);
    }
  }

  /** Makes the next call take the slow path. Any thread may ask. */
  public final void alert() {
    depthLimit = -1;
  }

  /** The slow path of {@link #poll}. */
  protected void attend(int depth) {
    lastDepth = depth;
    if (depth >= DEEP && budget.isRecursionFull) {
      // Not at once, because it is the next call that knows the function to blame.
      maxDepth = Math.min(maxDepth, depth + 1);
    }
    // Set before the check, so that an alert which comes during it is not lost.
    depthLimit = Math.min(depth < DEEP ? DEEP : maxDepth, makeRoom(depth));
    budget.check();
    if (depth >= maxDepth || (gatheredItems >= DEEP && budget.isRecursionFull)) {
      throw tooDeep();
    }
  }

  /**
   * Notes the length of an unfinished result. A recursion that runs as a loop has no stack, and
   * this shows how far it has gone.
   */
  protected final void resultGrew(int items) {
    if (items >= DEEP) {
      gatheredItems = items;
    }
  }

  /** Notes that a result is whole, given the length of its part that was gathered. */
  protected final void resultFinished(int items) {
    if (items >= DEEP) {
      gatheredItems = 0;
    }
  }

  /** The length of a long unfinished result, or 0. */
  final int sampleGathered() {
    int items = gatheredItems;
    if (items > 0) {
      alert();
    }
    return items;
  }

  /** Grows whatever the language keeps for each call, and gives the depth at which that is full. */
  protected int makeRoom(int depth) {
    return Integer.MAX_VALUE;
  }

  /** What to throw at the depth limit, and in place of a {@link StackOverflowError}. */
  public Stop tooDeep() {
    return budget.tooDeep;
  }

  /** Says that the thread has left all its calls. */
  protected final void becomeIdle() {
    lastDepth = 0;
  }

  /** The depth at the last slow path. A thread that was deep is asked to report again. */
  final int sampleDepth() {
    int depth = lastDepth;
    if (depth >= DEEP) {
      alert();
    }
    return depth;
  }
}
