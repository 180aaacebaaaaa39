package tetra.server.debug;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.parser.text.Location;

/** A frame's stay on the stack. */
final class Activation {
  final Frame frame;

  /** Its latest step, or null before the first. */
  @Nullable Location place;

  /** The moment of its latest step, or of its caller's before it has taken one; 0 if none. */
  long latestStep;

  /** Whether a condition at that step named what may be bound only further along the line. */
  boolean isUndecided;

  /** The latest of the calls that led here by tail calls, the nearest first. */
  List<Activation> tailCallers = List.of();

  Activation(Frame frame) {
    this.frame = frame;
  }

  Location shownPlace() {
    return place != null ? place : frame.definition();
  }
}
