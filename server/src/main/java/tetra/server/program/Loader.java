package tetra.server.program;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.ByteMode;
import tetra.evaluator.Language;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Frontend;
import tetra.parser.model.SizeLimit;
import tetra.parser.text.Source;
import tetra.server.project.Languages;
import tetra.server.project.Project;
import tetra.server.project.SourceFolders;
import tetra.server.source.Decoded;
import tetra.server.source.UnreadableException;

/**
 * Turns the names that a user gives into programs, which the {@link ProgramAssembler} puts
 * together.
 */
public final class Loader {
  /** Files that the user named, and that are in one program. */
  private record Group(Language language, List<Path> files) {}

  private final Languages languages;
  private final boolean inBytes;
  private final DiskFiles disk;
  private final EditorFiles texts;
  private final ProgramAssembler assembler;

  /**
   * Reads files from the disk, except those that the editor's texts stand in for.
   *
   * @param encoding null to detect it
   */
  public Loader(
      Languages languages, @Nullable Charset encoding, boolean inBytes, List<EditorText> open) {
    this.languages = languages;
    this.inBytes = inBytes;
    disk = new DiskFiles(inBytes ? StandardCharsets.ISO_8859_1 : encoding, NativeText::name);
    texts = new EditorFiles(disk);
    assembler = new ProgramAssembler(texts, IncludePolicy.anywhere());
    for (EditorText text : open) {
      String name = Uris.path(text.uri()).map(NativeText::name).orElse(Uris.fileName(text.uri()));
      languages
          .byId(text.languageId())
          .or(() -> languages.byFileName(text.uri()))
          .map(language -> variantOf(language).orElse(language))
          .map(
              language ->
                  new Document(
                      text.uri(), name, language, DiskFiles.asReadBy(language, text.text()), 0))
          .ifPresent(texts::put);
    }
  }

  /**
   * Joins files, the rest of their projects and the modules that they need into one program. A name
   * is a path, a {@code file:} URI, or the URI of an editor's text.
   *
   * @param chosen null to go by the extension
   */
  public LoadedProgram together(List<String> names, @Nullable Language chosen)
      throws UsageException {
    List<Path> paths = new ArrayList<>();
    Set<Document> untitled = new LinkedHashSet<>();
    for (String name : names) {
      Document document = texts.document(name).orElse(null);
      if (document != null && document.path() == null) {
        untitled.add(document);
        continue;
      }
      Path path = existing(name);
      if (Files.isDirectory(path)) {
        throw new UsageException("file.unreadable.folder", name);
      }
      paths.add(path);
    }
    Language language = chosen != null ? chosen : languageOf(names.get(0));
    Frontend frontend = language.frontend();
    for (String name : names) {
      Language own = chosen != null ? knownLanguageOf(name).orElse(chosen) : languageOf(name);
      if (!own.frontend().id().equals(frontend.id())) {
        throw new UsageException("cli.path.mixed", name, frontend.title());
      }
    }
    List<Path> files = texts.distinct(paths.stream());
    if (files.size() + untitled.size() > 1 && !frontend.linking().joinsFiles()) {
      throw new UsageException("cli.path.alone", frontend.title());
    }
    Language variant =
        variantOf(language)
            .orElseThrow(() -> new UsageException("cli.usage.bytes", frontend.title()));
    return load(variant, List.copyOf(untitled), files);
  }

  /** A program of no files, against which texts that have none can be linked. */
  public LinkedProgram empty(Language language) {
    return assembler.link(List.of(), false, language);
  }

  /** Takes each file at or below the paths alone, or in its project. */
  public List<LoadedProgram> each(List<String> names) throws UsageException {
    if (names.isEmpty()) {
      throw new UsageException("cli.usage.no-path");
    }
    List<Path> files = new ArrayList<>();
    List<LoadedProgram> programs = new ArrayList<>();
    for (String name : names) {
      Path path = existing(name);
      List<Diagnostic> wrong = problemsOfProjectFile(path);
      if (wrong.isEmpty()) {
        files.addAll(sourcesAt(path, name));
      } else {
        programs.add(
            new LoadedProgram(
                languages.principal(), empty(languages.principal()), List.of(), wrong));
      }
    }
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    for (Path file : texts.distinct(files.stream())) {
      Language language = languageOf(NativeText.name(file));
      Path owner = assembler.wholeProjectOf(file, language).map(Project::file).orElse(file);
      groups
          .computeIfAbsent(
              List.of(language, texts.identity(owner)),
              unused -> new Group(language, new ArrayList<>()))
          .files()
          .add(file);
    }
    for (Group group : groups.values()) {
      programs.add(load(group.language(), List.of(), group.files()));
    }
    return programs;
  }

  /** The files at or below the paths, neither read nor joined. */
  public Map<Path, Language> files(List<String> names) throws UsageException {
    if (names.isEmpty()) {
      throw new UsageException("cli.usage.no-path");
    }
    List<Path> found = new ArrayList<>();
    for (String name : names) {
      Path path = existing(name);
      List<Diagnostic> wrong = problemsOfProjectFile(path);
      if (!wrong.isEmpty()) {
        throw new UsageException(wrong.get(0).message());
      }
      found.addAll(sourcesAt(path, name));
    }
    Map<Path, Language> files = new LinkedHashMap<>();
    for (Path file : texts.distinct(found.stream())) {
      files.put(file, languageOf(NativeText.name(file)));
    }
    return files;
  }

  private List<Diagnostic> problemsOfProjectFile(Path path) {
    return path.endsWith(Project.FILE_NAME) ? disk.project(path).diagnostics() : List.of();
  }

  private List<Path> sourcesAt(Path path, String name) throws UsageException {
    boolean isFolder = Files.isDirectory(path);
    if (!isFolder && !path.endsWith(Project.FILE_NAME)) {
      return List.of(path);
    }
    List<Path> files = isFolder ? SourceFolders.below(path) : disk.project(path).files("");
    List<Path> sources =
        files.stream().filter(file -> languages.byFileName(file.toString()).isPresent()).toList();
    if (sources.isEmpty()) {
      throw new UsageException(
          "cli.path.no-sources", name, languages.describe(Frontend::extension));
    }
    return sources;
  }

  private LoadedProgram load(Language language, List<Document> untitled, List<Path> given)
      throws UsageException {
    List<Source> named = new ArrayList<>();
    Set<Diagnostic> problems = new LinkedHashSet<>();
    untitled.forEach(document -> named.add(document.parsed().source()));
    for (Path path : given) {
      named.add(texts.read(path, language).parsed().source());
      if (language.frontend().linking().joinsFiles()) {
        // A wrong project file matches nothing, but may have been meant for this file.
        texts.projectAbove(path).ifPresent(project -> problems.addAll(project.diagnostics()));
      }
    }
    List<Path> members = assembler.members(given, language);
    for (Path path : members) {
      SourceFile file = texts.read(path, language);
      UnreadableException failure = file.failure();
      if (failure != null && !failure.inContent()) {
        throw new UsageException(failure.reason());
      }
      file.problem().ifPresent(problems::add);
    }
    LinkedProgram linked =
        assembler.link(untitled.stream().map(Document::parsed).toList(), members, language);
    for (Source source : linked.program().sources()) {
      Path path = source.path();
      Decoded decoded = path == null ? null : texts.read(path, language).decoded();
      if (decoded != null && (decoded.doubtful() || decoded.broken())) {
        decoded.doubtIn(linked.program().model(source)).ifPresent(problems::add);
      }
    }
    for (Document document : texts.documents()) {
      if (document.isTooLong()
          && linked.program().sources().stream().anyMatch(document::isSourceOf)) {
        problems.add(SizeLimit.tooLargeError(document.parsed().source()));
      }
    }
    return new LoadedProgram(language, linked, named, List.copyOf(problems));
  }

  private Optional<Language> variantOf(Language language) {
    return inBytes
        ? language.capability(ByteMode.class).map(ByteMode::inBytes)
        : Optional.of(language);
  }

  private Optional<Language> knownLanguageOf(String name) {
    return texts
        .document(name)
        .or(() -> pathOf(name).flatMap(texts::document))
        .flatMap(document -> languages.byId(document.language().frontend().id()))
        .or(() -> languages.byFileName(name))
        .or(() -> languages.refusing(name));
  }

  private Language languageOf(String name) throws UsageException {
    Optional<Language> language = knownLanguageOf(name);
    if (language.isEmpty()) {
      throw new UsageException("cli.path.extension", name, languages.describe(Frontend::extension));
    }
    return language.get();
  }

  private static Optional<Path> pathOf(String name) {
    try {
      Optional<Path> ofUri = Uris.path(name);
      return ofUri.isPresent() ? ofUri : Optional.of(NativeText.path(name));
    } catch (UsageException invalid) {
      return Optional.empty();
    }
  }

  private Path existing(String name) throws UsageException {
    Path path = pathOf(name).orElseThrow(() -> new UsageException("cli.path.invalid", name));
    if (!Files.exists(path) && !texts.isOpen(path)) {
      throw new UsageException("file.missing", name);
    }
    return path;
  }
}
