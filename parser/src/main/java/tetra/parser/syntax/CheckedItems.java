package tetra.parser.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tetra.parser.text.Span;
import tetra.parser.text.TextChange;

/**
 * What the checks found in the top-level items of one version of a file. In a later version an item
 * is <i>settled</i>, and needs no checking, if it had no problem, its text is the same, and so is
 * that of all the items that it uses, directly or through others.
 *
 * @param context whatever else in the file bears on the checks
 */
public record CheckedItems(String text, Object context, List<Checked> items) {
  /** An item that defines this counts as used by all. */
  public static final String ANY_NAME = "";

  /**
   * A top-level item.
   *
   * @param damaged whether a syntax error makes its tree a guess
   */
  public record Item(Span span, List<String> defines, boolean damaged) {}

  /**
   * An item and what its check found.
   *
   * @param uses the names that it looked for at the top level, also in vain
   * @param passed whether it had no problem at all
   */
  public record Checked(Item item, List<String> uses, boolean passed) {}

  /** Of the items of a later version, the settled ones by their spans. */
  public Map<Span, Checked> settledAmong(List<Item> later, String laterText, Object laterContext) {
    if (!context.equals(laterContext)) {
      return Map.of();
    }
    Map<Span, Item> added = new HashMap<>();
    later.forEach(item -> added.put(item.span, item));
    TextChange change = TextChange.between(text, laterText);
    Map<Span, Checked> same = new HashMap<>();
    Deque<String> changed = new ArrayDeque<>();
    for (Checked old : items) {
      Span span = old.item.span;
      Item now = change.touches(span) ? null : added.get(span.moved(change.distanceOf(span)));
      if (now != null
          && !now.damaged
          && !old.item.damaged
          && now.defines.equals(old.item.defines)) {
        added.remove(now.span);
        same.put(now.span, new Checked(now, old.uses, old.passed));
      } else {
        changed.addAll(old.item.defines);
      }
    }
    added.values().forEach(item -> changed.addAll(item.defines));
    removeUsers(changed, same);
    same.values().removeIf(item -> !item.passed);
    return same;
  }

  private static void removeUsers(Deque<String> changed, Map<Span, Checked> same) {
    Map<String, List<Item>> users = new HashMap<>();
    for (Checked each : same.values()) {
      for (String name : each.uses) {
        users.computeIfAbsent(name, unused -> new ArrayList<>(2)).add(each.item);
      }
    }
    for (String name = changed.poll(); name != null; name = changed.poll()) {
      if (name.equals(ANY_NAME)) {
        same.clear();
        return;
      }
      for (Item user : users.getOrDefault(name, List.of())) {
        if (same.remove(user.span) != null) {
          changed.addAll(user.defines);
        }
      }
      users.remove(name);
    }
  }
}
