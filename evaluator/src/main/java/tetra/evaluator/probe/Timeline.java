package tetra.evaluator.probe;

import tetra.evaluator.result.Value;
import tetra.parser.text.Location;

/**
 * Hears when things happen in an evaluation whose schedule has ticks. Ticks count from 0 and never
 * go back. Only a frame with details reports its operations and delays, and it need not be on top
 * of the probe's stack.
 *
 * <p>A place is a whole application, as in {@link Probe#value}. One that is spread over elements
 * waits and gives once for the whole, without firing, and waits, fires and gives for each element.
 */
public interface Timeline {
  /** An application, or a read of a storage, exists from now on. It may fire in the same tick. */
  default void waits(Frame frame, Location place, long tick) {}

  /** The application has its operands and a processor. A read takes no time, and never fires. */
  default void fires(Frame frame, Location place, long tick) {}

  /**
   * Its value is ready. For a call, that is when the function's result is.
   *
   * @param hasFired false for a read, and for the whole of a spread application
   */
  default void gives(Frame frame, Location place, long tick, Value value, boolean hasFired) {}

  /** The delay or the handler that is written at the place starts. */
  default void opens(Frame frame, Location place, long tick) {}

  /**
   * A tick is over, and the run goes on with the next. So a run takes as many ticks as there are
   * calls of this method. The counts cover all frames, reported or not.
   *
   * @param fired how many applications started in it
   * @param running how many processors are busy until the next tick
   */
  default void ticked(long tick, int fired, int running) {}
}
