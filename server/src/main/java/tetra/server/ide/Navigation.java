package tetra.server.ide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tetra.parser.model.Definition;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Program;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.server.workspace.Analysis;

/** Goes from a name to its definitions and its uses. */
public final class Navigation {
  private Navigation() {}

  /** Overloads come in result order. */
  public static List<Location> definitions(Analysis file, int offset) {
    return file.model().occurrenceAt(offset).stream()
        .flatMap(occurrence -> occurrence.symbol().definitions().stream())
        .map(Definition::location)
        .toList();
  }

  /**
   * The occurrences of the name at the cursor.
   *
   * @param others open files, which may borrow the name without being part of this program
   */
  public static List<Location> references(
      Analysis file, int offset, boolean withDefinitions, List<Analysis> others) {
    Symbol symbol = file.model().occurrenceAt(offset).map(Occurrence::symbol).orElse(null);
    if (symbol == null) {
      return List.of();
    }
    Map<Source, Program> searched = new LinkedHashMap<>();
    if (symbol.role() == Role.PARAMETER) {
      searched.put(file.source(), file.program());
    } else {
      file.program().sources().forEach(source -> searched.put(source, file.program()));
      others.forEach(other -> searched.putIfAbsent(other.source(), other.program()));
    }
    List<Location> found = new ArrayList<>();
    searched.forEach(
        (source, program) -> {
          for (Occurrence occurrence : program.model(source).occurrences()) {
            if (same(symbol, occurrence.symbol())
                && (withDefinitions || !occurrence.definition())) {
              found.add(source.at(occurrence.span()));
            }
          }
        });
    return found;
  }

  /** Symbols of two programs need not be equal, but the place of a definition is. */
  private static boolean same(Symbol one, Symbol other) {
    if (one.definitions().isEmpty() || other.definitions().isEmpty()) {
      return one.equals(other);
    }
    return one.definitions().get(0).location().equals(other.definitions().get(0).location());
  }
}
