package tetra.evaluator.probe;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;

/**
 * Watches the evaluations of a {@link WatchedSession}, which run on one thread. A method may block,
 * and may throw a {@link tetra.evaluator.Stop}.
 *
 * <p>The running frames form a stack. {@link #enter} and {@link #resume} push a frame, and {@link
 * #leave}, {@link #suspend} and {@link #tailCall} pop it. A run-time error pops nothing. Under a
 * schedule with ticks, calls overlap: a frame is suspended and resumed any number of times, before
 * and after it leaves, and the frame below it need not be its caller. A call that is dropped at the
 * end of the run never leaves.
 *
 * <p>A value can change after it is reported, as a Smile storage does. To keep it as it was, take
 * an {@link Value#excerpt} at once.
 */
public interface Probe {
  /** What a reported value is to its place. */
  enum Role {
    /** The argument, or a part of it, at its parameter. */
    ARGUMENT,
    /** What an application or a list computed, or what was read from a constant or a storage. */
    COMPUTED,
    /** Any other expression, such as a literal, a name, a block or a delay that is still closed. */
    PLAIN,
    /** What the function, delay or handler that is written there gave when it ran. */
    RESULT
  }

  /** A call, or top-level code, starts. The answer says what else to report of it. */
  Interest enter(Frame frame);

  /** The frame ends with its result. */
  default void leave(Frame frame, Value result) {}

  /**
   * Under a schedule with ticks, a call can leave with a list whose elements still arrive. This
   * gives that result again, once it is complete or the run is over. The stack does not change.
   */
  default void completed(Frame frame, Value result) {}

  /** The frame on top ends, and its result will be that of the next one to be pushed. */
  default void tailCall(Frame frame) {}

  /** A part of an earlier call starts to run, such as a delay that the call made. */
  default void resume(Frame frame) {}

  /**
   * The part that was resumed ends.
   *
   * @param result null if an early exit has skipped the rest of it, or another frame's turn has
   *     come
   */
  default void suspend(Frame frame, @Nullable Value result) {}

  /**
   * The frame is about to run the code at a place, which is one of {@link WatchedSession#steps} or
   * a part of the snippet being evaluated.
   *
   * <p>A step is a statement, a definition, a chosen branch or clause body, or the content of a
   * delay. In Refal it is a sentence whose pattern has just matched, with its variables bound, and
   * each call in a result or condition, once its argument is ready.
   */
  default void step(Frame frame, Location place) {}

  /**
   * The expression at a place has a value. One place can report more than once, as when a value is
   * converted to another type, or when the last elements of a list have arrived. An expression that
   * ends in a tail call reports nothing.
   */
  default void value(Frame frame, Location place, Role role, Value value) {}

  /** The parameter or local name that is defined at {@code name} took a value. */
  default void bound(Frame frame, Location name, Value value) {}

  /**
   * The call takes one of its ways: a Refal sentence, the body of a U clause or branch, or a delay
   * or handler in Pifagor and Smile.
   *
   * @param matched what a sentence matched; null for the others
   */
  default void chose(Frame frame, Location branch, @Nullable Value matched) {}

  /**
   * U's predefined function at a place was used, whether in a reported call or not.
   *
   * @param form the index of the form that fitted, among those of its table entry
   */
  default void applied(Location function, int form) {}

  /** Where failures are values, one first arises in this frame, and nothing handles it there. */
  default void failed(Frame frame, Location place, Value failure) {}

  /**
   * An error, a limit or a cancellation has ended the evaluation while this frame was on top. It is
   * reported on the thread that asked for the evaluation, and the frames can still be read.
   *
   * @param reason its location is the guilty place
   */
  default void stopped(Frame frame, Diagnostic reason) {}

  /**
   * The clock on which a dataflow language is to time every operation, which is slow. It is asked
   * for once, when the session starts.
   */
  default @Nullable Clock clock() {
    return null;
  }

  /** What is to hear of the ticks, if the evaluation's schedule has them. */
  default @Nullable Timeline timeline() {
    return null;
  }
}
