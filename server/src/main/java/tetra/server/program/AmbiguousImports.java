package tetra.server.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.ModuleFile;
import tetra.parser.text.Edit;
import tetra.parser.text.FileNames;
import tetra.server.project.Project;

/** Words the error for an import that several modules supply equally well. */
final class AmbiguousImports {
  private static final int MAX_LISTED = 10;

  private AmbiguousImports() {}

  /**
   * It has a quick fix for each candidate that a project file can choose.
   *
   * @param origin the file whose program needs the module
   */
  static Diagnostic error(
      ModuleFile.Import wanted, List<Path> candidates, Path origin, Path root, SourceFiles files) {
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
    for (Path candidate : inProject ? List.<Path>of() : listed) {
      List<Path> sources =
          project != null && project.matches(origin)
              ? List.of(candidate)
              : List.of(origin, candidate);
      Optional<Edit> edit =
          project == null
              ? Optional.of(Project.creation(root, sources))
              : project.addition(sources);
      if (edit.isPresent()) {
        error = error.withFix(Message.of("file.fix.module", nameOf(candidate, root)), edit.get());
      }
    }
    return error;
  }

  private static String nameOf(Path file, Path root) {
    return FileNames.describe(file, root).replace('\\', '/');
  }
}
