package tetra.server.debug;

import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/**
 * A breakpoint as the user set it. Lines and columns count from 1.
 *
 * @param condition null to stop every time
 */
public record Breakpoint(int id, int line, int column, @Nullable String condition) {
  /** What became of it in a program. */
  public sealed interface Placement {}

  /**
   * It stands at a step.
   *
   * @param wholeLine whether the other steps of that line count too
   */
  public record Placed(Breakpoint breakpoint, Location step, boolean wholeLine)
      implements Placement {
    /** A call that takes several steps along a line stops only at the first. */
    boolean isReachedBy(Location place, @Nullable Location previous) {
      return wholeLine
          ? isOnLine(place) && (previous == null || !isOnLine(previous))
          : place.span().start() == step.span().start();
    }

    private boolean isOnLine(Location place) {
      return place.source().equals(step.source()) && place.line() == step.line();
    }
  }

  /** It can never be reached. */
  public record Unplaced(Message reason) implements Placement {}
}
