package tetra.evaluator.smile.interpret;

import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Clock;
import tetra.evaluator.smile.builtin.Containers;
import tetra.evaluator.smile.builtin.Storages;
import tetra.evaluator.smile.value.NamedValue;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.Storage;
import tetra.evaluator.smile.value.Swarm;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/** Runs calls, delays and operations on the probe's {@link Clock}. */
public final class Metering {
  final Clock clock;

  /** When each open delay got its value, and when each storage was last written. */
  private final Map<Object, Long> finished = new WeakHashMap<>();

  /** When the operands of the coming operation exist. The delays that it opens all start then. */
  long operandsReady;

  private long calls;

  public Metering(Clock clock) {
    this.clock = clock;
  }

  /** A call is an operation, and top-level code waits for nothing. */
  void start(Activation activation, boolean isFunction) {
    activation.times = new long[activation.slots.length];
    if (isFunction) {
      calls++;
      clock.operation();
    } else {
      clock.setNow(0);
    }
  }

  /** Opening a delay again waits until its first opening has finished. */
  Object force(Delay delay, Machine machine, int depth) {
    long before = clock.now();
    long start = operandsReady;
    clock.setNow(start);
    Object value = delay.valueNow(machine, depth);
    clock.await(finished.computeIfAbsent(delay, unused -> clock.now()));
    clock.await(before);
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
    // Slots are filled in any order, but writes to a queue wait for each other.
    awaitWrites(target instanceof Queue ? target : data);
    operandsReady = clock.now();
    long callsBefore = calls;
    Object result = Operations.apply(machine, depth, operation, data, function, place);
    boolean counted =
        (operation instanceof Operation.Call || operation instanceof Operation.CallValue)
            && calls > callsBefore;
    if (!counted && !(operation instanceof Operation.Give)) {
      clock.operation();
    }
    if (target != null) {
      finished.merge(Objects.requireNonNull(sharedPart(target)), clock.now(), Math::max);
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
    Type.Kind kind = GroupOperations.resultKind(machine.linker.openness, each.operation());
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
          operandsReady = clock.now();
          members[i] = GroupOperations.member(machine, depth, fan, operation, result);
        });
    return Containers.display(machine, fan.type(), members);
  }

  private void sideBySide(Machine machine, int depth, int count, IntConsumer action) {
    long start = clock.now();
    long end = start;
    for (int i = 0; i < count; i++) {
      machine.poll(depth);
      clock.setNow(start);
      operandsReady = start;
      action.accept(i);
      end = Math.max(end, clock.now());
    }
    clock.setNow(end);
  }

  /** Using a storage, a swarm or a queue waits for all that has been written to it. */
  void awaitWrites(Object value) {
    Object shared = sharedPart(value);
    if (shared != null) {
      clock.await(finished.getOrDefault(shared, 0L));
    }
  }

  private static @Nullable Object sharedPart(Object value) {
    Object inside = NamedValue.inside(value);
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
