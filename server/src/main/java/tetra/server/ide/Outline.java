package tetra.server.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.text.Truncation;

/** A file's definitions as a tree, with the overloads of a name together and in result order. */
public final class Outline {
  private Outline() {}

  /**
   * A line of the outline.
   *
   * @param detail an overload's rank, or else the signature
   */
  public record Entry(Definition definition, String detail, List<Entry> children) {}

  private record Placed(int group, int position, Entry entry) {}

  public static List<Entry> of(FileModel model, Catalogue catalogue) {
    return entries(model.outline(), new Overload.Finder(model), catalogue);
  }

  private static List<Entry> entries(
      List<Definition> definitions, Overload.Finder overloads, Catalogue catalogue) {
    Map<String, Integer> groups = new HashMap<>();
    List<Placed> placed = new ArrayList<>();
    for (Definition definition : definitions) {
      List<Entry> children = entries(definition.children(), overloads, catalogue);
      Overload overload = overloads.find(definition).orElse(null);
      if (overload == null) {
        Entry entry = new Entry(definition, Truncation.line(definition.signature()), children);
        placed.add(new Placed(placed.size(), 0, entry));
      } else {
        int group = groups.computeIfAbsent(definition.name(), name -> placed.size());
        String detail =
            overload.ranked()
                ? catalogue.text(overload.label())
                : Truncation.line(definition.signature());
        Entry entry = new Entry(definition, detail, children);
        placed.add(new Placed(group, overload.position(), entry));
      }
    }
    placed.sort(Comparator.comparingInt(Placed::group).thenComparingInt(Placed::position));
    return placed.stream().map(Placed::entry).toList();
  }
}
