package tetra.evaluator.smile.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.Wrapped;
import tetra.parser.smile.checked.Operation;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/** Makes containers, and takes their elements. */
public final class Containers {
  /** The remaining elements of a queue that is a member of a queue display. */
private record Splice(Object row) {}

  private Containers() {}

  public static Object splice(Machine machine, Object queue) {
    return new Splice(used(machine, queue).toRow());
  }

  public static Object display(Machine machine, Type type, Object[] members) {
    if (!type.is(Type.Kind.QUEUE)) {
      return of(machine, type, Rows.of(members));
    }
long length = 0;
Type.Kind kind = null;
for (Object member : members) {
int count = member instanceof Splice splice ? Rows.length(splice.row) : 1;
Type.Kind own = member instanceof Splice splice ? Rows.elementKind(splice.row) : Rows.kindOf(member);
kind = count == 0 ? kind : kind == null || kind == own ? own : Type.Kind.ANY;
length += count;
}
Object row = Rows.create(machine.budget(), kind == null ? Type.Kind.ANY : kind, length);
int filled = 0;
for (Object member : members) {
if (member instanceof Splice splice) {
Rows.copy(machine.budget(), splice.row, Rows.length(splice.row), row, filled);
filled += Rows.length(splice.row);
} else {
Rows.set(row, filled++, member);
}
}
return Queue.of(row, machine.piece);
}

  /** A container of the type's kind with the elements of a row. */
  public static Object of(Machine machine, Type type, Object row) {
return type.is(Type.Kind.QUEUE) ? Queue.of(row, machine.piece) : type.is(Type.Kind.SWARM) ? Swarm.of(row) : row;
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

  public static Object collect(Machine machine, Operation.Collect collect, Object data, Location place) {
    Type type = collect.type();
    if (collect.single()) {
      return of(machine, type, Rows.of(new Object[] {data}));
    }
    Object container = Wrapped.inside(data);
    if (container instanceof Swarm && type.is(Type.Kind.SWARM)) {
      return container;
    }
    Object row = elements(machine, container, place);
    if (Rows.length(row) == 0 && !type.is(Type.Kind.QUEUE)) {
      throw Failures.of(place, "empty.conversion");
    }
    return of(machine, type, row);
  }
}
