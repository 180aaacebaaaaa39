package tetra.server.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.StaticTypes;
import tetra.parser.text.Location;

/**
 * One definition of an overloaded name.
 *
 * @param position its place in result order, from 1
 * @param count how many the name has
 * @param ranked whether the user wrote the rank; if not, it is only a position and is never shown
 */
public record Overload(
    Definition definition, double rank, int position, int count, boolean ranked) {

  /** In result order; empty if the symbol is not overloaded. */
  public static List<Overload> of(FileModel model, Symbol symbol) {
    List<Overload> overloads = new ArrayList<>();
    for (Definition definition : symbol.definitions()) {
      if (definition.rank() != null) {
        int position = overloads.size() + 1;
        overloads.add(
            new Overload(
                definition,
                definition.rank(),
                position,
                symbol.definitions().size(),
                !model.has(StaticTypes.class)));
      }
    }
    return overloads;
  }

  /** Tells which overload a definition in one file is. It lists each name's overloads only once. */
  static final class Finder {
    private final FileModel model;
    private final Map<Location, Overload> known = new HashMap<>();

    Finder(FileModel model) {
      this.model = model;
    }

    Optional<Overload> find(Definition definition) {
      Location place = definition.location();
      if (definition.rank() != null && !known.containsKey(place)) {
        model.occurrenceAt(place.span().start()).stream()
            .flatMap(occurrence -> of(model, occurrence.symbol()).stream())
            .forEach(overload -> known.put(overload.definition().location(), overload));
      }
      return Optional.ofNullable(known.get(place));
    }
  }

  /** The rank as a user would write it: 2, not 2.0. */
  public String rankText() {
    boolean whole = rank == Math.rint(rank) && Math.abs(rank) < 1e15;
    return whole ? Long.toString((long) rank) : Double.toString(rank);
  }

  /** The file and line. */
  public String place() {
    return definition.location().source().name() + ":" + definition.location().line();
  }

  public Message label() {
    return ranked
        ? Message.of("editor.rank", rankText(), position, count)
        : Message.of("editor.overload", position, count);
  }
}
