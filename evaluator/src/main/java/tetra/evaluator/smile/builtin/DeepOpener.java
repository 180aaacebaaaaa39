package tetra.evaluator.smile.builtin;

import java.util.IdentityHashMap;
import tetra.evaluator.rope.Rope;
import tetra.evaluator.smile.value.Context;
import tetra.evaluator.smile.value.NamedValue;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.UnionValue;
import tetra.parser.smile.tree.Char;
import tetra.parser.text.Location;

/** Readies a value for printing: opens every delay, left to right, and copies what could change. */
public final class DeepOpener {
  private final Context context;
  private final Location place;

  /** A cache of opened rows, since a small program can share one row billions of times. */
  private final IdentityHashMap<Object, Object> done = new IdentityHashMap<>();

  /** A rope must be the same array each time it is met, for the sake of that cache. */
  private final IdentityHashMap<Rope, Object> arrays = new IdentityHashMap<>();

  public DeepOpener(Context context, Location place) {
    this.context = context;
    this.place = place;
  }

  public Object openAll(Object closed, int depth) {
    context.poll(depth);
    Object value = context.open(closed, depth);
    if (value instanceof NamedValue wrapped) {
      return new NamedValue(wrapped.type(), openAll(wrapped.content(), depth));
    } else if (value instanceof UnionValue tagged) {
      return new UnionValue(tagged.alternative(), openAll(tagged.payload(), depth));
    } else if (value instanceof Swarm) {
      return Swarm.of(openAll(Containers.elements(context, value, place), depth));
    } else if (value instanceof Queue queue) {
      Object row = Containers.used(context, queue).toRow();
      return Queue.of(
          row instanceof Object[] objects ? once(queue, objects, depth, false) : row, null);
    } else if (value instanceof Rope rope) {
      return openAll(arrays.computeIfAbsent(rope, Rows::array), depth);
    }
    return value instanceof Object[] row ? once(row, row, depth, true) : value;
  }

  /** A queue may have grown when it is met again, so it is checked for cycles but not cached. */
  private Object[] once(Object container, Object[] row, int depth, boolean remembers) {
    int first = 0;
    while (first < row.length
        && (row[first] instanceof Number
            || row[first] instanceof Char
            || row[first] instanceof Boolean)) {
      first++;
    }
    if (first == row.length) {
      return row;
    }
    Object known = done.putIfAbsent(container, this);
    if (known == this) {
      throw RuntimeErrors.of(place, "error.endless");
    }
    if (known != null) {
      return (Object[]) known;
    }
    Object[] copy = row.clone();
    for (int i = first; i < row.length; i++) {
      copy[i] = openAll(row[i], depth);
    }
    if (remembers) {
      done.put(container, copy);
    } else {
      done.remove(container);
    }
    return copy;
  }
}
