package tetra.evaluator.pifagor.interpret;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.ListBuilder;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.probe.Clock;

/** Runs calls and distributes applications on the probe's {@link Clock}. */
public final class MeteredRun {
  final Clock clock;

  /** When each constant, and each delayed list that has been opened, got its value. */
  private final Map<String, Long> constants = new HashMap<>();

  private final Map<Delay, Long> opened = new WeakHashMap<>();

  /** When each argument of the next distribution is ready, if they differ. */
  private long @Nullable [] arrivals;

  /** What the latest distribution gave. */
  private @Nullable Timed distributed;

  /**
   * A value and the time at which it exists.
   *
   * @param each for a parallel list, the times of its elements, which need not wait for each other
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Timed(Object value, long ready, long @Nullable [] each) {
    Timed(Object value, long ready) {
      this(value, ready, null);
    }
  }

  public MeteredRun(Clock clock) {
    this.clock = clock;
  }

  /** Gives the result, or {@link Calls#TAIL}. Either way, the clock shows when. */
  Object run(
      Machine machine,
      int depth,
      Closure closure,
      Node body,
      Object argument,
      @Nullable WatchedCall watched) {
    CodeUnit unit = closure.unit;
    boolean topLevel = unit.title == null && unit.detailedBody != null;
    if (unit.title != null) {
      clock.operation();
    } else if (topLevel) {
      clock.setNow(0);
    }
    Object result = new MeteredCall(this, machine, depth, closure, watched).run(body, argument);
    if (topLevel) {
      result = machine.boxed(Calls.finish(result, machine, depth));
      if (unit.layout.owner != null) {
        constants.put(unit.layout.owner, clock.now());
      }
    }
    return result;
  }

  long readyTime(Constant constant) {
    return constants.getOrDefault(constant.name, 0L);
  }

  /** Applies no earlier than {@code start}. */
  Timed apply(Machine machine, int depth, long start, Timed x, Timed f, CallSite site) {
    Object function = f.value();
    boolean oneFunction =
        !(function instanceof ParallelList
            || function instanceof DataList
            || function instanceof Delay);
    clock.setNow(Math.max(start, f.ready()));
    if (x.each() != null && oneFunction) {
      arrivals = x.each();
    } else {
      clock.await(x.ready());
    }
    Object argument = open(machine, depth, x.value());
    Object result =
        Application.apply(machine, depth, argument, open(machine, depth, function), site);
    arrivals = null;
    clock.await(x.ready());
    Timed latest = distributed;
    distributed = null;
    boolean spread = argument instanceof ParallelList || function instanceof ParallelList;
    return spread && latest != null && latest.value() == result
        ? latest
        : new Timed(result, clock.now());
  }

  /** Whoever opens a delayed list again waits for the first to finish. */
  private Object open(Machine machine, int depth, Object value) {
    if (!(value instanceof Delay delay)) {
      return value;
    }
    Object content = Calls.open(delay, machine, depth);
    clock.await(opened.computeIfAbsent(delay, unused -> clock.now()));
    return content;
  }

  /** Starts the action on all the elements at the same time. */
  Object sideBySide(
      Machine machine,
      int depth,
      DataList elements,
      boolean spliced,
      UnaryOperator<Object> action) {
    long[] from = arrivals;
    arrivals = null;
    long start = clock.now();
    long end = start;
    machine.budget().reserve(8L * elements.size);
    long[] each = new long[elements.size];
    ListBuilder results = new ListBuilder(machine.budget(), elements.size, spliced);
    for (int i = 0; i < each.length; i++) {
      machine.poll(depth);
      clock.setNow(from == null ? start : Math.max(start, from[i]));
      results.add(action.apply(open(machine, depth, elements.get(i))));
      each[i] = clock.now();
      end = Math.max(end, each[i]);
    }
    clock.setNow(end);
    Object list = results.toParallelList();
    distributed = spliced ? null : new Timed(list, end, each);
    return list;
  }
}
