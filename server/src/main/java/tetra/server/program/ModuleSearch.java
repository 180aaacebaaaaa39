package tetra.server.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileResolver;
import tetra.parser.model.FoundModules;
import tetra.parser.model.ModuleFile;
import tetra.parser.model.ModuleFile.Import;
import tetra.parser.model.ParsedFile;
import tetra.parser.text.Location;
import tetra.server.program.ModuleIndex.Modules;
import tetra.server.project.SourceFolders;

/** Finds the modules that supply what the files of one program import. See docs/programs.md. */
final class ModuleSearch {
  /** Where to look, in this order. */
  private enum Step {
    PROJECT,
    HINT,
    FOLDER
  }

  /**
   * An import of a module.
   *
   * @param origin the member for whose sake the module is in the program
   */
  private record Need(Import wanted, ModuleFile importer, Path origin) {
    Path module() {
      return pathOf(importer);
    }
  }

  private final SourceFiles files;
  private final Language language;
  private final ModuleIndex index;
  private final FileResolver includes;
  private final Map<Path, Optional<SearchRoot>> roots = new HashMap<>();
  private final Map<List<Object>, List<ModuleFile>> winners = new HashMap<>();
  private final Map<Object, Modules> examined = new HashMap<>();
  private final Map<ModuleFile, List<ModuleFile>> parts = new HashMap<>();
  private final Set<String> supplied = new HashSet<>();
  private final List<Need> needs = new ArrayList<>();
  private final List<ParsedFile> added = new ArrayList<>();
  private final Set<ParsedFile> related = new LinkedHashSet<>();
  private boolean hasEntryPoint;

  ModuleSearch(ModuleIndex index, Language language, FileResolver includes) {
    this.includes = includes;
    this.index = index;
    this.files = index.files();
    this.language = language;
  }

  /** The files whose text bore on the result. */
  List<Modules> examined() {
    return List.copyOf(examined.values());
  }

  FoundModules complete(List<ParsedFile> members) {
    for (ParsedFile member : members) {
      ModuleFile module = member.capability(ModuleFile.class).orElse(null);
      if (module != null) {
        hasEntryPoint |= module.hasEntryPoint();
        join(module, member.source().path());
      }
    }
    // A module that is named for one import may supply another, so folders are asked last.
    boolean grew = true;
    while (grew) {
      grew = supplyUpTo(Step.HINT) || supplyUpTo(Step.FOLDER);
    }
    Map<Location, Diagnostic> ties = new LinkedHashMap<>();
    for (Need need : needs) {
      List<ModuleFile> rivals = best(need, Step.FOLDER);
      // A library may call back into whichever program uses it.
      if (rivals.isEmpty() || (!hasEntryPoint && rivals.get(0).hasEntryPoint())) {
        related.addAll(rivals);
        candidates(need, Step.HINT).all().stream()
            .filter(module -> isTrusted(module, need))
            .forEach(related::add);
      } else {
        Path root = rootOf(need).map(SearchRoot::folder).orElse(folderOf(need.origin()));
        List<Path> paths = rivals.stream().map(ModuleSearch::pathOf).toList();
        ties.put(
            need.wanted().place(),
            AmbiguousImports.error(
                need.importer(), need.wanted(), paths, need.origin(), root, files));
      }
    }
    return new FoundModules(List.copyOf(added), List.copyOf(related), ties);
  }

  private void join(ModuleFile module, @Nullable Path origin) {
    for (ModuleFile part : partsOf(module)) {
      supplied.addAll(part.exports());
      if (part.source().path() != null && origin != null) {
        part.imports().forEach(wanted -> needs.add(new Need(wanted, part, origin)));
      }
    }
  }

  /** Whether any module was added. Of those that are only in a folder, it adds one at a time. */
  private boolean supplyUpTo(Step last) {
    int before = added.size();
    needs.removeIf(need -> supplied.contains(need.wanted().name()));
    for (Need need : List.copyOf(needs)) {
      if (supplied.contains(need.wanted().name())) {
        continue;
      }
      List<ModuleFile> best = best(need, last);
      if (best.size() == 1) {
        added.add(best.get(0));
        join(best.get(0), need.origin());
        if (last == Step.FOLDER) {
          break;
        }
      }
    }
    return added.size() > before;
  }

  /** The winners of the first step that has any. */
  private List<ModuleFile> best(Need need, Step last) {
    for (Step step : EnumSet.range(Step.PROJECT, last)) {
      List<ModuleFile> found =
          winners.computeIfAbsent(List.of(need, step), unused -> winners(need, step));
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private List<ModuleFile> winners(Need need, Step step) {
    List<ModuleFile> found =
        exporters(candidates(need, step), need.wanted().name())
            // A name that is declared and never called must not bring in errors.
            .filter(module -> need.wanted().called() || module.syntaxErrors().isEmpty())
            .filter(module -> step == Step.PROJECT || isTrusted(module, need))
            .toList();
    // Unless it is asked for by name, another program is a poor source of functions.
    Comparator<ModuleFile> order =
        Comparator.<ModuleFile>comparingInt(module -> hintRank(need.wanted(), pathOf(module)))
            .thenComparing(module -> step != Step.HINT && module.hasEntryPoint())
            .thenComparingInt(module -> distance(need.module(), pathOf(module)));
    return found.stream()
        .min(order)
        .map(first -> found.stream().filter(module -> order.compare(module, first) == 0).toList())
        .orElse(List.of());
  }

  private Stream<ModuleFile> exporters(Modules modules, String name) {
    Stream<ModuleFile> throughIncluded =
        modules.including().stream()
            .filter(
                module -> partsOf(module).stream().anyMatch(part -> part.exports().contains(name)));
    return Stream.concat(modules.exporting(name).stream(), throughIncluded)
        .distinct()
        .sorted(Comparator.comparing(ModuleSearch::pathOf, SourceFolders.PATH_ORDER));
  }

  private List<ModuleFile> partsOf(ModuleFile module) {
    return parts.computeIfAbsent(module, unused -> module.withIncluded(includes));
  }

  private Modules candidates(Need need, Step step) {
    Path folder = folderOf(need.module());
    List<String> hints = need.wanted().hints();
    Optional<Modules> found =
        switch (step) {
          case PROJECT ->
              Stream.of(need.origin(), need.module())
                  .flatMap(path -> files.projectOf(path, language).stream())
                  .findFirst()
                  .map(project -> listed(project, () -> files.filesOf(project, language)));
          case HINT ->
              rootOf(need)
                  .filter(root -> !hints.isEmpty())
                  .map(
                      root ->
                          listed(
                              List.of(root.folder(), Set.copyOf(hints)), () -> hinted(need, root)));
          case FOLDER ->
              rootOf(need).map(root -> listed(folder, () -> files.filesIn(folder, language)));
        };
    return found.orElse(Modules.NONE);
  }

  private List<Path> hinted(Need need, SearchRoot root) {
    return files.filesBelow(root.folder(), language).stream()
        .filter(path -> hintRank(need.wanted(), path) < need.wanted().hints().size())
        .toList();
  }

  private boolean isTrusted(ModuleFile module, Need need) {
    return rootOf(need).filter(root -> root.trusts(pathOf(module))).isPresent();
  }

  private Optional<SearchRoot> rootOf(Need need) {
    return roots.computeIfAbsent(need.origin(), SearchRoot::of);
  }

  private Modules listed(Object place, Supplier<List<Path>> paths) {
    Modules modules = index.at(place, language, paths);
    examined.put(place, modules);
    return modules;
  }

  /** The position of the first hint that names the file, in any letter case; past them if none. */
  private static int hintRank(Import wanted, Path file) {
    String path = SourceFolders.withSlashes(file);
    int rank = 0;
    for (String hint : wanted.hints()) {
      String end = "/" + hint;
      if (path.regionMatches(true, path.length() - end.length(), end, 0, end.length())) {
        break;
      }
      rank++;
    }
    return rank;
  }

  /** The steps up and down from the folder of one file to that of another. */
  private static int distance(Path from, Path to) {
    int shared = 0;
    int most = Math.min(from.getNameCount(), to.getNameCount()) - 1;
    while (shared < most && from.getName(shared).equals(to.getName(shared))) {
      shared++;
    }
    return from.getNameCount() + to.getNameCount() - 2 * (shared + 1);
  }

  private static Path pathOf(ParsedFile file) {
    return Objects.requireNonNull(file.source().path());
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.getParent());
  }
}
