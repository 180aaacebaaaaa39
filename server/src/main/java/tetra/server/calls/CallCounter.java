package tetra.server.calls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.parser.text.Location;

/** Gives each call its index, which is its place among the calls of its own function, from 1. */
public final class CallCounter {
  private final Map<Location, Tally> tallies = new HashMap<>();
  private final List<Location> functions = new ArrayList<>();

  /** That of the latest call. In a recursion it saves looking the function up. */
  private @Nullable Tally latest;

  private static final class Tally {
    final Location function;
    final int number;
    long calls;

    Tally(Location function, int number) {
      this.function = function;
      this.number = number;
    }
  }

  /** Counts a call that is being entered, and gives its index. */
  public long count(Frame call) {
    Location function = call.definition();
    Tally tally = latest;
    if (tally == null || !tally.function.equals(function)) {
      tally = tallies.computeIfAbsent(function, this::start);
      latest = tally;
    }
    return ++tally.calls;
  }

  private Tally start(Location function) {
    functions.add(function);
    return new Tally(function, functions.size() - 1);
  }

  /** The index of the call that was counted last. */
  public long latest() {
    return latest == null ? 0 : latest.calls;
  }

  /** The place of that call's function in {@link #functions}. */
  int latestFunction() {
    return latest == null ? 0 : latest.number;
  }

  /** In the order of their first calls. */
  List<Location> functions() {
    return functions;
  }

  /** How many calls each function has had, by the place of its definition. */
  public Map<Location, Long> counts() {
    Map<Location, Long> counts = new HashMap<>();
    tallies.forEach((function, tally) -> counts.put(function, tally.calls));
    return counts;
  }
}
