package tetra.evaluator.pifagor.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Observer;
import tetra.evaluator.meter.Meter;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.ListBuilder;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.Printed;

/** Runs calls and distributes applications on the clock of a {@link Meter}. */
public final class Metering {
  final Meter meter;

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

  public Metering(Meter meter) {
    this.meter = meter;
  }

  /** Gives the result, or {@link Calls#TAIL}. Either way, the clock shows when. */
  Object run(Machine machine, int depth, Closure closure, Object argument) {
    Unit unit = closure.unit;
    Layout layout = unit.layout;
    boolean topLevel = unit.title == null && unit.place.equals(layout.ownerPlace);
    Observer.Call watcher = closure.partOf;
    Meter.Account account = null;
    if (unit.title != null) {
      watcher = meter.watch(layout.ownerPlace, watcher != null);
      account = meter.enter(Objects.requireNonNull(layout.owner), layout.ownerPlace);
    } else if (topLevel) {
      meter.setNow(0);
    }
    Object result = new MeteredCall(this, machine, depth, closure, watcher).run(argument);
    if (account == null && watcher == null && !topLevel) {
      return result;
    }
    result = machine.boxed(Calls.finish(result, machine, depth));
    if (account != null) {
      meter.leave(account);
    }
    if (watcher != null) {
      watcher.bound(unit.place, Printed.of(result));
    }
    if (topLevel && layout.owner != null) {
      constants.put(layout.owner, meter.now());
    }
    return result;
  }

  long readyTime(Constant constant) {
    return constants.getOrDefault(constant.name, 0L);
  }

  /** Applies no earlier than {@code start}. */
  Timed apply(Machine machine, int depth, long start, Timed x, Timed f, Site site) {
    Object function = f.value();
    boolean oneFunction =
        !(function instanceof ParallelList
            || function instanceof DataList
            || function instanceof Delay);
    meter.setNow(Math.max(start, f.ready()));
    if (x.each() != null && oneFunction) {
      arrivals = x.each();
    } else {
      meter.await(x.ready());
    }
    Object argument = open(machine, depth, x.value());
    Object result =
        Application.apply(machine, depth, argument, open(machine, depth, function), site);
    arrivals = null;
    meter.await(x.ready());
    Timed latest = distributed;
    distributed = null;
    boolean spread = argument instanceof ParallelList || function instanceof ParallelList;
    return spread && latest != null && latest.value() == result
        ? latest
        : new Timed(result, meter.now());
  }

  /** Whoever opens a delayed list again waits for the first to finish. */
  private Object open(Machine machine, int depth, Object value) {
    if (!(value instanceof Delay delay)) {
      return value;
    }
    Object content = Calls.open(delay, machine, depth);
    meter.await(opened.computeIfAbsent(delay, unused -> meter.now()));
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
    long start = meter.now();
    long end = start;
    machine.budget().reserve(8L * elements.size);
    long[] each = new long[elements.size];
    ListBuilder results = new ListBuilder(machine.budget(), elements.size, spliced);
    for (int i = 0; i < each.length; i++) {
      machine.poll(depth);
      meter.setNow(from == null ? start : Math.max(start, from[i]));
      results.add(action.apply(open(machine, depth, elements.get(i))));
      each[i] = meter.now();
      end = Math.max(end, each[i]);
    }
    meter.setNow(end);
    Object list = results.toParallelList();
    distributed = spliced ? null : new Timed(list, end, each);
    return list;
  }
}
