package tetra.server.ide;

import java.util.List;
import tetra.parser.model.Definition;
import tetra.parser.model.ResolvedOverload;
import tetra.parser.model.capability.StaticTypes;
import tetra.parser.text.Location;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.Workspace;

/** Goes from a name to its definitions and its uses. */
public final class Navigation {
  private Navigation() {}

  /** Overloads come in result order, unless the call is known to take one of them. */
  public static List<Location> definitions(Analysis file, int offset) {
    Location chosen =
        file.model()
            .capability(StaticTypes.class)
            .flatMap(types -> types.overloadAt(offset))
            .map(ResolvedOverload::definition)
            .orElse(null);
    if (chosen != null) {
      return List.of(chosen);
    }
    return file.model().occurrenceAt(offset).stream()
        .flatMap(occurrence -> occurrence.symbol().definitions().stream())
        .map(Definition::location)
        .toList();
  }

  /** The occurrences of the name at the cursor. */
  public static List<Location> references(
      Workspace workspace, Analysis file, int offset, boolean withDefinitions) {
    return file.model().occurrenceAt(offset).stream()
        .flatMap(occurrence -> Usages.of(workspace, file, occurrence.symbol()).stream())
        .filter(usage -> withDefinitions || !usage.occurrence().definition())
        .map(Usages.Usage::location)
        .toList();
  }
}
