package tetra.server.trace;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.server.calls.CallDetails;
import tetra.server.calls.RecordedCall;
import tetra.server.graph.TickRecorder;
import tetra.server.graph.Track;

/**
 * The first calls of one run.
 *
 * @param total how many calls there were, kept or not
 * @param calls in the order of their numbers, with no gaps
 * @param pictures those that top-level code gave
 * @param cause of the run's failure, if that arose in none of the kept calls
 * @param ticks null unless the run had them, and details were wanted
 */
public record Trace(
    long total,
    List<Call> calls,
    List<Picture> pictures,
    @Nullable Cause cause,
    Outcome outcome,
    @Nullable TickRecorder ticks) {

  /**
   * One call.
   *
   * @param isTail whether it replaced its parent
   * @param site the step that its parent was taking, if that is known
   * @param isCut whether its details are missing or incomplete
   * @param tailValues the values of its steps that ended in a tail call
   * @param cause of a failure that arose in it
   */
  record Call(
      RecordedCall recorded,
      boolean isTail,
      @Nullable Location site,
      @Nullable CallDetails details,
      boolean isCut,
      Map<Location, String> tailValues,
      List<Picture> pictures,
      @Nullable Cause cause) {}

  /** The guilty expression, and what went wrong there. */
  record Cause(Location place, Message reason) {}

  record Picture(Message label, String svg) {}

  /** False if the run was stopped from outside, and so no expression is guilty. */
  static boolean hasCauses(Outcome outcome) {
    return outcome.status() == Outcome.Status.OK || outcome.status() == Outcome.Status.FAILED;
  }

  Map<Location, Track> tracksOf(Call call) {
    return ticks == null ? Map.of() : ticks.tracksOf(call.recorded().id());
  }

  boolean isCut() {
    return total > calls.size();
  }
}
