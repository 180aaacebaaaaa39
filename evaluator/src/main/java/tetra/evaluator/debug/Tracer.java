package tetra.evaluator.debug;

import tetra.evaluator.Value;
import tetra.parser.text.Location;

/**
 * Follows an evaluation, which runs on one thread. The tracer keeps the call stack. Any method may
 * block for as long as the program is paused, and may throw a {@link tetra.evaluator.Stop}.
 *
 * <p>A run-time error needs no report: let its {@code Stop} unwind <em>without leaving any
 * frame</em>, so never call {@link #leave} in a {@code finally}. The debugger then stops at the
 * error's location with the stack as it was, and goes on using the frames.
 */
public interface Tracer {
  /**
   * Pushes a frame: for a call of a user's function, and for top-level code. To run a part of an
   * earlier call, such as a delay that is being opened, enter that call's frame again.
   */
  void enter(Frame frame);

  /**
   * The top frame is about to run the code at {@code place}, one of {@link TracedSession#steps} or
   * a part of the snippet being evaluated. This is where the program can pause.
   *
   * <p>A step is a statement, a definition, a chosen branch or clause body, or the content of a
   * delay. In Refal it is a sentence whose pattern has just matched, with its variables bound, and
   * each call in a result or condition, once its argument is ready.
   */
  void step(Location place);

  /** Pops the frame, and any above it that an early exit has skipped. */
  void leave(Frame frame, Value result);

  /** Pops the top frame, whose result will be that of the next frame entered. */
  void tailCall();

  /**
   * For a language in which failures are values: one first arises, and nothing handles it there.
   */
  void failed(Location place, Value failure);
}
