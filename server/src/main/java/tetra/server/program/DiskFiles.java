package tetra.server.program;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.ByteMode;
import tetra.evaluator.Language;
import tetra.parser.model.Frontend;
import tetra.parser.model.ParsedFile;
import tetra.parser.text.Source;
import tetra.server.project.Project;
import tetra.server.project.ProjectSearch;
import tetra.server.project.SourceFolders;
import tetra.server.source.Decoded;
import tetra.server.source.Decoder;
import tetra.server.source.UnreadableException;

/** The files on disk. It remembers what it has read until {@link #invalidate()} is called. */
public final class DiskFiles implements SourceFiles {
  private final @Nullable Charset encoding;
  private final Function<Path, String> names;
  private final Map<FileKey, Entry> files = new HashMap<>();
  private final Map<Listing, List<Path>> listings = new HashMap<>();
  private final Map<Path, Path> identities = new HashMap<>();
  private final Map<Path, Optional<Path>> nearestProjects = new HashMap<>();
  private final Map<Path, Project> projects = new HashMap<>();
  private final Set<FileKey> checked = new HashSet<>();

  // The keys spell out equals and hashCode, since linking the generated ones slows every start.
  private record FileKey(Path identity, String language) {
    @Override
    public boolean equals(Object other) {
      return other instanceof FileKey key
          && identity.equals(key.identity)
          && language.equals(key.language);
    }

    @Override
    public int hashCode() {
      return identity.hashCode();
    }
  }

  /** The files with an extension of a folder or a project file. */
  private record Listing(Path place, String extension, boolean deep) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Listing key
          && place.equals(key.place)
          && extension.equals(key.extension)
          && deep == key.deep;
    }

    @Override
    public int hashCode() {
      return place.hashCode();
    }
  }

  private record Stamp(FileTime modified, long size) {}

  /** The path is the one under which the file was first read. */
  private record Entry(Path path, @Nullable Stamp stamp, SourceFile file) {}

  /**
   * Starts with nothing read.
   *
   * @param encoding null to detect it
   * @param names what messages call a file
   */
  public DiskFiles(@Nullable Charset encoding, Function<Path, String> names) {
    this.encoding = encoding;
    this.names = names;
  }

  /** From now on, everything is checked against the disk once before it is used. */
  public synchronized void invalidate() {
    checked.clear();
    listings.clear();
    identities.clear();
    nearestProjects.clear();
    projects.clear();
  }

  /** Reads these files again even if their size and time look the same. */
  public synchronized void invalidate(Set<Path> changed) {
    invalidate();
    Set<Path> stale = changed.stream().map(this::identity).collect(Collectors.toSet());
    files.replaceAll(
        (key, entry) ->
            stale.contains(key.identity()) ? new Entry(entry.path(), null, entry.file()) : entry);
  }

  @Override
  public synchronized Path identity(Path path) {
    Path identity = identities.get(path);
    if (identity == null) {
      try {
        identity = path.toRealPath();
      } catch (IOException notSavedYet) {
        Path folder = path.getParent();
        identity = folder == null ? path : identity(folder).resolve(path.getFileName());
      }
      identities.put(path, identity);
    }
    return identity;
  }

  @Override
  public synchronized SourceFile read(Path path, Language language) {
    FileKey key = keyOf(path, language);
    Entry known = files.get(key);
    boolean firstUse = checked.add(key);
    if (known != null && !firstUse) {
      return known.file();
    }
    if (known != null && !identity(known.path()).equals(key.identity())) {
      known = null;
    }
    Stamp stamp = stampOf(path);
    if (known != null && stamp != null && stamp.equals(known.stamp())) {
      return known.file();
    }
    Path spelling = known == null ? path : known.path();
    SourceFile file = parse(spelling, language, known == null ? null : known.file().parsed());
    files.put(key, new Entry(spelling, stamp, file));
    return file;
  }

  @Override
  public boolean isOpen(Path path) {
    return false;
  }

  public synchronized boolean hasRead(Path path, Language language) {
    return files.containsKey(keyOf(path, language));
  }

  /** Whether the file was read, and looks unchanged since. */
  public synchronized boolean isFresh(Path path, Language language) {
    Entry known = files.get(keyOf(path, language));
    return known != null && known.stamp() != null && known.stamp().equals(stampOf(path));
  }

  public synchronized boolean hasFilesBelow(Path place) {
    Path real = identity(place);
    return Stream.concat(
            files.entrySet().stream()
                .flatMap(file -> Stream.of(file.getKey().identity(), file.getValue().path())),
            projects.keySet().stream())
        .anyMatch(path -> path.startsWith(place) || path.startsWith(real));
  }

  @Override
  public List<Path> filesIn(Path folder, Language language) {
    return listing(folder, language, false, extension -> SourceFolders.in(folder, extension));
  }

  @Override
  public List<Path> filesBelow(Path root, Language language) {
    return listing(root, language, true, extension -> ProjectSearch.sourcesBelow(root, extension));
  }

  @Override
  public List<Path> filesOf(Project project, Language language) {
    return listing(project.file(), language, true, project::files);
  }

  @Override
  public synchronized Optional<Project> projectAbove(Path source) {
    return nearestProjects.computeIfAbsent(source, Project::nearest).map(this::project);
  }

  public synchronized Project project(Path file) {
    return projects.computeIfAbsent(file, unused -> Project.read(file, names.apply(file)));
  }

  /** Frees the parses that are not among these. */
  public synchronized void retain(Set<Source> used) {
    files
        .values()
        .removeIf(
            entry ->
                entry.file().failure() == null && !used.contains(entry.file().parsed().source()));
  }

  private synchronized List<Path> listing(
      Path place, Language language, boolean deep, Function<String, List<Path>> list) {
    String extension = language.frontend().extension();
    return listings.computeIfAbsent(
        new Listing(place, extension, deep), unused -> distinct(list.apply(extension).stream()));
  }

  private FileKey keyOf(Path path, Language language) {
    return new FileKey(identity(path), language.frontend().id());
  }

  private SourceFile parse(Path path, Language language, @Nullable ParsedFile earlier) {
    String name = names.apply(path);
    Frontend frontend = language.frontend();
    try {
      Decoded decoded = Decoder.read(path, name, encoding);
      String text =
          decoded.charset().equals(StandardCharsets.ISO_8859_1)
              ? decoded.text()
              : asReadBy(language, decoded.text());
      boolean same = earlier != null && earlier.source().text().equals(text);
      return new SourceFile(
          same ? Objects.requireNonNull(earlier) : frontend.parse(new Source(name, path, text)),
          decoded,
          null);
    } catch (UnreadableException e) {
      return new SourceFile(frontend.parse(new Source(name, path, "")), null, e);
    }
  }

  /** A language that reads bytes gets them even if they have been made into text. */
  static String asReadBy(Language language, String text) {
    return language.capability(ByteMode.class).filter(ByteMode::readsBytes).isPresent()
        ? new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
        : text;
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
