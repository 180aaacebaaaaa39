package tetra.parser.u.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileResolver;
import tetra.parser.model.ParsedFile;
import tetra.parser.text.FileNames;
import tetra.parser.text.Source;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Statement;

/** Lays a file's statements out in the order of a run, with those of the files that it includes. */
public final class Inclusions {
  private static final int MAX_STATEMENTS = 1_000_000;
  private static final int MAX_DEPTH = 100;

  /** An inclusion that worked, and the positions of the statements that it stands for. */
  public record Expansion(ResolvedStatement unit, UFile file, int from, int to) {}

  final List<ResolvedStatement> units = new ArrayList<>();
  public final Map<Source, UFile> files = new LinkedHashMap<>();
  public final List<Expansion> expansions = new ArrayList<>();
  final Map<ResolvedStatement, Diagnostic> failures = new HashMap<>();

  private final FileResolver surroundings;
  private final List<Source> open = new ArrayList<>();

  Inclusions(FileResolver surroundings) {
    this.surroundings = surroundings;
  }

  void add(UFile file) {
    files.put(file.source(), file);
    open.add(file.source());
    for (ResolvedStatement unit : file.code.units) {
      if (open.size() > 1 && units.size() > MAX_STATEMENTS) {
        break;
      }
      units.add(unit);
      if (unit.statement instanceof Statement.Include include && !unit.damaged) {
        include(unit, include.file());
      }
    }
    open.remove(open.size() - 1);
  }

  private void include(ResolvedStatement unit, Expr.Text name) {
    Path path = pathOf(unit.source, name.value());
    for (int i = 0; path != null && i < open.size(); i++) {
      if (path.equals(open.get(i).path())) {
        String circle =
            open.subList(i, open.size()).stream()
                .map(Source::name)
                .collect(Collectors.joining(" → "));
        fail(unit, name, "u.include-circular", circle + " → " + open.get(i).name());
        return;
      }
    }
    Optional<ParsedFile> found = path == null ? Optional.empty() : surroundings.fileAt(path);
    if (found.isEmpty() || !(found.get() instanceof UFile file)) {
      fail(unit, name, "u.include-unreadable", name.value());
      return;
    }
    int from = units.size();
    if (open.size() <= MAX_DEPTH) {
      add(file);
    }
    if (open.size() > MAX_DEPTH || (open.size() == 1 && units.size() > MAX_STATEMENTS)) {
      fail(unit, name, "u.include-too-large");
    } else {
      expansions.add(new Expansion(unit, file, from, units.size()));
    }
  }

  private static @Nullable Path pathOf(Source including, String name) {
    try {
      Path own = including.path();
      Path folder = own == null ? null : own.getParent();
      return FileNames.resolve(folder != null ? folder : Path.of("").toAbsolutePath(), name);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private void fail(ResolvedStatement unit, Expr.Text name, String key, Object... arguments) {
    failures.put(unit, Diagnostic.nameError(unit.source.at(name.span()), key, arguments));
  }
}
