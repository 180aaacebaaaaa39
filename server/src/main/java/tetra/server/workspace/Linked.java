package tetra.server.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.model.Surroundings;
import tetra.parser.text.Source;

/**
 * A program with the answers that it got about other files. It is current for as long as it has the
 * same members and would get the same answers.
 */
final class Linked implements Surroundings {
  private final Language language;
  private final List<Source> members;
  private final boolean standsAlone;
  private final Texts texts;
  private final Reach reach;
  private final Map<Path, List<ParsedFile>> folders = new ConcurrentHashMap<>();
  private final Map<Path, Optional<ParsedFile>> named = new ConcurrentHashMap<>();
  private final Map<String, Analysis> analyses = new HashMap<>();
  private final List<ParsedFile> files;
  private @Nullable Program program;

  Linked(Language language, List<ParsedFile> files, boolean standsAlone, Texts texts, Reach reach) {
    this.language = language;
    this.files = files;
    this.members = sources(files.stream());
    this.standsAlone = standsAlone;
    this.texts = texts;
    this.reach = reach;
  }

  Program program() {
    if (program == null) {
      program = language.frontend().link(files, this);
    }
    return program;
  }

  boolean has(Source source) {
    return members.contains(source);
  }

  Analysis analysis(String uri, ParsedFile file) {
    return analyses.computeIfAbsent(
        uri,
        unused ->
            new Analysis(uri, language, program(), file, program().model(file.source()), members));
  }

  /** Links the same members in the same surroundings, with some files in other versions. */
  Program supposing(Map<Source, ParsedFile> versions) {
    UnaryOperator<ParsedFile> version = file -> versions.getOrDefault(file.source(), file);
    Surroundings surroundings =
        new Surroundings() {
          @Override
          public boolean standsAlone() {
            return standsAlone;
          }

          @Override
          public List<ParsedFile> siblingsOf(Source source) {
            return Linked.this.siblingsOf(source).stream().map(version).toList();
          }

          @Override
          public Optional<ParsedFile> fileAt(Path path) {
            return Linked.this.fileAt(path).map(version);
          }
        };
    return language.frontend().link(files.stream().map(version).toList(), surroundings);
  }

  boolean isCurrent(List<ParsedFile> currentFiles) {
    if (!members.equals(sources(currentFiles.stream()))) {
      return false;
    }
    List<Path> askedFolders = List.copyOf(folders.keySet());
    List<Path> askedFiles = List.copyOf(named.keySet());
    Stream<ParsedFile> then =
        Stream.concat(
            askedFolders.stream().flatMap(folder -> inFolder(folder).stream()),
            askedFiles.stream().flatMap(path -> fileAt(path).stream()));
    Stream<ParsedFile> now =
        Stream.concat(
            askedFolders.stream().flatMap(folder -> texts.parsedIn(folder, language).stream()),
            askedFiles.stream().flatMap(path -> read(path).stream()));
    return sources(then).equals(sources(now));
  }

  /** Every source that the program has seen. */
  List<Source> dependencies() {
    Stream<ParsedFile> asked =
        Stream.concat(
            folders.values().stream().flatMap(List::stream),
            named.values().stream().flatMap(Optional::stream));
    return sources(Stream.concat(files.stream(), asked));
  }

  @Override
  public boolean standsAlone() {
    return standsAlone;
  }

  @Override
  public List<ParsedFile> siblingsOf(Source source) {
    Path path = source.path();
    Path folder = path == null ? null : path.getParent();
    if (folder == null) {
      return List.of();
    }
    return inFolder(folder).stream()
        .filter(file -> !Objects.equals(file.source().path(), path))
        .toList();
  }

  @Override
  public Optional<ParsedFile> fileAt(Path path) {
    return named.computeIfAbsent(path.toAbsolutePath().normalize(), this::read);
  }

  private Optional<ParsedFile> read(Path path) {
    return texts.document(path).isPresent() || reach.covers(path, members)
        ? texts.parsed(path, language)
        : Optional.empty();
  }

  private List<ParsedFile> inFolder(Path folder) {
    return folders.computeIfAbsent(folder, unused -> texts.parsedIn(folder, language));
  }

  private static List<Source> sources(Stream<ParsedFile> files) {
    return files.map(ParsedFile::source).toList();
  }
}
