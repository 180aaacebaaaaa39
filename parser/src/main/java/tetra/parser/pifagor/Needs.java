package tetra.parser.pifagor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tetra.parser.message.Diagnostic;

/** Follows uses from one top-level value to the next. */
final class Needs {
  private Needs() {}

  static List<LinkedGlobal> named(List<Mention> mentions, Namespace namespace) {
    List<LinkedGlobal> globals = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Mention mention : mentions) {
      Entry entry =
          mention.isFree() && seen.add(mention.text()) ? namespace.find(mention.text()) : null;
      if (entry != null) {
        for (Entry.Member member : entry.members) {
          globals.add(member.global());
        }
      }
    }
    return globals;
  }

  /** The roots and all that they need. */
  static Set<LinkedGlobal> closure(List<LinkedGlobal> roots) {
    return reach(roots, false);
  }

  /** The errors of the roots and of all that they need. */
  static List<Diagnostic> blockers(List<LinkedGlobal> roots) {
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
