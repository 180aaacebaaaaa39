package tetra.server.program;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tetra.evaluator.Language;
import tetra.server.project.Project;
import tetra.server.project.ProjectSearch;

/** The files that programs are assembled from. Paths are absolute and normalised. Thread-safe. */
public interface SourceFiles {
  /** The same for every path that leads to one file, through links or in other letter case. */
  Path identity(Path path);

  /** Paths with one identity give the same source, for as long as its text stays the same. */
  SourceFile read(Path path, Language language);

  /** Whether an editor holds the text, so that reading it needs no look at the disk. */
  boolean isOpen(Path path);

  /** The files directly in a folder, in path order. */
  List<Path> filesIn(Path folder, Language language);

  /** The files at any depth, within the limits of {@link ProjectSearch}. */
  List<Path> filesBelow(Path root, Language language);

  /** In path order. */
  List<Path> filesOf(Project project, Language language);

  /** The nearest project above a file, whether or not it matches. */
  Optional<Project> projectAbove(Path source);

  /** The nearest project above a file, if it holds that file under any path. */
  default Optional<Project> projectOf(Path source, Language language) {
    if (!language.frontend().linking().joinsFiles()) {
      return Optional.empty();
    }
    return projectAbove(source)
        .filter(
            project ->
                project.matches(source)
                    || filesOf(project, language).stream()
                        .map(this::identity)
                        .anyMatch(identity(source)::equals));
  }

  /** The first path of each file. */
  default List<Path> distinct(Stream<Path> paths) {
    Set<Path> seen = new HashSet<>();
    return paths.filter(path -> seen.add(identity(path))).toList();
  }
}
