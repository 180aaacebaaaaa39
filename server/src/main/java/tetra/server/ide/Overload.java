package tetra.server.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.Symbol;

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
                model.ranksOverloads()));
      }
    }
    return overloads;
  }

  /** The overload that a definition in this file is, if it is one. */
  static Optional<Overload> of(FileModel model, Definition definition) {
    if (definition.rank() == null) {
      return Optional.empty();
    }
    return model.occurrenceAt(definition.location().span().start()).stream()
        .flatMap(occurrence -> of(model, occurrence.symbol()).stream())
        .filter(overload -> overload.definition().location().equals(definition.location()))
        .findFirst();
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
