package tetra.server.live;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.model.Example;
import tetra.parser.text.Location;
import tetra.server.calls.Ancestry;
import tetra.server.calls.CallCounter;
import tetra.server.calls.CallDetails;
import tetra.server.calls.CallRecorder;
import tetra.server.calls.CallRecorder.Keep;
import tetra.server.calls.RecordedCall;
import tetra.server.calls.Recording;
import tetra.server.workspace.Analysis;

/**
 * Runs an example again to look at its calls, which is cheaper than storing them. Every run makes
 * the same calls, since it stops at any effect, the clock and random numbers included. The methods
 * block.
 *
 * @param budget of the example when it is evaluated unasked
 * @param ends whether it is known to end within that budget
 */
public record Replay(
    Analysis file, Example example, Limits budget, boolean ends, Cancellation cancellation) {

  /** Later calls are neither counted nor listed, and cannot be selected. */
  static final int MOST_CALLS = 2_000_000;

  /** Of each value in a call that a function shows. */
  static final int VALUE_LENGTH = 2_000;

  private static final int LISTED_LENGTH = 200;
  private static final long MOST_BYTES = 32L << 20;

  /** A run that reports every call is slower than the one that the budget is meant for. */
  private static final int SLOWDOWN = 10;

  /**
   * Some calls in order.
   *
   * @param total how many there are on all pages
   * @param isCut whether the run was not followed to its end
   */
  public record Page(long total, List<RecordedCall> calls, boolean isCut) {}

  /**
   * A call with those that are selected with it.
   *
   * @param lineage for that call, and then for its nearest ancestor in each other function: the
   *     call and the first calls of its local functions
   */
  public record Found(List<List<ShownCall>> lineage) {
    public ShownCall call() {
      return lineage.get(0).get(0);
    }
  }

  /** Lists {@code count} of the calls that pass a test, leaving out the first {@code start}. */
  public Page page(Predicate<Frame> wanted, long start, int count) {
    long[] total = {0};
    Bounded recorder =
        new Bounded(
            new CallCounter(),
            call ->
                wanted.test(call) && ++total[0] > start && total[0] - start <= count
                    ? Keep.CALL
                    : Keep.NOTHING,
            LISTED_LENGTH);
    Outcome outcome = run(recorder, ends ? SLOWDOWN : 1);
    return new Page(
        total[0],
        recorder.finish(outcome).calls(),
        recorder.isCut || isCut(outcome) || Ancestry.isTooDeep(outcome));
  }

  /**
   * Lists the calls of a function whose argument contains a text, or whose index is that text.
   *
   * @param indexes gets the place of each listed call among all calls of the function, from 1
   */
  public Page search(Location function, String text, long start, int count, List<Long> indexes) {
    long[] index = {0};
    long[] found = {0};
    return page(
        call -> {
          if (!call.definition().equals(function)) {
            return false;
          }
          index[0]++;
          boolean fits =
              text.isEmpty() || text.equals(Long.toString(index[0])) || mentions(call, text);
          if (fits && ++found[0] > start && indexes.size() < count) {
            indexes.add(index[0]);
          }
          return fits;
        },
        start,
        count);
  }

  private static boolean mentions(Frame call, String text) {
    Value argument = call.argument();
    return argument != null && argument.excerpt(LISTED_LENGTH).text().contains(text);
  }

  public Optional<Found> withId(long id) {
    return find((call, index) -> call.number() == id, (ancestry, outcome) -> ancestry.found());
  }

  public Optional<Found> withIndex(Location function, long index) {
    return find(indexed(function, index), (ancestry, outcome) -> ancestry.found());
  }

  public Optional<Found> callerOf(Location function, long index) {
    return find(
        indexed(function, index), (ancestry, outcome) -> ancestry.parentOf(ancestry.found()));
  }

  /** The call in which the example's failure or run-time error arose. */
  public Optional<Found> origin() {
    return find((call, index) -> false, Ancestry::origin);
  }

  /** The index of the function's first call whose argument is shown as this text, or 0. */
  long firstWith(Location function, String argument) {
    Ancestry ancestry =
        new Ancestry(
            (call, index) -> call.definition().equals(function) && hasArgument(call, argument),
            MOST_CALLS);
    run(ancestry, ends ? SLOWDOWN : 1);
    return ancestry.found() == 0
        ? 0
        : ancestry.lineage(ancestry.found()).getOrDefault(function, 0L);
  }

  private static boolean hasArgument(Frame call, String text) {
    Value argument = call.argument();
    return argument != null
        && argument.excerpt(Math.min(text.length(), VALUE_LENGTH)).marked().equals(text);
  }

  private static Ancestry.Target indexed(Location function, long wanted) {
    return (call, index) -> index == wanted && call.definition().equals(function);
  }

  private Optional<Found> find(Ancestry.Target target, ToLongBiFunction<Ancestry, Outcome> choice) {
    long started = System.nanoTime();
    Ancestry ancestry = new Ancestry(target, MOST_CALLS);
    long id = choice.applyAsLong(ancestry, run(ancestry, SLOWDOWN));
    if (id == 0) {
      return Optional.empty();
    }
    Map<Location, Long> lineage = ancestry.lineage(id);
    Map<Location, List<ShownCall>> shown =
        record(lineage, Duration.ofNanos(System.nanoTime() - started));
    return shown.containsKey(lineage.keySet().iterator().next())
        ? Optional.of(
            new Found(
                lineage.keySet().stream().filter(shown::containsKey).map(shown::get).toList()))
        : Optional.empty();
  }

  /**
   * Records the call with the given index of each function, and the first calls of the local
   * functions that those calls define.
   *
   * @param toReach how long it took to get to these calls, if that is known
   */
  Map<Location, List<ShownCall>> record(Map<Location, Long> indexes, Duration toReach) {
    CallCounter counter = new CallCounter();
    Map<Long, Long> indexOf = new HashMap<>();
    Map<Long, Location> ownerOf = new HashMap<>();
    Map<Location, Location> locals = new HashMap<>();
    CallRecorder.Plan plan =
        call -> {
          Location function = call.definition();
          Long wanted = indexes.get(function);
          Frame maker = call.enclosing();
          Location owner = null;
          if (wanted != null) {
            owner = wanted == counter.latest() ? function : null;
          } else if (maker != null && !locals.containsKey(function)) {
            owner = ownerOf.get(maker.number());
          }
          if (owner == null) {
            return Keep.NOTHING;
          }
          locals.put(function, owner);
          ownerOf.put(call.number(), owner);
          indexOf.put(call.number(), counter.latest());
          return Keep.DETAILS;
        };
    Bounded recorder = new Bounded(counter, plan, VALUE_LENGTH);
    Duration time = budget.time();
    Limits limits =
        ends || time == null
            ? limits(SLOWDOWN)
            : new Limits(time.plus(toReach.multipliedBy(2)), budget.memoryBytes());
    Recording recording = recorder.finish(run(recorder, limits));
    Map<Location, List<ShownCall>> shown = new LinkedHashMap<>();
    for (RecordedCall call : recording.calls()) {
      Location owner = ownerOf.get(call.id());
      CallDetails details = recording.details().get(call.id());
      if (owner != null && details != null) {
        shown
            .computeIfAbsent(owner, unused -> new ArrayList<>())
            .add(new ShownCall(file, example, indexOf.getOrDefault(call.id(), 1L), call, details));
      }
    }
    return shown;
  }

  /** Runs it to its end, or as far as the probe lets it. */
  Outcome run(Probe probe) {
    return run(probe, SLOWDOWN);
  }

  private Outcome run(Probe probe, int slowdown) {
    return run(probe, limits(slowdown));
  }

  Outcome run(@Nullable Probe probe, Limits limits) {
    Location text = file.source().at(example.expression());
    return Evaluation.unasked(file, text, limits, cancellation, probe).outcome();
  }

  private Limits limits(int slowdown) {
    Duration time = budget.time();
    return new Limits(time == null ? null : time.multipliedBy(slowdown), budget.memoryBytes());
  }

  static boolean isCut(Outcome outcome) {
    return outcome.status() == Outcome.Status.LIMIT || outcome.status() == Outcome.Status.CANCELLED;
  }

  /** Past the last call that counts, it waits for results only if the example will end. */
  private final class Bounded extends CallRecorder {
    private final CallCounter counter;
    private boolean isCut;

    Bounded(CallCounter counter, Plan plan, int maxLength) {
      super(plan, maxLength);
      this.counter = counter;
    }

    @Override
    protected boolean explainsFailures() {
      return true;
    }

    @Override
    public Interest enter(Frame frame) {
      if (frame.number() > MOST_CALLS) {
        isCut = true;
        if (!ends) {
          throw enough();
        }
        return drop();
      }
      if (frame.isCall()) {
        counter.count(frame);
      }
      return super.enter(frame);
    }

    @Override
    public void value(Frame frame, Location place, Role role, Value value) {
      if (size() < MOST_BYTES) {
        super.value(frame, place, role, value);
      }
    }
  }
}
