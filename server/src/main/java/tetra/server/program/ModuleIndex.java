package tetra.server.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import tetra.evaluator.Language;
import tetra.parser.model.ModuleFile;
import tetra.parser.model.ParsedFile;

/**
 * The modules of folders and projects by what they export, so that many programs in one place share
 * one reading of it. It holds only until a file changes.
 */
final class ModuleIndex {
  /**
   * The modules of one place, in path order.
   *
   * @param including those that may export more through the files that they include. Each program
   *     reads these itself, since what may be included depends on the program
   */
  record Modules(
      List<ModuleFile> all, Map<String, List<ModuleFile>> byExport, List<ModuleFile> including) {
    static final Modules NONE = new Modules(List.of(), Map.of(), List.of());

    List<ModuleFile> exporting(String name) {
      return byExport.getOrDefault(name, List.of());
    }
  }

  private final SourceFiles files;
  private final UnaryOperator<ParsedFile> version;
  private final Map<List<Object>, Modules> places = new HashMap<>();

  /** Every file that it reads passes through {@code version}, which may replace it. */
  ModuleIndex(SourceFiles files, UnaryOperator<ParsedFile> version) {
    this.files = files;
    this.version = version;
  }

  SourceFiles files() {
    return files;
  }

  UnaryOperator<ParsedFile> version() {
    return version;
  }

  /** The paths are asked for once for each place. */
  Modules at(Object place, Language language, Supplier<List<Path>> paths) {
    return places.computeIfAbsent(List.of(place, language), unused -> read(paths.get(), language));
  }

  private Modules read(List<Path> paths, Language language) {
    List<ModuleFile> all = new ArrayList<>();
    Map<String, List<ModuleFile>> byExport = new HashMap<>();
    for (Path path : paths) {
      ModuleFile module =
          files
              .read(path, language)
              .ifReadable()
              .map(version)
              .flatMap(file -> file.capability(ModuleFile.class))
              .orElse(null);
      if (module != null) {
        all.add(module);
        for (String name : module.exports()) {
          byExport.computeIfAbsent(name, unused -> new ArrayList<>()).add(module);
        }
      }
    }
    return new Modules(all, byExport, all.stream().filter(ModuleFile::includesFiles).toList());
  }
}
