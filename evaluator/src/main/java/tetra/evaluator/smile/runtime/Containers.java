package tetra.evaluator.smile.runtime;

import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.Wrapped;
import tetra.parser.smile.checked.Operation;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/** Makes containers, and takes their elements. */
public final class Containers {
  private Containers() {}

  /** The remaining elements of a queue, as a row that may be empty. */
  public static Object remaining(Machine machine, Object queue) {
    return used(machine, queue).toRow();
  }

  /** The members of a queue come as rows, which are joined. */
  public static Object display(Machine machine, Type type, Object[] members) {
    return type.is(Type.Kind.QUEUE)
        ? joined(machine, members)
        : of(machine, type, Rows.of(members));
  }

  /** A queue of the elements of some rows. */
  public static Object joined(Machine machine, Object[] rows) {
    long length = 0;
    Type.Kind kind = Type.Kind.ANY;
    for (Object row : rows) {
      if (Rows.length(row) > 0) {
        kind = length == 0 || kind == Rows.elementKind(row) ? Rows.elementKind(row) : Type.Kind.ANY;
        length += Rows.length(row);
      }
    }
    Object all = Rows.create(machine.budget(), kind, length);
    int filled = 0;
    for (Object row : rows) {
      Rows.copy(machine.budget(), row, Rows.length(row), all, filled);
      filled += Rows.length(row);
    }
    return queueOf(machine, all);
  }

  public static Object queueOf(Machine machine, Object row) {
    return Queue.of(row, machine.piece);
  }

  /** The remaining elements of a queue, for a container that cannot be empty. */
  public static Object rowOf(Machine machine, Object queue, Location place) {
    Object row = remaining(machine, queue);
    if (Rows.length(row) == 0) {
      throw Failures.of(place, "empty.conversion");
    }
    return row;
  }

  /** A container of the type's kind with the elements of a row. */
  public static Object of(Machine machine, Type type, Object row) {
    return type.is(Type.Kind.QUEUE)
        ? Queue.of(row, machine.piece)
        : type.is(Type.Kind.SWARM) ? Swarm.of(row) : row;
  }

  static Queue used(Machine machine, Object value) {
    Queue queue = (Queue) value;
    machine.touch(queue.owner());
    return queue;
  }

  /** Of a row or a swarm. */
  public static int length(Object container) {
    return container instanceof Swarm swarm ? swarm.cells().length() : Rows.length(container);
  }

  /** A container's elements as a row, which only a queue can leave empty. */
  static Object elements(Machine machine, Object container, Location place) {
    if (container instanceof Swarm swarm) {
      return Storages.all(machine, swarm.cells(), place);
    }
    return container instanceof Queue ? used(machine, container).toRow() : container;
  }

  /** The {@code selector} is an integer or a boolean. */
  static Object select(Machine machine, Object data, Object selector, Location place) {
    Object container = Wrapped.inside(data);
    return element(machine, container, position(container, selector, place), place);
  }

  public static int position(Object container, Object selector, Location place) {
    if (!(selector instanceof Boolean first)) {
      return (Integer) selector;
    }
    if (length(container) != 2) {
      throw Failures.of(place, "bound.branches", length(container));
    }
    return first ? 0 : 1;
  }

  /** Of a row or a swarm. */
  public static Object element(Machine machine, Object container, int position, Location place) {
    if (container instanceof Swarm swarm) {
      return Storages.at(machine, swarm.cells(), position, place);
    }
    int length = Rows.length(container);
    if (position < 0 || position >= length) {
      throw Failures.outOfBounds(place, position, length);
    }
    return Rows.at(container, position);
  }

  static Object collect(Machine machine, Operation.Collect collect, Object data, Location place) {
    Type type = collect.type();
    if (collect.single()) {
      return of(machine, type, Rows.of(new Object[] {data}));
    }
    Object container = Wrapped.inside(data);
    if (container instanceof Swarm && type.is(Type.Kind.SWARM)) {
      return container;
    }
    boolean leavesQueue = container instanceof Queue && !type.is(Type.Kind.QUEUE);
    return of(
        machine,
        type,
        leavesQueue ? rowOf(machine, container, place) : elements(machine, container, place));
  }
}
