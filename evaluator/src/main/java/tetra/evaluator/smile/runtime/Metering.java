package tetra.evaluator.smile.runtime;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Observer;
import tetra.evaluator.meter.Meter;
import tetra.evaluator.smile.value.Printed;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.Storage;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.Wrapped;
import tetra.parser.smile.checked.Builtin;
import tetra.parser.smile.checked.Operation;
import tetra.parser.smile.checked.Routine;
import tetra.parser.smile.checked.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/** Runs calls, delays and operations on the clock of a {@link Meter}. */
public final class Metering {
  final Meter meter;

  /** The function terms that a watched call has made. */
  final Set<Routine> madeByWatched = new HashSet<>();

  /** When each open delay got its value, and when each storage was last written. */
  private final Map<Object, Long> finished = new WeakHashMap<>();

  /** When the operands of the coming operation exist. The delays that it opens all start then. */
  long operandsReady;

  private long calls;

  /** What a metered call keeps beside its variables. */
  static final class Frame {
    final long[] times;
    final Observer.@Nullable Call watcher;

    Frame(int slots, Observer.@Nullable Call watcher) {
      this.times = new long[slots];
      this.watcher = watcher;
    }
  }

  public Metering(Meter meter) {
    this.meter = meter;
  }

  /** Runs a routine whose argument is already bound. */
  Object call(
      Machine machine, int depth, Activation activation, Routine.Body body, boolean isFunction) {
    Routine routine = activation.routine;
    Meter.Account account = null;
    Observer.Call watcher = null;
    if (isFunction) {
      calls++;
      watcher = meter.watch(routine.location(), madeByWatched.contains(routine));
      account = meter.enter(routine.name(), routine.location());
    } else {
      meter.setNow(0);
    }
    activation.metered = new Frame(body.slots(), watcher);
    if (watcher != null) {
      report(watcher, activation, body.whole());
      for (Variable element : body.elements()) {
        report(watcher, activation, element);
      }
    }
    Object result = new MeteredInterpreter(this, machine, depth, activation).evaluate(body.term());
    if (account != null) {
      meter.leave(account);
    }
    if (watcher != null) {
      watcher.bound(routine.location(), Printed.of(result));
    }
    return result;
  }

  private static void report(Observer.Call watcher, Activation activation, Variable parameter) {
    watcher.bound(activation.at(parameter.span()), Printed.of(activation.slots[parameter.slot()]));
  }

  /** Whoever opens a delay again waits for the first to finish. */
  Object force(Delay delay, Machine machine, int depth) {
    long before = meter.now();
    long start = operandsReady;
    meter.setNow(start);
    Object value = delay.valueNow(machine, depth);
    meter.await(finished.computeIfAbsent(delay, unused -> meter.now()));
    meter.await(before);
    operandsReady = start;
    return value;
  }

  /** Takes the place of {@link Operations#apply}. The operands exist now. */
  Object apply(
      Machine machine,
      int depth,
      Operation operation,
      Object data,
      Object function,
      Location place) {
    if (operation instanceof Operation.Each each) {
      return each(machine, depth, each, data, function, place);
    }
    if (operation instanceof Operation.Fan fan) {
      return fan(machine, depth, fan, data, function, place);
    }
    boolean pushes =
        operation instanceof Operation.Primitive primitive && primitive.builtin() == Builtin.PUSH;
    Object target = operation instanceof Operation.Write ? function : null;
    if (pushes || operation instanceof Operation.Fill) {
      target = Delay.open(Rows.at(data, 1), machine, depth);
    }
    // Slots are filled in any order, but a queue keeps its own.
    awaitWrites(target instanceof Queue ? target : data);
    operandsReady = meter.now();
    long callsBefore = calls;
    Object result = Operations.apply(machine, depth, operation, data, function, place);
    boolean counted =
        (operation instanceof Operation.Call || operation instanceof Operation.CallValue)
            && calls > callsBefore;
    if (!counted && !(operation instanceof Operation.Give)) {
      meter.operation();
    }
    if (target != null) {
      finished.merge(Objects.requireNonNull(sharedPart(target)), meter.now(), Math::max);
    }
    return result;
  }

  private Object each(
      Machine machine,
      int depth,
      Operation.Each each,
      Object data,
      Object function,
      Location place) {
    awaitWrites(data);
    Object source = Containers.elements(machine, data, place);
    Type.Kind kind = Groups.resultKind(machine.linker.openness, each.operation());
    Object results = Rows.create(machine.budget(), kind, Rows.length(source));
    sideBySide(
        machine,
        depth,
        Rows.length(source),
        i -> {
          Object element = Delay.open(Rows.at(source, i), machine, depth);
          Rows.set(results, i, apply(machine, depth, each.operation(), element, function, place));
        });
    return Containers.of(machine, each.type(), results);
  }

  private Object fan(
      Machine machine,
      int depth,
      Operation.Fan fan,
      Object data,
      Object container,
      Location place) {
    awaitWrites(container);
    Object functions = Containers.elements(machine, container, place);
    Object[] members =
        (Object[]) Rows.create(machine.budget(), Type.Kind.ANY, Rows.length(functions));
    sideBySide(
        machine,
        depth,
        members.length,
        i -> {
          Operation operation = fan.operations().get(fan.operations().size() == 1 ? 0 : i);
          Object function = Delay.open(Rows.at(functions, i), machine, depth);
          Object result = apply(machine, depth, operation, data, function, place);
          operandsReady = meter.now();
          members[i] = Groups.member(machine, depth, fan, operation, result);
        });
    return Containers.display(machine, fan.type(), members);
  }

  private void sideBySide(Machine machine, int depth, int count, IntConsumer action) {
    long start = meter.now();
    long end = start;
    for (int i = 0; i < count; i++) {
      machine.poll(depth);
      meter.setNow(start);
      operandsReady = start;
      action.accept(i);
      end = Math.max(end, meter.now());
    }
    meter.setNow(end);
  }

  /** Using a storage, a swarm or a queue waits for all that has been written to it. */
  void awaitWrites(Object value) {
    Object shared = sharedPart(value);
    if (shared != null) {
      meter.await(finished.getOrDefault(shared, 0L));
    }
  }

  private static @Nullable Object sharedPart(Object value) {
    Object inside = Wrapped.inside(value);
    if (inside instanceof Storage storage) {
      return storage.cells();
    } else if (inside instanceof Storages.Place slot) {
      return slot.cells();
    } else if (inside instanceof Swarm swarm) {
      return swarm.cells();
    }
    return inside instanceof Queue queue ? queue.items() : null;
  }
}
