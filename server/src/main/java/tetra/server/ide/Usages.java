package tetra.server.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tetra.parser.model.FileModel;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Program;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.Workspace;

/** Finds where a name is used in every program that can see it. */
public final class Usages {
  /** An occurrence, with the view of its file in which it has that meaning. */
  public record Usage(FileModel model, Occurrence occurrence) {
    public Location location() {
      return model.source().at(occurrence.span());
    }
  }

  private Usages() {}

  /** The files that mention the name in the programs that hold its definition. */
  static List<FileModel> filesWith(Workspace workspace, Analysis file, Symbol symbol, String name) {
    if (symbol.role() == Role.PARAMETER) {
      return List.of(file.model());
    }
    Set<Source> defining = new LinkedHashSet<>();
    symbol.definitions().forEach(definition -> defining.add(definition.location().source()));
    List<FileModel> models = new ArrayList<>();
    for (Analysis member : workspace.dependents(file, defining)) {
      Program program = member.program();
      if (!Collections.disjoint(program.sources(), defining)) {
        program.sources().stream()
            .filter(source -> source.text().contains(name))
            .forEach(source -> models.add(program.model(source)));
      }
    }
    return models;
  }

  /** Each place once, even if several programs share its file. */
  static List<Usage> in(List<FileModel> models, Symbol symbol) {
    Map<Location, Usage> found = new LinkedHashMap<>();
    for (FileModel model : models) {
      for (Occurrence occurrence : model.occurrences()) {
        if (symbol.isSameAs(occurrence.symbol())) {
          Usage usage = new Usage(model, occurrence);
          found.putIfAbsent(usage.location(), usage);
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** A predefined name is looked for only in the file's own program. */
  public static List<Usage> of(Workspace workspace, Analysis file, Symbol symbol) {
    Program program = file.program();
    return in(
        symbol.definitions().isEmpty()
            ? program.sources().stream().map(program::model).toList()
            : filesWith(workspace, file, symbol, symbol.name()),
        symbol);
  }

  /** Those in the file itself of the name at the cursor. */
  public static List<Usage> highlighted(FileModel model, int offset) {
    return model
        .occurrenceAt(offset)
        .map(found -> in(List.of(model), found.symbol()))
        .orElse(List.of());
  }
}
