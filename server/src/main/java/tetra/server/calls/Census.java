package tetra.server.calls;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.result.Value;
import tetra.parser.text.Location;

/**
 * Counts the calls of each function, keeps the details of the first, and notes which steps ran.
 * After a given number of calls it lets every function that it has seen run at full speed.
 */
public final class Census extends CallRecorder {
  private static final long MOST_BYTES = 32L << 20;

  private final CallCounter counter;
  private final long mostCalls;
  private final @Nullable Function<Location, Set<Location>> wantedSteps;
  private final Map<Location, Set<Location>> awaited = new HashMap<>();
  private final Set<Location> reached = new HashSet<>();
  private final Map<Location, Set<Integer>> forms = new HashMap<>();
  private boolean complete = true;

  /**
   * Prepares for one evaluation.
   *
   * @param wantedSteps gives the steps to look out for in a function, whose calls run faster once
   *     all are reached; null to look out for every step
   */
  public Census(
      long mostCalls, int maxLength, @Nullable Function<Location, Set<Location>> wantedSteps) {
    this(new CallCounter(), mostCalls, maxLength, wantedSteps);
  }

  private Census(
      CallCounter counter,
      long mostCalls,
      int maxLength,
      @Nullable Function<Location, Set<Location>> wantedSteps) {
    super(call -> counter.latest() == 1 ? Keep.DETAILS : Keep.NOTHING, maxLength);
    this.counter = counter;
    this.mostCalls = mostCalls;
    this.wantedSteps = wantedSteps;
  }

  /** Whether it heard of every call that was made. */
  public boolean isComplete() {
    return complete;
  }

  public Map<Location, Long> counts() {
    return counter.counts();
  }

  public Set<Location> reached() {
    return reached;
  }

  /** For each place of a predefined function, the forms that were used there. */
  public Map<Location, Set<Integer>> forms() {
    return forms;
  }

  @Override
  protected boolean explainsFailures() {
    return true;
  }

  @Override
  public Interest enter(Frame frame) {
    if (!frame.isCall()) {
      return super.enter(frame);
    }
    if (counter.count(frame) > 1 && frame.number() > mostCalls) {
      complete = false;
      return drop();
    }
    Interest interest = super.enter(frame);
    return interest == Interest.CALL && awaitsSteps(frame) ? Interest.DETAILS : interest;
  }

  private boolean awaitsSteps(Frame call) {
    if (wantedSteps == null) {
      return true;
    }
    Set<Location> steps = awaited.get(call.definition());
    if (steps == null) {
      steps = new HashSet<>(wantedSteps.apply(call.definition()));
      steps.removeIf(reached::contains);
      awaited.put(call.definition(), steps);
    }
    return !steps.isEmpty();
  }

  @Override
  public void step(Frame frame, Location place) {
    if (reached.add(place)) {
      awaited.values().forEach(steps -> steps.remove(place));
    }
  }

  @Override
  public void value(Frame frame, Location place, Role role, Value value) {
    if (frame.waitsForResult() && size() < MOST_BYTES) {
      super.value(frame, place, role, value);
    }
  }

  @Override
  public void applied(Location function, int form) {
    forms.computeIfAbsent(function, unused -> new HashSet<>()).add(form);
  }
}
