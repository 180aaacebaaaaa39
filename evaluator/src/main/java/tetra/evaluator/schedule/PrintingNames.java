package tetra.evaluator.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names whose text may print. Only spelling counts, so that a user can tell by reading. */
public final class PrintingNames {
  private final Set<String> printing = new HashSet<>(Set.of("out"));
  private final Map<String, List<String>> mentionedBy = new HashMap<>();
  private final @Nullable PrintingNames outer;

  /** The outer names, if any, are those of the program around an expression, and stay unchanged. */
  public PrintingNames(@Nullable PrintingNames outer) {
    this.outer = outer;
  }

  /** Adds a function or a constant, with the names in its text. */
  public void define(String name, Collection<String> mentions) {
    if (mentions.stream().noneMatch(this::contains)) {
      for (String mention : mentions) {
        mentionedBy.computeIfAbsent(mention, unused -> new ArrayList<>()).add(name);
      }
      return;
    }
    Deque<String> found = new ArrayDeque<>(List.of(name));
    for (String next = found.poll(); next != null; next = found.poll()) {
      if (printing.add(next)) {
        found.addAll(mentionedBy.getOrDefault(next, List.of()));
      }
    }
  }

  public boolean contains(String name) {
    return printing.contains(name) || (outer != null && outer.contains(name));
  }
}
