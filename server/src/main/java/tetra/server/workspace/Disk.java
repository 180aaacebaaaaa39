package tetra.server.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Frontend;
import tetra.parser.model.ParsedFile;
import tetra.parser.text.Source;
import tetra.server.program.Uris;
import tetra.server.project.Decoder;
import tetra.server.project.Languages;
import tetra.server.project.Project;
import tetra.server.project.SourceFolders;
import tetra.server.project.UnreadableException;

/** Remembers what was read from disk until {@link #doubt()} says that it may have changed. */
final class Disk {
  private final Map<FileKey, Entry> files = new HashMap<>();
  private final Map<Listing, List<Path>> listings = new HashMap<>();
  private final Map<Path, Optional<Path>> nearestProjects = new HashMap<>();
  private final Map<Path, Project> projects = new HashMap<>();
  private final Set<FileKey> checked = new HashSet<>();

  private record FileKey(Path path, String language) {}

  /**
   * The files with an extension in a folder or of a project file; with none, all below a folder.
   */
  private record Listing(Path place, String extension) {}

  private record Stamp(FileTime modified, long size) {}

  /** A file gives either a parse or a problem. */
  private record Entry(
      @Nullable Stamp stamp, @Nullable ParsedFile parsed, @Nullable Diagnostic problem) {}

  /** From now on, everything is checked against the disk once before it is used. */
  synchronized void doubt() {
    checked.clear();
    listings.clear();
    nearestProjects.clear();
    projects.clear();
  }

  /** Reads these files again even if their size and time look the same. */
  synchronized void doubt(Set<Path> changed) {
    doubt();
    files.replaceAll(
        (key, entry) ->
            changed.contains(key.path())
                ? new Entry(null, entry.parsed(), entry.problem())
                : entry);
  }

  synchronized Optional<ParsedFile> parsed(Path path, Frontend frontend) {
    return Optional.ofNullable(entry(path, frontend).parsed());
  }

  /** Why the file gives no text. */
  synchronized Optional<Diagnostic> problem(Path path, Frontend frontend) {
    return Optional.ofNullable(entry(path, frontend).problem());
  }

  synchronized boolean hasRead(Path path, Frontend frontend) {
    return files.containsKey(new FileKey(path, frontend.id()));
  }

  /** Whether the file was read, and looks unchanged since. */
  synchronized boolean isFresh(Path path, Frontend frontend) {
    Entry known = files.get(new FileKey(path, frontend.id()));
    return known != null && known.stamp() != null && known.stamp().equals(stampOf(path));
  }

  synchronized boolean hasFilesBelow(Path place) {
    return Stream.concat(files.keySet().stream().map(FileKey::path), projects.keySet().stream())
        .anyMatch(path -> path.startsWith(place));
  }

  synchronized List<Path> filesIn(Path folder, String extension) {
    return listings.computeIfAbsent(
        new Listing(folder, extension), unused -> SourceFolders.in(folder, extension));
  }

  synchronized List<Path> sourcesBelow(Path folder, Languages languages) {
    return listings.computeIfAbsent(
        new Listing(folder, ""), unused -> ProjectSearch.sourcesBelow(folder, languages));
  }

  synchronized List<Path> filesOf(Project project, String extension) {
    return listings.computeIfAbsent(
        new Listing(project.file(), extension), unused -> project.files(extension));
  }

  /** The nearest project above a file, whether or not it matches. */
  synchronized Optional<Project> projectAbove(Path source) {
    return nearestProjects.computeIfAbsent(source, Project::nearest).map(this::project);
  }

  synchronized Project project(Path file) {
    return projects.computeIfAbsent(file, unused -> Project.read(file, Project.FILE_NAME));
  }

  /** Frees the parses that are not among these. */
  synchronized void retain(Set<Source> used) {
    files
        .values()
        .removeIf(entry -> entry.parsed() != null && !used.contains(entry.parsed().source()));
  }

  private Entry entry(Path path, Frontend frontend) {
    FileKey key = new FileKey(path, frontend.id());
    Entry known = files.get(key);
    boolean firstUse = checked.add(key);
    if (known != null && !firstUse) {
      return known;
    }
    Stamp stamp = stampOf(path);
    if (known != null && stamp != null && stamp.equals(known.stamp())) {
      return known;
    }
    Entry entry = read(path, stamp, frontend, known == null ? null : known.parsed());
    files.put(key, entry);
    return entry;
  }

  private static Entry read(
      Path path, @Nullable Stamp stamp, Frontend frontend, @Nullable ParsedFile earlier) {
    String name = Uris.fileName(Uris.of(path));
    try {
      String text = Decoder.read(path, name, null).text();
      boolean same = earlier != null && earlier.source().text().equals(text);
      return new Entry(stamp, same ? earlier : frontend.parse(new Source(name, path, text)), null);
    } catch (UnreadableException e) {
      return new Entry(stamp, null, e.diagnostic(name, path));
    }
  }

  private static @Nullable Stamp stampOf(Path path) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return new Stamp(attributes.lastModifiedTime(), attributes.size());
    } catch (IOException missing) {
      return null;
    }
  }
}
