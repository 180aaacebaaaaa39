package tetra.parser.u.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The global names of a program, each with its definitions in the order of the run. */
public final class Globals {
  private final Map<String, List<Global>> byName = new LinkedHashMap<>();

  void add(Global global) {
    List<Global> all = byName.get(global.variable.name);
    if (all == null) {
      all = new ArrayList<>(1);
      byName.put(global.variable.name, all);
    }
    all.add(global);
  }

  /** What the name means to the step at a position. */
  @Nullable Global visibleAt(String name, int position) {
    List<Global> all = byName.getOrDefault(name, List.of());
    int low = 0;
    int high = all.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).step.position < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? null : all.get(low - 1);
  }

  boolean isEverDefined(String name) {
    return byName.containsKey(name);
  }

  public List<Global> allVisibleAt(int position) {
    List<Global> visible = new ArrayList<>();
    for (String name : byName.keySet()) {
      Global global = visibleAt(name, position);
      if (global != null) {
        visible.add(global);
      }
    }
    return visible;
  }
}
