package tetra.server.live;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Outcome;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.capability.ScriptProgram;
import tetra.parser.text.Lines;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.server.calls.Ancestry;
import tetra.server.calls.CallDetails;
import tetra.server.calls.Census;
import tetra.server.calls.RecordedCall;
import tetra.server.calls.Recording;
import tetra.server.live.Bookmark.FunctionName;
import tetra.server.live.Selections.Selection;
import tetra.server.workspace.Analysis;

/**
 * The evaluation of one version of one file. Values come first, from runs that watch only the first
 * calls. Then the selected calls are found again, and last the long runs are repeated to count
 * their calls. The worker writes it, and any thread may read it.
 */
final class FileRun {
  /** In one file. Every result is kept, and each constant runs all that it needs anew. */
  private static final int MOST_EXAMPLES = 5_000;

  /** So few that watching them does not delay the value. */
  private static final int CALLS_WATCHED_AT_FIRST = 200;

  final Analysis file;
  final Steps steps;
  private final Limits budget;
  private final Selections selections;
  private final List<Example> examples;
  private final List<ExampleResult> results = new ArrayList<>();
  private final Map<Example, Tally> tallies = new LinkedHashMap<>();
  private final Map<Source, Map<Location, ShownCall>> firstCalls = new HashMap<>();
  private final Set<Location> reached = new HashSet<>();
  private final Map<Location, Set<Integer>> forms = new HashMap<>();

  /**
   * The calls of an example comment.
   *
   * @param isExact whether all were counted
   * @param isFinal whether no better count is to come
   */
  private record Tally(
      Outcome.Status status, Map<Location, Long> counts, boolean isExact, boolean isFinal) {}

  FileRun(Analysis file, Limits budget, Selections selections) {
    this.file = file;
    this.budget = budget;
    this.selections = selections;
    this.steps = new Steps(file);
    this.examples = file.model().examples().stream().limit(MOST_EXAMPLES).toList();
  }

  synchronized List<ExampleResult> results() {
    return List.copyOf(results);
  }

  /** Whether the examples have their values, and the selected calls theirs. */
  synchronized boolean isFinished() {
    return results.size() == examples.size() && selections.outdatedIn(file).isEmpty();
  }

  synchronized boolean isCounted() {
    return isFinished() && tallies.values().stream().allMatch(Tally::isFinal);
  }

  /** Whether every example comment was followed from its start to a value. */
  synchronized boolean hasSeenAll() {
    return results.size() == file.model().examples().size()
        && tallies.values().stream()
            .allMatch(tally -> tally.isExact() && tally.status() == Outcome.Status.OK);
  }

  /** Whether some example comment has yet to run, or cannot because of an error in the text. */
  synchronized boolean isHeldUp() {
    return !isFinished()
        || tallies.values().stream().anyMatch(tally -> tally.status() == Outcome.Status.REJECTED);
  }

  synchronized boolean hasReached(Location step) {
    return reached.contains(step);
  }

  synchronized Set<Integer> formsAt(Location function) {
    return Set.copyOf(forms.getOrDefault(function, Set.of()));
  }

  /** For each function of a source, its first call in the nearest example. */
  synchronized List<ShownCall> firstCallsIn(Source source) {
    return List.copyOf(firstCalls.getOrDefault(source, Map.of()).values());
  }

  synchronized ShownCall.Count count(Example example, Location function) {
    Tally tally = tallies.get(example);
    return tally == null
        ? new ShownCall.Count(0, false)
        : new ShownCall.Count(tally.counts().getOrDefault(function, 0L), tally.isExact());
  }

  synchronized List<Example> examplesCalling(Location function) {
    return tallies.keySet().stream()
        .filter(example -> count(example, function).calls() > 0)
        .toList();
  }

  synchronized Replay replay(Example example, Cancellation cancellation) {
    Tally tally = tallies.get(example);
    boolean ends = tally != null && tally.status() != Outcome.Status.LIMIT;
    return new Replay(file, example, budget, ends, cancellation);
  }

  /** Goes on to find the values, and then the selected calls. */
  void evaluate(Cancellation cancellation, InlineEvaluator.Listener listener) {
    for (Example example : examples.subList(results().size(), examples.size())) {
      if (cancellation.isRequested()) {
        return;
      }
      Census census = new Census(CALLS_WATCHED_AT_FIRST, Replay.VALUE_LENGTH, null);
      Evaluation evaluation =
          Evaluation.unasked(
              file,
              file.source().at(example.expression()),
              budget,
              cancellation,
              example.inComment() ? census : probeOfConstant(census));
      if (example.inComment()
          && (example.expected() == null || !evaluation.confirms(example, file.source()))) {
        Location text = file.source().at(example.expression());
        evaluation = evaluation.explained(file, text, budget, cancellation);
      }
      ExampleResult result = ExampleResult.of(file, example, evaluation);
      if (cancellation.isRequested()) {
        return;
      }
      synchronized (this) {
        Outcome outcome = evaluation.outcome();
        take(example, census, outcome);
        if (example.inComment()) {
          boolean isCut = Replay.isCut(outcome);
          boolean isExact = census.isComplete() && !isCut;
          tallies.put(
              example, new Tally(outcome.status(), census.counts(), isExact, isExact || isCut));
        }
        results.add(result);
      }
      listener.evaluated(file.uri(), isFinished());
    }
    for (Selection selection : selections.outdatedIn(file)) {
      List<ShownCall> calls = findAgain(selection.bookmark(), cancellation);
      if (cancellation.isRequested()) {
        return;
      }
      selections.restore(selection, file, calls);
      listener.evaluated(file.uri(), isFinished());
    }
  }

  /** Goes on to count the calls of the examples that made too many to watch at first. */
  void count(Cancellation cancellation, InlineEvaluator.Listener listener) {
    for (Example example : examples) {
      Tally first = tallyOf(example);
      if (first == null || first.isFinal() || cancellation.isRequested()) {
        continue;
      }
      Census census = new Census(Replay.MOST_CALLS, Replay.VALUE_LENGTH, this::unreachedAround);
      Outcome outcome = replay(example, cancellation).run(census);
      if (cancellation.isRequested()) {
        return;
      }
      Map<Location, Long> counts = new HashMap<>(first.counts());
      counts.putAll(census.counts());
      boolean sameEnd = outcome.status() == first.status();
      synchronized (this) {
        if (sameEnd) {
          take(example, census, outcome);
        }
        tallies.put(
            example,
            new Tally(
                first.status(),
                counts,
                sameEnd && census.isComplete() && !Ancestry.isTooDeep(outcome),
                true));
      }
      listener.evaluated(file.uri(), isCounted());
    }
  }

  private synchronized @Nullable Tally tallyOf(Example example) {
    return tallies.get(example);
  }

  private Set<Location> unreachedAround(Location function) {
    return steps.around(function).stream()
        .filter(step -> !hasReached(step))
        .collect(Collectors.toSet());
  }

  /** A constant is no example of a call, but a script's statements show which forms they use. */
  private @Nullable Probe probeOfConstant(Census census) {
    if (!file.program().has(ScriptProgram.class)) {
      return null;
    }
    return new Probe() {
      @Override
      public Interest enter(Frame frame) {
        return Interest.NONE;
      }

      @Override
      public void applied(Location function, int form) {
        census.applied(function, form);
      }
    };
  }

  private void take(Example example, Census census, Outcome outcome) {
    reached.addAll(census.reached());
    census
        .forms()
        .forEach(
            (place, used) -> forms.computeIfAbsent(place, unused -> new HashSet<>()).addAll(used));
    Recording recording = census.finish(outcome);
    for (RecordedCall call : recording.calls()) {
      CallDetails details = recording.details().get(call.id());
      if (details != null) {
        firstCalls
            .computeIfAbsent(call.definition().source(), unused -> new HashMap<>())
            .merge(call.definition(), new ShownCall(file, example, 1, call, details), this::nearer);
      }
    }
  }

  /** Of two examples that are as near, the upper wins. A later run of one example replaces it. */
  private ShownCall nearer(ShownCall known, ShownCall other) {
    int order = Integer.compare(distance(known), distance(other));
    return order < 0 || (order == 0 && known.line() < other.line()) ? known : other;
  }

  /** In lines. All examples are equally far from a function in another file. */
  private int distance(ShownCall call) {
    Location function = call.function();
    if (!function.source().equals(file.source())) {
      return 0;
    }
    Span extent =
        Outlines.around(file.program(), function).map(Definition::extent).orElse(function.span());
    Lines lines = file.source().lines();
    int above = lines.lineOf(extent.start()) - call.line();
    return Math.max(0, Math.max(above, call.line() - lines.lineOf(extent.end())));
  }

  /** The call with the same index and argument, or else the first with that argument. */
  private List<ShownCall> findAgain(Bookmark bookmark, Cancellation cancellation) {
    Example example = bookmark.exampleIn(file).orElse(null);
    Tally tally = example == null ? null : tallyOf(example);
    if (example == null || tally == null) {
      return List.of();
    }
    Optional<Location> named =
        tally.counts().keySet().stream()
            .filter(each -> FunctionName.of(file.program(), each).equals(bookmark.function()))
            .findFirst();
    if (named.isEmpty()) {
      return List.of();
    }
    Location function = named.get();
    Replay replay = replay(example, cancellation);
    List<ShownCall> calls = record(replay, function, bookmark.index());
    if (!calls.isEmpty() && calls.get(0).call().argument().equals(bookmark.argument())) {
      return calls;
    }
    long index = replay.firstWith(function, bookmark.argument());
    return index == 0 ? List.of() : record(replay, function, index);
  }

  private static List<ShownCall> record(Replay replay, Location function, long index) {
    return replay.record(Map.of(function, index), Duration.ZERO).getOrDefault(function, List.of());
  }
}
