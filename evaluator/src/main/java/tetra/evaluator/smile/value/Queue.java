package tetra.evaluator.smile.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shared list that only grows, and a cursor.
 *
 * @param owner the piece of parallel work that made the list, if any
 */
public record Queue(List<Object> items, int cursor, @Nullable Object owner) {
  public int remaining() {
    return items.size() - cursor;
  }

  public Object[] toRow() {
    return items.subList(cursor, items.size()).toArray();
  }
}
