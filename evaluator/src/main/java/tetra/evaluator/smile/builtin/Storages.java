package tetra.evaluator.smile.builtin;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Stop;
import tetra.evaluator.smile.value.Context;
import tetra.evaluator.smile.value.NamedValue;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.evaluator.smile.value.Storage;
import tetra.evaluator.smile.value.WriteOnceSlots;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/** Creates, reads and writes storages and the slots of swarms. */
public final class Storages {
  /** One slot, as the function of a write. */
  public record Place(WriteOnceSlots cells, int position) {}

  private Storages() {}

  /** The {@code size} counts only if the term has one. */
  public static Object create(Context context, Term.NewStorage storage, int size, Location place) {
    if (storage.shape() == Variable.Storage.QUEUE) {
      return Queue.empty(context.piece);
    }
    boolean whole = storage.shape() == Variable.Storage.CELL;
    int length = whole ? 1 : storage.size() != null ? size : storage.type().unwrapped().length();
    if (length < 1) {
      throw RuntimeErrors.of(place, "bound.size", length);
    }
    return new Storage(
        storage.type(),
        whole,
        new WriteOnceSlots(
            (Object[]) Rows.create(context.budget(), Type.Kind.ANY, length), context.piece));
  }

  public static Object read(Context context, Object held, Location place) {
    if (!(held instanceof Storage storage)) {
      return held;
    }
    if (!storage.cells().isComplete()
        && (storage.whole() || !storage.type().unwrapped().is(Type.Kind.SWARM))) {
      context.beforeAccess(storage.cells().owner);
      throw storage.whole()
          ? RuntimeErrors.of(place, "empty.storage")
          : firstEmpty(storage.cells(), place);
    }
    return Objects.requireNonNull(storage.value());
  }

  public static Object readSlot(Context context, Object storage, int position, Location place) {
    return at(context, ((Storage) storage).cells(), position, place);
  }

  public static Object slot(Object storage, int position) {
    return new Place(((Storage) storage).cells(), position);
  }

  static Object at(Context context, WriteOnceSlots cells, int position, Location place) {
    Object value = valueIfAny(context, cells, position, place);
    if (value == null) {
      throw RuntimeErrors.of(place, "empty", position);
    }
    return value;
  }

  private static @Nullable Object valueIfAny(
      Context context, WriteOnceSlots cells, int position, Location place) {
    if (position < 0 || position >= cells.length()) {
      throw RuntimeErrors.outOfBounds(place, position, cells.length());
    }
    if (context.piece != null && !cells.isComplete()) {
      context.beforeAccess(cells.owner);
    }
    return cells.at(position);
  }

  /** The slots as a row. */
  static Object all(Context context, WriteOnceSlots cells, Location place) {
    if (!cells.isComplete()) {
      context.beforeAccess(cells.owner);
      throw firstEmpty(cells, place);
    }
    return cells.row;
  }

  private static Stop firstEmpty(WriteOnceSlots cells, Location place) {
    return RuntimeErrors.of(place, "empty", Arrays.asList((Object[]) cells.row).indexOf(null));
  }

  public static void fill(
      Context context, WriteOnceSlots cells, int position, Object value, Location place) {
    if (valueIfAny(context, cells, position, place) != null) {
      throw RuntimeErrors.of(place, "single");
    }
    cells.fill(position, value);
  }

  public static void write(
      Context context, Object target, Object data, boolean splices, Location place) {
    if (target instanceof Place slot) {
      fill(context, slot.cells, slot.position, data, place);
    } else if (!(target instanceof Storage storage)) {
      Queue queue = Containers.used(context, target);
      if (splices) {
        queue.appendAll(context.budget(), Containers.remaining(context, data));
      } else {
        queue.append(context.budget(), data);
      }
    } else if (storage.whole()) {
      fill(context, storage.cells(), 0, data, place);
    } else {
      Object row = Containers.elements(context, NamedValue.inside(data), place);
      int length = Rows.length(row);
      if (length != storage.cells().length()) {
        throw RuntimeErrors.of(place, "size", length, storage.cells().length());
      }
      for (int i = 0; i < length; i++) {
        context.poll(0);
        fill(context, storage.cells(), i, Rows.at(row, i), place);
      }
    }
  }
}
