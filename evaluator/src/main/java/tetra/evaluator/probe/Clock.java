package tetra.evaluator.probe;

/**
 * The clock of an ideal machine, on which each operation takes one tick and starts as soon as its
 * operands exist. A language runs on one thread, and sets the clock back for independent work.
 */
public final class Clock {
  private long now;
  private long work;
  private long horizon;

  public long now() {
    return now;
  }

  public void setNow(long time) {
    now = time;
  }

  /** Goes on no earlier than this. */
  public void await(long time) {
    now = Math.max(now, time);
  }

  /**
   * Counts an application of one predefined function to one value, or a call once it is entered.
   */
  public void operation() {
    work++;
    horizon = Math.max(horizon, ++now);
  }

  /** How many operations there have been. */
  public long work() {
    return work;
  }

  /** When the last operation ends, of those since the horizon was set. */
  public long horizon() {
    return horizon;
  }

  public void setHorizon(long time) {
    horizon = time;
  }
}
