package tetra.server.program;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.ByteMode;
import tetra.evaluator.Language;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Linking;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.model.Surroundings;
import tetra.parser.text.Source;
import tetra.server.project.Decoded;
import tetra.server.project.Decoder;
import tetra.server.project.SourceFolders;
import tetra.server.project.UnreadableException;

/** The source files of one language on disk, each read and parsed once. */
public final class DiskFiles {
  /** A file that gave no text counts as empty, and has a failure. */
  private record Entry(
      ParsedFile parsed, @Nullable Decoded decoded, @Nullable UnreadableException failure) {}

  private final Language language;
  private final @Nullable Charset encoding;
  private final Map<Path, Entry> entries = new HashMap<>();
  private final Map<Path, List<Path>> folders = new HashMap<>();
  private List<ParsedFile> lastFiles = List.of();
  private Neighbours lastNeighbours = new Neighbours(false);

  public DiskFiles(Language language, @Nullable Charset encoding) {
    this(language, encoding, List.of());
  }

  public DiskFiles(Language language, @Nullable Charset encoding, List<EditorText> texts) {
    this.language = language;
    this.encoding = encoding;
    for (EditorText text : texts) {
      Path path = Uris.path(text.uri()).orElse(null);
      if (path != null && text.languageId().equals(language.frontend().id())) {
        Source source =
            new Source(NativeText.name(path), path, Decoder.withoutFinalCtrlZ(text.text()));
        entries.put(path, new Entry(language.frontend().parse(source), null, null));
      }
    }
  }

  /**
   * Links the files that the user named with the files of their projects.
   *
   * @param projectProblems what is wrong with the project files above them
   */
  public Loaded link(List<Path> named, List<Path> projectFiles, List<Diagnostic> projectProblems)
      throws UsageException {
    Set<Path> paths =
        language.frontend().linking() == Linking.GIVEN_ORDER
            ? new LinkedHashSet<>()
            : new TreeSet<>(SourceFolders.PATH_ORDER);
    paths.addAll(named);
    paths.addAll(projectFiles);
    List<ParsedFile> files = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>(projectProblems);
    for (Path path : paths) {
      Entry entry = entry(path);
      UnreadableException failure = entry.failure();
      if (failure != null && !failure.inContent()) {
        throw new UsageException(failure.reason());
      }
      if (failure != null) {
        problems.add(failure.diagnostic(entry.parsed().source().name(), path));
      }
      files.add(entry.parsed());
    }
    lastFiles = files;
    lastNeighbours = new Neighbours(paths.size() == 1 && projectFiles.isEmpty());
    Program program = language.frontend().link(files, lastNeighbours);
    for (Source source : program.sources()) {
      Path path = source.path();
      Decoded decoded = path == null ? null : entry(path).decoded();
      if (decoded != null && (decoded.doubtful() || decoded.broken())) {
        decoded.doubtIn(program.model(source)).ifPresent(problems::add);
      }
    }
    List<Source> sources = new ArrayList<>();
    for (Path path : named) {
      sources.add(entry(path).parsed().source());
    }
    return new Loaded(language, program, sources, problems);
  }

  /** Links the last files again with other text for one of them. Text with no file stands alone. */
  public Program relink(Source edited) {
    ParsedFile parsed = language.frontend().parse(edited);
    Path path = edited.path();
    List<ParsedFile> files =
        path == null
            ? List.of(parsed)
            : lastFiles.stream()
                .map(file -> path.equals(file.source().path()) ? parsed : file)
                .toList();
    return language.frontend().link(files, lastNeighbours);
  }

  private Entry entry(Path path) {
    Entry entry = entries.get(path);
    if (entry == null) {
      String name = NativeText.name(path);
      try {
        Decoded decoded = Decoder.read(path, name, encoding);
        entry =
            new Entry(
                language.frontend().parse(new Source(name, path, textOf(decoded))), decoded, null);
      } catch (UnreadableException e) {
        entry = new Entry(language.frontend().parse(new Source(name, path, "")), null, e);
      }
      entries.put(path, entry);
    }
    return entry;
  }

  /** A language that reads bytes gets them even if a byte-order mark has made text of them. */
  private String textOf(Decoded decoded) {
    return language.capability(ByteMode.class).filter(ByteMode::readsBytes).isPresent()
            && !decoded.charset().equals(StandardCharsets.ISO_8859_1)
        ? new String(decoded.text().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
        : decoded.text();
  }

  private final class Neighbours implements Surroundings {
    private final boolean alone;

    Neighbours(boolean alone) {
      this.alone = alone;
    }

    @Override
    public boolean standsAlone() {
      return alone;
    }

    @Override
    public List<ParsedFile> siblingsOf(Source source) {
      Path path = source.path();
      Path folder = path == null ? null : path.getParent();
      if (folder == null) {
        return List.of();
      }
      return folders
          .computeIfAbsent(folder, key -> SourceFolders.in(key, language.frontend().extension()))
          .stream()
          .filter(sibling -> !sibling.equals(path))
          .flatMap(sibling -> fileAt(sibling).stream())
          .toList();
    }

    @Override
    public Optional<ParsedFile> fileAt(Path path) {
      Entry entry = entry(path.toAbsolutePath().normalize());
      return entry.failure() == null ? Optional.of(entry.parsed()) : Optional.empty();
    }
  }
}
