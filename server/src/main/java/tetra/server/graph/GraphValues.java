package tetra.server.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import tetra.evaluator.probe.Clock;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Timeline;
import tetra.evaluator.profile.Profiler;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.text.Location;
import tetra.server.calls.CallCounter;

/**
 * Profiles an evaluation, and keeps the values in one call of some functions and of the local
 * functions that such a call defines.
 */
final class GraphValues implements Probe {
  private static final int VALUE_LENGTH = 400;

  private final Profiler profiler = new Profiler();
  private final Map<Location, Long> wanted;
  private final TickRecorder ticks = new TickRecorder();
  private final CallCounter counter = new CallCounter();
  private final Set<Location> seen = new HashSet<>();
  private final Map<Location, String> values = new HashMap<>();

  /** Takes the index of each function's call, by the place where its name is defined. */
  GraphValues(Map<Location, Long> wanted) {
    this.wanted = wanted;
  }

  @Override
  public Clock clock() {
    return profiler.clock();
  }

  @Override
  public Timeline timeline() {
    return ticks;
  }

  @Override
  public Interest enter(Frame frame) {
    Long index = frame.isCall() ? wanted.get(frame.definition()) : null;
    boolean isDrawn =
        index != null ? index == counter.count(frame) : frame.isCall() && frame.enclosing() != null;
    Interest forProfile = profiler.enter(frame);
    if (!isDrawn || !seen.add(frame.definition())) {
      return forProfile;
    }
    ticks.enter(frame);
    return Interest.DETAILS_AND_RESULT;
  }

  @Override
  public void leave(Frame frame, Value result) {
    profiler.leave(frame, result);
  }

  /** A plain expression would only repeat its label, or make a closed delay look entered. */
  @Override
  public void value(Frame frame, Location place, Role role, Value value) {
    ticks.value(frame, place, role, value);
    if (role != Role.PLAIN) {
      values.put(place, value.excerpt(VALUE_LENGTH).marked());
    }
  }

  Measurement measurement(Outcome outcome) {
    ticks.finish();
    return new Measurement(
        outcome, profiler.profile(), Map.copyOf(values), ticks.hasTicks() ? ticks : null);
  }
}
