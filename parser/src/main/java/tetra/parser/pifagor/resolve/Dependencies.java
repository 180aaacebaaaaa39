package tetra.parser.pifagor.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tetra.parser.message.Diagnostic;

/** Follows uses from one top-level value to the next. */
public final class Dependencies {
  private Dependencies() {}

  public static List<LinkedGlobal> named(List<Mention> mentions, Namespace namespace) {
    List<LinkedGlobal> globals = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Mention mention : mentions) {
      GlobalName entry =
          mention.isFree() && seen.add(mention.text()) ? namespace.find(mention.text()) : null;
      if (entry != null) {
        for (GlobalName.Member member : entry.members) {
          globals.add(member.global());
        }
      }
    }
    return globals;
  }

  /** The roots and all that they need. */
  public static Set<LinkedGlobal> closure(List<LinkedGlobal> roots) {
    return reach(roots, false);
  }

  /** The errors of the roots and of all that they need. */
  static List<Diagnostic> blockingErrors(List<LinkedGlobal> roots) {
    Set<LinkedGlobal> reached = reach(roots, true);
    Set<Diagnostic> errors = new LinkedHashSet<>();
    for (LinkedGlobal global : reached) {
      errors.addAll(global.errors());
    }
    if (errors.isEmpty()) {
      for (LinkedGlobal global : reached) {
        global.sound = true;
      }
    }
    return List.copyOf(errors);
  }

  private static Set<LinkedGlobal> reach(List<LinkedGlobal> roots, boolean skipSound) {
    Set<LinkedGlobal> reached = new LinkedHashSet<>();
    Deque<LinkedGlobal> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      LinkedGlobal global = waiting.remove();
      if (!(skipSound && global.sound) && reached.add(global)) {
        waiting.addAll(global.uses());
      }
    }
    return reached;
  }
}
