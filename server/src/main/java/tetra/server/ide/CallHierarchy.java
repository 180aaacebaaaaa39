package tetra.server.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.FileModel;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.parser.util.TextOrder;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.Workspace;

/** Who calls a function, and what it calls. Naming a function counts, since it is a value too. */
public final class CallHierarchy {
  /**
   * A function or a type, or else an example or a statement, whose name is its text.
   *
   * @param place its name, or all of it if it has none
   */
  public record Item(String name, Role role, String detail, Location place, Span extent) {
    static Item of(Definition definition) {
      return new Item(
          definition.name(),
          definition.role(),
          Truncation.line(definition.signature()),
          definition.location(),
          definition.extent().union(definition.location().span()));
    }
  }

  private CallHierarchy() {}

  /** The definitions of the function at the cursor, overloads in result order. */
  public static List<Item> at(Analysis file, int offset) {
    return file.model().occurrenceAt(offset).stream()
        .flatMap(occurrence -> callees(occurrence.symbol()).stream())
        .toList();
  }

  /** The callers of the item whose place is given, each with its calls. */
  public static Map<Item, List<Span>> incoming(Workspace workspace, Analysis file, Span place) {
    Map<Item, List<Span>> callers = new LinkedHashMap<>();
    Occurrence callee =
        file.model().occurrenceAt(place.start()).filter(Occurrence::definition).orElse(null);
    if (callee == null) {
      return callers;
    }
    Map<FileModel, List<Item>> items = new HashMap<>();
    for (Usages.Usage usage : Usages.of(workspace, file, callee.symbol())) {
      Span call = usage.occurrence().span();
      if (!usage.occurrence().definition()) {
        items.computeIfAbsent(usage.model(), CallHierarchy::itemsOf).stream()
            .filter(item -> item.extent().encloses(call))
            .min(Comparator.comparingInt(item -> item.extent().length()))
            .ifPresent(
                caller -> callers.computeIfAbsent(caller, key -> new ArrayList<>()).add(call));
      }
    }
    return callers;
  }

  /** What is called in an item's extent, outside the items within it. */
  public static Map<Item, List<Span>> outgoing(Analysis file, Span extent) {
    List<Span> inner =
        itemsOf(file.model()).stream()
            .map(Item::extent)
            .filter(other -> extent.encloses(other) && !extent.equals(other))
            .toList();
    Map<Item, List<Span>> callees = new LinkedHashMap<>();
    for (Occurrence call : TextOrder.within(file.model().occurrences(), Occurrence::span, extent)) {
      if (!call.definition() && inner.stream().noneMatch(other -> other.encloses(call.span()))) {
        for (Item callee : callees(call.symbol())) {
          callees.computeIfAbsent(callee, key -> new ArrayList<>()).add(call.span());
        }
      }
    }
    return callees;
  }

  private static List<Item> callees(Symbol symbol) {
    return symbol.definitions().stream().filter(CallHierarchy::isCallable).map(Item::of).toList();
  }

  private static boolean isCallable(Definition definition) {
    return switch (definition.role()) {
      case FUNCTION, OPERATOR, TYPE -> true;
      default -> false;
    };
  }

  /** All that can make a call. */
  private static List<Item> itemsOf(FileModel model) {
    List<Item> items = new ArrayList<>();
    Set<Integer> named = new HashSet<>();
    for (Definition definition : model.outline()) {
      items.add(Item.of(definition));
      named.add(definition.extent().end());
      addCallable(definition.children(), items);
    }
    for (Example example : model.examples()) {
      Location code = model.source().at(example.expression());
      if (!named.contains(example.extent().end())) {
        Span extent = example.extent().union(code.span());
        items.add(new Item(Truncation.line(code.text()), Role.CONSTANT, "", code, extent));
      }
    }
    return items;
  }

  private static void addCallable(List<Definition> definitions, List<Item> items) {
    for (Definition definition : definitions) {
      if (isCallable(definition)) {
        items.add(Item.of(definition));
      }
      addCallable(definition.children(), items);
    }
  }
}
