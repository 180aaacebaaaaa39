package tetra.server.debug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a run is in time, and where it is to go. Going back means running the program again, with
 * its effects taken from a log, so the past takes no memory. Moments are counted from 1 in the
 * order in which the program passes the places where it could pause.
 */
final class Timeline {
  private static final int MAX_EVALUATIONS = 10_000;

  private final Map<Long, Set<Evaluation>> evaluations = new HashMap<>();
  private final List<Evaluation> due = new ArrayList<>();
  private int evaluationCount;
  private Mode mode = Mode.FORWARD;
  private long now;
  private long limit;
  private Destination destination = new Destination(0, Pause.Reason.ENTRY, List.of());

  private enum Mode {
    FORWARD,
    /** On the way to the destination. */
    SEEKING,
    /** On the way to the limit, looking for the last stop before it. */
    SEARCHING
  }

  /** A moment to pause at, and what to tell the user about it. */
  record Destination(long moment, Pause.Reason reason, List<Integer> breakpoints) {}

  /**
   * An expression of the user's. It can open a delay or write a storage, so every run repeats it.
   *
   * @param row the place of its call in the stack, from 0
   */
  record Evaluation(int row, String text) {}

  long now() {
    return now;
  }

  void advance() {
    now++;
    due.clear();
    if (!evaluations.isEmpty()) {
      due.addAll(evaluations.getOrDefault(now, Set.of()));
    }
  }

  void noteEvaluation(Evaluation evaluation) {
    due.remove(evaluation);
    if (evaluationCount < MAX_EVALUATIONS
        && evaluations.computeIfAbsent(now, unused -> new LinkedHashSet<>()).add(evaluation)) {
      evaluationCount++;
    }
  }

  /** What earlier runs evaluated at this moment, and this one has not. */
  List<Evaluation> dueEvaluations() {
    return due;
  }

  /** Aims at an earlier step, or at the first one if the moment is 0. */
  void seek(long moment) {
    mode = Mode.SEEKING;
    destination =
        new Destination(moment, moment == 0 ? Pause.Reason.ENTRY : Pause.Reason.STEP, List.of());
  }

  /** Aims at the last stop before this moment. Only a whole run up to here can find it. */
  void search() {
    seek(0);
    mode = Mode.SEARCHING;
    limit = now;
  }

  void noteStop(Pause.Reason reason, List<Integer> breakpoints) {
    destination = new Destination(now, reason, breakpoints);
  }

  /** Turns to the stop that the search has found, if it has come to its limit. */
  boolean endsSearch(boolean runHasEnded) {
    boolean ends = mode == Mode.SEARCHING && (runHasEnded || now >= limit);
    mode = ends ? Mode.SEEKING : mode;
    return ends;
  }

  boolean isTravelling() {
    return mode != Mode.FORWARD;
  }

  boolean isSearching() {
    return mode == Mode.SEARCHING;
  }

  /** The destination, if the run has just come to it. */
  @Nullable Destination arrival(boolean atStep) {
    boolean arrives = now == destination.moment() || (atStep && now > destination.moment());
    if (mode != Mode.SEEKING || !arrives) {
      return null;
    }
    stopTravelling();
    return destination;
  }

  void stopTravelling() {
    mode = Mode.FORWARD;
  }

  void restart() {
    now = 0;
  }
}
