package tetra.server.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.ModuleFile;
import tetra.parser.text.Edit;
import tetra.parser.text.FileNames;
import tetra.server.project.Project;
import tetra.server.project.SourceFolders;

/** Words the error for an import that several modules supply equally well. */
final class AmbiguousImports {
  private static final int MAX_LISTED = 10;

  private AmbiguousImports() {}

  /**
   * It has a quick fix for each candidate. That writes a project file, or a hint if the project
   * already lists a candidate.
   *
   * @param origin the file whose program needs the module
   */
  static Diagnostic error(
      ModuleFile importer,
      ModuleFile.Import wanted,
      List<Path> candidates,
      Path origin,
      Path root,
      SourceFiles files) {
    Project project = files.projectAbove(origin).orElse(null);
    boolean inProject = project != null && candidates.stream().anyMatch(project::matches);
    List<Path> listed = candidates.subList(0, Math.min(candidates.size(), MAX_LISTED));
    String names =
        listed.stream().map(path -> nameOf(path, root)).collect(Collectors.joining(", "));
    Diagnostic error =
        Diagnostic.nameError(
            wanted.place(),
            inProject ? "file.module-tie.project" : "file.module-tie",
            wanted.name(),
            listed.size() < candidates.size() ? names + ", …" : names);
    for (Path candidate : listed) {
      Optional<Edit> edit =
          inProject
              ? distinctEnd(candidate, candidates).flatMap(end -> importer.hinting(wanted, end))
              : listing(project, root, origin, candidate);
      if (edit.isPresent()) {
        String title = inProject ? "file.fix.module.hint" : "file.fix.module";
        error = error.withFix(Message.of(title, nameOf(candidate, root)), edit.get());
      }
    }
    return error;
  }

  private static Optional<Edit> listing(
      @Nullable Project project, Path root, Path origin, Path candidate) {
    if (project == null) {
      return Optional.of(Project.creation(root, List.of(origin, candidate)));
    }
    return project.addition(
        project.matches(origin) ? List.of(candidate) : List.of(origin, candidate));
  }

  /** The shortest end of the path that no rival has, in any letter case. */
  private static Optional<String> distinctEnd(Path candidate, List<Path> all) {
    String path = SourceFolders.withSlashes(candidate);
    for (int at = path.lastIndexOf('/'); at >= 0; at = path.lastIndexOf('/', at - 1)) {
      String end = path.substring(at).toLowerCase(Locale.ROOT);
      if (all.stream()
          .filter(rival -> !rival.equals(candidate))
          .map(rival -> SourceFolders.withSlashes(rival).toLowerCase(Locale.ROOT))
          .noneMatch(rival -> rival.endsWith(end))) {
        return Optional.of(path.substring(at + 1));
      }
    }
    return Optional.empty();
  }

  private static String nameOf(Path file, Path root) {
    return FileNames.describe(file, root).replace('\\', '/');
  }
}
