package tetra.evaluator.profile;

import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Timeline;

/** Counts the ticks and the applications of an evaluation whose schedule has ticks. */
public final class TickCounter implements Probe, Timeline {
  private long ticks;
  private long work;

  @Override
  public Interest enter(Frame frame) {
    return Interest.NONE;
  }

  @Override
  public Timeline timeline() {
    return this;
  }

  @Override
  public void ticked(long tick, int fired, int running) {
    ticks++;
    work += fired;
  }

  public long ticks() {
    return ticks;
  }

  /** How many applications have started. */
  public long work() {
    return work;
  }
}
