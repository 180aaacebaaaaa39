package tetra.evaluator.smile.interpret;

import java.util.List;
import java.util.Objects;
import tetra.evaluator.parallel.ForkCutoff;
import tetra.evaluator.smile.builtin.Containers;
import tetra.evaluator.smile.builtin.ZippedRows;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/**
 * Applies one function to many elements, on several threads where that pays, or many to one value.
 */
public final class GroupOperations {
  /** More pieces than threads, because pieces differ in size. */
  private static final int PIECES_PER_THREAD = 16;

  /** From this length on, even predefined functions are work enough to share. */
  private static final int LONG_ROW = 100_000;

  private final CompilationUnit unit;
  private final Operation operation;
  private final Object source;
  private final Object function;
  private final int depth;

  private GroupOperations(
      CompilationUnit unit, Operation operation, Object source, Object function, int depth) {
    this.unit = unit;
    this.operation = operation;
    this.source = source;
    this.function = function;
    this.depth = depth;
  }

  /**
   * The unit is that of the {@code ::}. Where {@link ZippedRows#zipBefore} finds one, the data is
   * {@link ZippedRows}.
   */
  public static Object each(
      Machine machine, int depth, CompilationUnit unit, Object data, Object function) {
    Operation.Each each = (Operation.Each) applyOf(unit).operation();
    Object source =
        data instanceof ZippedRows ? data : Containers.elements(machine, data, placeOf(unit));
    return Containers.of(
        machine,
        each.type(),
        new GroupOperations(unit, each.operation(), source, function, depth).run(machine));
  }

  private static Term.Apply applyOf(CompilationUnit unit) {
    return (Term.Apply) Objects.requireNonNull(unit.part);
  }

  private static Location placeOf(CompilationUnit unit) {
    return unit.routine.location().source().at(applyOf(unit).function().span());
  }

  /** The kind of row that holds the results of an operation. */
  public static Type.Kind resultKind(DelayAnalysis openness, Operation operation) {
    return openness.mayBeClosed(operation) ? Type.Kind.ANY : operation.type().kind();
  }

  private Object run(Machine machine) {
    int length = source instanceof ZippedRows pairs ? pairs.length() : Rows.length(source);
    Object target =
        Rows.create(machine.budget(), resultKind(machine.linker.openness, operation), length);
    ForkCutoff gate = unit.gate;
    if (depth >= gate.below || !isWorthSharing(length) || !machine.enter(gate, depth)) {
      map(machine, target, 0, length);
      return target;
    }
    long enteredAt = System.nanoTime();
    try {
      int count = (int) Math.min(length, (long) machine.threads() * PIECES_PER_THREAD);
      machine.forkJoin(
          gate,
          count,
          (strand, i) -> {
            Machine worker = (Machine) strand;
            Object piece = worker.piece;
            int looping = worker.tailCalls.looping;
            worker.tailCalls.looping = -1;
            worker.piece = worker == machine ? piece : new Object();
            try {
              map(
                  worker,
                  target,
                  (int) ((long) length * i / count),
                  (int) ((long) length * (i + 1) / count));
            } finally {
              worker.piece = piece;
              worker.tailCalls.looping = looping;
            }
            return target;
          });
      return target;
    } finally {
      machine.leave(gate, depth, enteredAt);
    }
  }

  private boolean isWorthSharing(int length) {
    boolean runsUserCode =
        operation instanceof Operation.Call
            || operation instanceof Operation.CallValue
            || operation instanceof Operation.Fan;
    return length > 1
        && (runsUserCode
            || length >= LONG_ROW
            || (source instanceof Object[] row && row[0] instanceof Delay));
  }

  private void map(Machine machine, Object target, int from, int to) {
    CompiledCode code = unit.codeFor(to - from);
    if (code != null) {
      code.map(machine, depth, source, function, target, from, to);
      return;
    }
    Location place = placeOf(unit);
    for (int i = from; i < to; i++) {
      machine.poll(depth);
      Object element =
          source instanceof ZippedRows pairs
              ? pairs.at(i)
              : Delay.open(Rows.at(source, i), machine, depth);
      Rows.set(target, i, Operations.apply(machine, depth, operation, element, function, place));
    }
  }

  static Object fan(
      Machine machine,
      int depth,
      Operation.Fan fan,
      Object data,
      Object container,
      Location place) {
    Object functions = Containers.elements(machine, container, place);
    List<Operation> operations = fan.operations();
    if (functions instanceof int[] positions
        && operations.size() == 1
        && fan.type().isRow()
        && Rows.isRow(data)) {
      return gather(machine, data, positions, place);
    }
    Object[] results =
        (Object[]) Rows.create(machine.budget(), Type.Kind.ANY, Rows.length(functions));
    for (int i = 0; i < results.length; i++) {
      machine.poll(depth);
      Operation operation = operations.get(operations.size() == 1 ? 0 : i);
      Object result =
          Operations.apply(
              machine,
              depth,
              operation,
              data,
              Delay.open(Rows.at(functions, i), machine, depth),
              place);
      results[i] = member(machine, depth, fan, operation, result);
    }
    return Containers.display(machine, fan.type(), results);
  }

  /** One result of a fan, as {@link Containers#display} takes it. */
  static Object member(
      Machine machine, int depth, Operation.Fan fan, Operation operation, Object result) {
    boolean splices = fan.splices() && operation.type().is(Type.Kind.QUEUE);
    return splices
        ? Containers.remaining(machine, Delay.open(result, machine, depth))
        : fan.type().is(Type.Kind.QUEUE) ? Rows.of(new Object[] {result}) : result;
  }

  private static Object gather(Machine machine, Object row, int[] positions, Location place) {
    Object chosen = Rows.create(machine.budget(), Rows.elementKind(row), positions.length);
    int length = Rows.length(row);
    for (int i = 0; i < positions.length; i++) {
      machine.poll(0);
      if (positions[i] < 0 || positions[i] >= length) {
        throw RuntimeErrors.outOfBounds(place, positions[i], length);
      }
      if (row instanceof int[] ints) {
        ((int[]) chosen)[i] = ints[positions[i]];
      } else {
        Rows.set(chosen, i, Rows.at(row, positions[i]));
      }
    }
    return chosen;
  }
}
