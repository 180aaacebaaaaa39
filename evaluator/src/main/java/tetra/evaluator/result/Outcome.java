package tetra.evaluator.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/**
 * How an evaluation ended.
 *
 * @param diagnostics why it stopped, or where a failure that is its value arose
 * @param exitStatus what a process that ran it exits with
 */
public record Outcome(
    Status status, @Nullable Value value, List<Diagnostic> diagnostics, int exitStatus) {

  /** The ways to end. */
  public enum Status {
    OK,
    /** It never ran, because of errors in the text. */
    REJECTED,
    /** A run-time error, or recursion too deep. */
    FAILED,
    /** Out of time or memory. */
    LIMIT,
    CANCELLED,
    /** It tried an effect that its host does not allow. */
    EFFECT_REFUSED
  }

  public static Outcome of(Value value) {
    return new Outcome(Status.OK, value, List.of(), 0);
  }

  public static Outcome rejected(List<Diagnostic> diagnostics) {
    return new Outcome(Status.REJECTED, null, diagnostics, 1);
  }

  /** Of a run that has no function to call. */
  public static Outcome nothingToCall(Location place, Message reason) {
    return rejected(List.of(Diagnostic.error(Diagnostic.Kind.NAME, place, reason)));
  }

  public static Outcome stopped(Status status, Diagnostic reason) {
    return new Outcome(status, null, List.of(reason), 1);
  }
}
