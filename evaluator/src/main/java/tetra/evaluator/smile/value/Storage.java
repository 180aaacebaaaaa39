package tetra.evaluator.smile.value;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.type.Type;

/**
 * A storage that is not a queue, with one slot for its whole value or else one for each element.
 */
public record Storage(Type type, boolean whole, WriteOnceSlots cells) {
  /** The value that reading it whole gives. Only a swarm's slots may be empty in a real read. */
  public @Nullable Object value() {
    if (whole) {
      return cells.at(0);
    }
    Object value = type.unwrapped().is(Type.Kind.SWARM) ? new Swarm(cells, 0) : cells.row;
    Deque<Type> names = new ArrayDeque<>(2);
    for (Type name = type; name.isWrapper(); name = name.named().definition()) {
      names.push(name);
    }
    for (Type name : names) {
      value = new NamedValue(name, value);
    }
    return value;
  }
}
