package tetra.server.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;

/**
 * Looks for one call, and keeps the parent and the function of every call before it, in eight bytes
 * each. It ends the evaluation once the call is found.
 */
public final class Ancestry implements Probe {
  private final Target target;
  private final int mostCalls;
  private final CallCounter counter = new CallCounter();
  private final Map<Location, Long> firstFailures = new HashMap<>();
  private int[] parents = new int[64];
  private int[] callees = new int[64];
  private long found;
  private long stoppedIn;

  /** Tells the call that is looked for, as it is entered. */
  public interface Target {
    boolean is(Frame call, long index);
  }

  public Ancestry(Target target, int mostCalls) {
    this.target = target;
    this.mostCalls = mostCalls;
  }

  /** The number of the call that was looked for, or 0 if there was none. */
  public long found() {
    return found;
  }

  public long parentOf(long id) {
    return parents[(int) id];
  }

  /** Whether the stack ran out, which does not happen at the same call in every run. */
  public static boolean isTooDeep(Outcome outcome) {
    return outcome.diagnostics().stream().anyMatch(reason -> reason.code().equals("run.too-deep"));
  }

  /**
   * The call in which the evaluation's failure or run-time error arose, or 0. For a recursion that
   * went too deep, it is the first call of the function that was running.
   */
  public long origin(Outcome outcome) {
    if (isTooDeep(outcome) && stoppedIn > 0) {
      int first = 1;
      while (callees[first] != callees[(int) stoppedIn]) {
        first++;
      }
      return first;
    }
    if (outcome.status() == Outcome.Status.FAILED) {
      return stoppedIn;
    }
    return outcome.status() == Outcome.Status.OK && !outcome.diagnostics().isEmpty()
        ? firstFailures.getOrDefault(outcome.diagnostics().get(0).location(), 0L)
        : 0;
  }

  /** The index of a call, and then that of its nearest ancestor in each other function. */
  public Map<Location, Long> lineage(long id) {
    List<Location> functions = counter.functions();
    int[] nearest = new int[functions.size()];
    List<Integer> order = new ArrayList<>();
    for (int call = (int) id; call != 0; call = parents[call]) {
      if (nearest[callees[call]] == 0) {
        nearest[callees[call]] = call;
        order.add(callees[call]);
      }
    }
    long[] indexes = new long[functions.size()];
    for (int call = 1; call <= id; call++) {
      indexes[callees[call]] += call <= nearest[callees[call]] ? 1 : 0;
    }
    Map<Location, Long> lineage = new LinkedHashMap<>();
    order.forEach(function -> lineage.put(functions.get(function), indexes[function]));
    return lineage;
  }

  @Override
  public Interest enter(Frame frame) {
    if (!frame.isCall()) {
      return Interest.CALL;
    }
    if (frame.number() > mostCalls) {
      throw CallRecorder.enough();
    }
    int id = (int) frame.number();
    if (id == parents.length) {
      parents = Arrays.copyOf(parents, id * 2);
      callees = Arrays.copyOf(callees, id * 2);
    }
    parents[id] = (int) frame.parent();
    long index = counter.count(frame);
    callees[id] = counter.latestFunction();
    if (target.is(frame, index)) {
      found = id;
      throw CallRecorder.enough();
    }
    return Interest.CALL;
  }

  @Override
  public void failed(Frame frame, Location place, Value failure) {
    firstFailures.putIfAbsent(place, frame.number());
  }

  @Override
  public void stopped(Frame frame, Diagnostic reason) {
    stoppedIn = frame.number();
  }
}
