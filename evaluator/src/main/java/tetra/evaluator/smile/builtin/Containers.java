package tetra.evaluator.smile.builtin;

import tetra.evaluator.smile.value.Context;
import tetra.evaluator.smile.value.NamedValue;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.evaluator.smile.value.Swarm;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/** Makes containers, and takes their elements. */
public final class Containers {
  private Containers() {}

  /** The remaining elements of a queue, as a row that may be empty. */
  public static Object remaining(Context context, Object queue) {
    return used(context, queue).toSharedRow();
  }

  /** The members of a queue come as rows, which are joined. */
  public static Object display(Context context, Type type, Object[] members) {
    return type.is(Type.Kind.QUEUE)
        ? joined(context, members)
        : of(context, type, Rows.of(members));
  }

  /** A queue of the elements of some rows. */
  public static Object joined(Context context, Object[] rows) {
    long length = 0;
    int longest = 0;
    Type.Kind kind = Type.Kind.ANY;
    for (Object row : rows) {
      if (Rows.length(row) > 0) {
        kind = length == 0 || kind == Rows.elementKind(row) ? Rows.elementKind(row) : Type.Kind.ANY;
        length += Rows.length(row);
        longest = Math.max(longest, Rows.length(row));
      }
    }
    if (longest > Rows.SHORT) {
      Object rope = rows[0];
      for (int i = 1; i < rows.length; i++) {
        rope = Rows.joined(context.budget(), rope, rows[i]);
      }
      return queueOf(context, rope);
    }
    Object all = Rows.create(context.budget(), kind, length);
    int filled = 0;
    for (Object row : rows) {
      Rows.copy(context.budget(), row, Rows.length(row), all, filled);
      filled += Rows.length(row);
    }
    return queueOf(context, all);
  }

  public static Object queueOf(Context context, Object row) {
    return Queue.of(row, context.piece);
  }

  /** The remaining elements of a queue, for a container that cannot be empty. */
  public static Object rowOf(Context context, Object queue, Location place) {
    Object row = remaining(context, queue);
    if (Rows.length(row) == 0) {
      throw RuntimeErrors.of(place, "empty.conversion");
    }
    return row;
  }

  /** A container of the type's kind with the elements of a row. */
  public static Object of(Context context, Type type, Object row) {
    return type.is(Type.Kind.QUEUE)
        ? Queue.of(row, context.piece)
        : type.is(Type.Kind.SWARM) ? Swarm.of(row) : row;
  }

  static Queue used(Context context, Object value) {
    Queue queue = (Queue) value;
    context.beforeAccess(queue.owner());
    return queue;
  }

  /** Of a row or a swarm. */
  public static int length(Object container) {
    return container instanceof Swarm swarm ? swarm.cells().length() : Rows.length(container);
  }

  /** A container's elements as an array, which only a queue can leave empty. */
  public static Object elements(Context context, Object container, Location place) {
    return Rows.array(sharedElements(context, container, place));
  }

  /** Like {@link #elements}, but it may be a rope. */
  public static Object sharedElements(Context context, Object container, Location place) {
    if (container instanceof Swarm swarm) {
      return Storages.all(context, swarm.cells(), place);
    }
    return container instanceof Queue ? remaining(context, container) : container;
  }

  /** The {@code selector} is an integer or a boolean. */
  public static Object select(Context context, Object data, Object selector, Location place) {
    Object container = NamedValue.inside(data);
    return element(context, container, position(container, selector, place), place);
  }

  public static int position(Object container, Object selector, Location place) {
    if (!(selector instanceof Boolean first)) {
      return (Integer) selector;
    }
    if (length(container) != 2) {
      throw RuntimeErrors.of(place, "bound.branches", length(container));
    }
    return first ? 0 : 1;
  }

  /** Of a row or a swarm. */
  public static Object element(Context context, Object container, int position, Location place) {
    if (container instanceof Swarm swarm) {
      return Storages.at(context, swarm.cells(), position, place);
    }
    int length = Rows.length(container);
    if (position < 0 || position >= length) {
      throw RuntimeErrors.outOfBounds(place, position, length);
    }
    return Rows.at(container, position);
  }

  public static Object collect(
      Context context, Operation.Collect collect, Object data, Location place) {
    Type type = collect.type();
    if (collect.single()) {
      return of(context, type, Rows.of(new Object[] {data}));
    }
    Object container = NamedValue.inside(data);
    if (container instanceof Swarm && type.is(Type.Kind.SWARM)) {
      return container;
    }
    boolean leavesQueue = container instanceof Queue && !type.is(Type.Kind.QUEUE);
    return of(
        context,
        type,
        leavesQueue ? rowOf(context, container, place) : sharedElements(context, container, place));
  }
}
