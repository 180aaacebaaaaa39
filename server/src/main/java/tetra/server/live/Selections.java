package tetra.server.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tetra.server.live.Bookmark.FunctionName;
import tetra.server.workspace.Analysis;

/**
 * The calls that the user has selected, one for a function. A call that an edit has removed stays
 * bookmarked, since the next keystroke often brings it back. Any thread may use it.
 */
final class Selections {
  private final Map<FunctionName, Selection> selections = new HashMap<>();

  /**
   * A bookmark, and what it meant in one version of the example's file.
   *
   * @param calls that call, then the first calls of its local functions; empty if it is gone
   */
  record Selection(Bookmark bookmark, Analysis version, List<ShownCall> calls) {}

  /** Each list is a call, and then the first calls of its local functions. */
  void select(List<List<ShownCall>> chosen) {
    List<Selection> made =
        chosen.stream()
            .map(calls -> new Selection(Bookmark.of(calls.get(0)), calls.get(0).file(), calls))
            .toList();
    synchronized (this) {
      for (Selection selection : made) {
        FunctionName function = selection.bookmark().function();
        if (function.isTopLevel()) {
          selections.keySet().removeIf(other -> other.hasSameOwner(function));
        }
      }
      made.forEach(selection -> selections.put(selection.bookmark().function(), selection));
    }
  }

  /** Notes what a bookmark means now, unless the user has selected another call meanwhile. */
  void restore(Selection outdated, Analysis version, List<ShownCall> calls) {
    Bookmark bookmark = calls.isEmpty() ? outdated.bookmark() : Bookmark.of(calls.get(0));
    synchronized (this) {
      selections.replace(bookmark.function(), outdated, new Selection(bookmark, version, calls));
    }
  }

  /** Those that were made in another version of this file. */
  synchronized List<Selection> outdatedIn(Analysis file) {
    return selections.values().stream()
        .filter(each -> each.bookmark().uri().equals(file.uri()) && !each.version().equals(file))
        .toList();
  }

  synchronized List<Selection> all() {
    return new ArrayList<>(selections.values());
  }

  synchronized void keepOnly(Set<String> uris) {
    selections.values().removeIf(selection -> !uris.contains(selection.bookmark().uri()));
  }
}
