package tetra.server.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers things as they come, so that a page holds each only once. */
final class Table<T> {
  private final Map<T, Integer> indices = new HashMap<>();
  private final List<T> items = new ArrayList<>();

  /** Gives -1 for null. */
  int indexOf(@Nullable T item) {
    if (item == null) {
      return -1;
    }
    if (indices.putIfAbsent(item, items.size()) == null) {
      items.add(item);
      return items.size() - 1;
    }
    return indices.getOrDefault(item, -1);
  }

  List<T> items() {
    return List.copyOf(items);
  }
}
