package tetra.evaluator.parallel;

/**
 * The cut-off of one place that could fork. It learns the call depth from which the work there is
 * too small to share, so that small work costs one comparison.
 */
public final class ForkCutoff {
  /** Forking is worth trying at depths below this. Races on it only change the schedule. */
  public int below = Integer.MAX_VALUE;

  private volatile boolean shut;

  /** Lets the place fork at any depth again, and forgets that it was shut. */
  public void reset() {
    shut = false;
    below = Integer.MAX_VALUE;
  }

  /** Stops all forking here for the rest of the evaluation. */
  public void shut() {
    shut = true;
    below = 0;
  }

  void reopen() {
    if (!shut) {
      below = Integer.MAX_VALUE;
    }
  }
}
