package tetra.server.project;

import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.server.source.Decoder;
import tetra.server.source.UnreadableException;

/** A {@code tetra.json}. All paths are absolute and normalised. A wrong one matches no file. */
public final class Project {
  public static final String FILE_NAME = "tetra.json";

  private final Path file;
  private final List<Glob> globs;
  private final List<Diagnostic> diagnostics;

  /** Just inside the bracket that opens {@code sources}; null if the file is wrong. */
  private final @Nullable Location listStart;

  Project(Path file, List<Glob> globs, @Nullable Location listStart, List<Diagnostic> diagnostics) {
    this.listStart = listStart;
    this.file = file;
    this.globs = List.copyOf(globs);
    this.diagnostics = diagnostics;
  }

  /** The nearest project file above a source file. It applies only if it {@link #matches}. */
  public static Optional<Path> nearest(Path source) {
    for (Path folder = source.getParent(); folder != null; folder = folder.getParent()) {
      if (holdsProject(folder)) {
        return Optional.of(folder.resolve(FILE_NAME));
      }
    }
    return Optional.empty();
  }

  /** Reads a project file, which messages call {@code name}. */
  public static Project read(Path file, String name) {
    try {
      return ProjectReader.read(
          file, new Source(name, file, Decoder.read(file, name, null).text()));
    } catch (UnreadableException e) {
      return new Project(file, List.of(), null, List.of(e.diagnostic(name, file)));
    }
  }

  /** The edit that writes a new project file, of these sources, into a folder. */
  public static Edit creation(Path folder, List<Path> sources) {
    Source absent = new Source(FILE_NAME, folder.resolve(FILE_NAME), "");
    return new Edit(absent.whole(), "{\"sources\": [" + patterns(folder, sources) + "]}\n");
  }

  /** The edit that lists these sources too; empty if the project file is wrong. */
  public Optional<Edit> addition(List<Path> sources) {
    String added = patterns(Objects.requireNonNull(file.getParent()), sources);
    return Optional.ofNullable(listStart)
        .map(place -> new Edit(place, globs.isEmpty() ? added : added + ", "));
  }

  /** A brace cannot stand for itself in a pattern, so a wildcard does. */
  private static String patterns(Path folder, List<Path> sources) {
    return sources.stream()
        .map(source -> SourceFolders.withSlashes(folder.relativize(source)))
        .map(name -> new JsonPrimitive(name.replace('{', '?').replace('}', '?')).toString())
        .collect(Collectors.joining(", "));
  }

  private static boolean holdsProject(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE_NAME));
  }

  public Path file() {
    return file;
  }

  /** What is wrong with the project file. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public boolean matches(Path source) {
    return globs.stream().anyMatch(glob -> glob.matches(source));
  }

  /**
   * The matching files with an extension, in path order. A wildcard stays out of other projects.
   */
  public List<Path> files(String extension) {
    return globs.stream()
        .flatMap(
            glob ->
                SourceFolders.walk(glob.base(), glob.depth(), this::mayEnter).stream()
                    .filter(glob::matches))
        .filter(source -> SourceFolders.hasExtension(source.toString(), extension))
        .distinct()
        .sorted(SourceFolders.PATH_ORDER)
        .toList();
  }

  private boolean mayEnter(Path folder) {
    return folder.equals(file.getParent()) || !holdsProject(folder);
  }
}
