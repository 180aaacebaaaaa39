package tetra.server.calls;

import java.util.HashMap;
import java.util.Map;
import tetra.evaluator.probe.Frame;
import tetra.parser.text.Location;

/** Gives each call its index, which is its place among the calls of its own function, from 1. */
public final class CallCounter {
  private final Map<Location, long[]> counts = new HashMap<>();
  private long latest;

  /** Counts a call that is being entered, and gives its index. */
  public long count(Frame call) {
    latest = ++counts.computeIfAbsent(call.definition(), unused -> new long[1])[0];
    return latest;
  }

  /** The index of the call that was counted last. */
  public long latest() {
    return latest;
  }

  /** How many calls each function has had, by the place of its definition. */
  public Map<Location, Long> counts() {
    Map<Location, Long> copy = new HashMap<>();
    counts.forEach((function, count) -> copy.put(function, count[0]));
    return copy;
  }
}
