package tetra.server.debug;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.result.Value;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/**
 * Why and where the program stands still.
 *
 * @param breakpoints the ids of those that stopped it
 * @param result what has just been returned, or the failure that has arisen
 * @param problem the failure or the run-time error
 */
public record Pause(
    Reason reason,
    Location place,
    List<Integer> breakpoints,
    @Nullable Result result,
    @Nullable Message problem) {
  private static final int MAX_ARGUMENT_LENGTH = 60;

  /** What made it stop. */
  public enum Reason {
    ENTRY,
    STEP,
    REQUEST,
    BREAKPOINT,
    DEPTH,
    FAILURE,
    ERROR
  }

  /** A value that has no name in the program. */
  public record Result(Message title, Value value) {}

  /**
   * One row of the call stack.
   *
   * @param ended whether it has given its place to a tail call
   */
  public record Call(Frame frame, Location place, boolean ended) {
    public Message title() {
      Value argument = frame.argument();
      String shown = argument == null ? "" : argument.excerpt(MAX_ARGUMENT_LENGTH).marked();
      Message name =
          shown.isEmpty() ? nameOf(frame) : Message.of("debug.call", nameOf(frame), shown);
      return ended ? Message.of("debug.tail-called", name) : name;
    }
  }

  static Pause at(Reason reason, Location place) {
    return new Pause(reason, place, List.of(), null, null);
  }

  static Message nameOf(Frame frame) {
    String name = frame.name();
    return name == null ? Message.of("debug.top-level") : Message.of("debug.verbatim", name);
  }
}
