package tetra.server.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tetra.evaluator.Language;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Frontend;
import tetra.parser.model.Linking;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.text.Source;
import tetra.server.program.Document;
import tetra.server.program.Uris;
import tetra.server.project.Languages;
import tetra.server.project.Project;
import tetra.server.project.Silencing;

/**
 * The editor's documents and the programs that they are part of. A change costs nothing until
 * something is asked; then only the programs that depend on it are linked again. Use it from one
 * thread. What it returns may go to any.
 */
public final class Workspace {
  private final Languages languages;
  private final Disk disk = new Disk();
  private final Texts texts = new Texts(disk);
  private final Set<Path> folders = new ConcurrentSkipListSet<>();
  private final Reach reach = new Reach(folders);
  private final Set<Path> projectFiles = new TreeSet<>();
  private final Map<ProgramKey, Linked> programs = new HashMap<>();

  /** The programs that were found current since the last change. */
  private final Set<ProgramKey> current = new HashSet<>();

  private final Set<ProgramKey> usedSinceSweep = new HashSet<>();

  /** The owner is the URI of a project file, or of a file that stands alone. */
  private record ProgramKey(String owner, Language language) {}

  public Workspace(Languages languages) {
    this.languages = languages;
  }

  /** Text in a language that is known neither by its id nor by its file name is ignored. */
  public void open(String uri, String languageId, String text, int version) {
    languages
        .byId(languageId)
        .or(() -> languages.byFileName(uri))
        .ifPresent(language -> texts.put(new Document(uri, language, text, version)));
    diskMayHaveChanged();
  }

  public void edit(Document document, String text, int version) {
    document.replace(text, version);
    texts.put(document);
    current.clear();
  }

  public void close(Document document) {
    texts.remove(document);
    diskMayHaveChanged();
  }

  /** Not every editor watches files, and none watches outside its folders. */
  public void diskMayHaveChanged() {
    disk.doubt();
    current.clear();
  }

  /** Files or folders were created, changed or deleted. */
  public void changedOnDisk(Set<Path> paths) {
    addProjects(paths.stream().filter(path -> path.endsWith(Project.FILE_NAME)).toList());
    disk.doubt(paths);
    current.clear();
  }

  /** Has the problems of these projects reported even while none of their files is open. */
  public void addProjects(List<Path> files) {
    projectFiles.addAll(files);
  }

  public void addFolders(List<Path> added) {
    folders.addAll(added);
    current.clear();
  }

  public void removeFolder(Path folder) {
    folders.remove(folder);
    current.clear();
    projectFiles.removeIf(file -> file.startsWith(folder));
  }

  /** Whether anything that is open or was read lies at this path or below it. */
  public boolean hasFilesBelow(Path place) {
    return disk.hasFilesBelow(place)
        || documents().stream()
            .flatMap(document -> Stream.ofNullable(document.path()))
            .anyMatch(path -> path.startsWith(place));
  }

  public Optional<Document> document(String uri) {
    return texts.document(uri);
  }

  /** The most recently edited first. */
  public List<Document> documents() {
    return texts.documents();
  }

  public Analysis analysis(Document document) {
    return analysis(document.uri(), document.parsed(), document.language());
  }

  /** Empty if the file is neither open nor readable as one of the languages. */
  public Optional<Analysis> analysis(String uri) {
    Optional<Document> document = texts.document(uri);
    if (document.isPresent()) {
      return document.map(this::analysis);
    }
    Path path = Uris.path(uri).orElse(null);
    Language language = languages.byFileName(uri).orElse(null);
    if (path == null || language == null) {
      return Optional.empty();
    }
    if (!disk.isFresh(path, language.frontend())) {
      diskMayHaveChanged();
    }
    return texts.parsed(path, language).map(file -> analysis(uri, file, language));
  }

  /** The open files, those of the projects, and those below the editor's folders. */
  public List<Analysis> everything() {
    return languages.list().stream()
        .flatMap(language -> known(language, List.of(), folders).stream())
        .toList();
  }

  /** The file, and one from each other program whose meaning may depend on these sources. */
  public List<Analysis> dependents(Analysis file, Set<Source> sources) {
    List<Path> nearby =
        sources.stream()
            .flatMap(source -> Stream.ofNullable(source.path()))
            .flatMap(path -> Stream.ofNullable(path.getParent()))
            .toList();
    Map<Program, Analysis> found = new LinkedHashMap<>(Map.of(file.program(), file));
    Set<Path> roots = file.language().frontend().linking() == Linking.INCLUDES ? folders : Set.of();
    for (Analysis other : known(file.language(), nearby, roots)) {
      if (!found.containsKey(other.program())
          && linked(other).dependencies().stream().anyMatch(sources::contains)) {
        found.put(other.program(), other);
      }
    }
    return List.copyOf(found.values());
  }

  /** The file's program as it would be with some sources in other versions. Nothing changes. */
  public Program supposing(Analysis file, Map<Source, ParsedFile> versions) {
    return linked(file).supposing(versions);
  }

  private List<Analysis> known(Language language, List<Path> nearby, Set<Path> roots) {
    String extension = language.frontend().extension();
    Set<Path> paths = new LinkedHashSet<>();
    nearby.forEach(folder -> paths.addAll(disk.filesIn(folder, extension)));
    projects().forEach(project -> paths.addAll(filesOf(project, language)));
    for (Path folder : roots) {
      disk.sourcesBelow(folder, languages).stream()
          .filter(path -> languages.byFileName(path.toString()).equals(Optional.of(language)))
          .forEach(paths::add);
    }
    List<Analysis> known = new ArrayList<>();
    for (Document document : documents()) {
      if (document.language().equals(language)) {
        known.add(analysis(document));
      }
    }
    for (Path path : paths) {
      if (texts.document(path).isEmpty()) {
        texts
            .parsed(path, language)
            .ifPresent(file -> known.add(analysis(Uris.of(path), file, language)));
      }
    }
    return known;
  }

  private Analysis analysis(String uri, ParsedFile file, Language language) {
    return linked(uri, file, language).analysis(uri, file);
  }

  private Linked linked(Analysis file) {
    return linked(file.uri(), file.parsed(), file.language());
  }

  private Linked linked(String uri, ParsedFile file, Language language) {
    Path path = file.source().path();
    Optional<Project> project =
        path == null || !language.frontend().linking().joinsFiles()
            ? Optional.empty()
            : disk.projectAbove(path).filter(nearest -> nearest.matches(path));
    return project
        .map(found -> linked(found, language))
        .filter(linked -> linked.has(file.source()))
        .orElseGet(() -> linked(new ProgramKey(uri, language), () -> List.of(file), true));
  }

  /** The editor's own spelling if the source is open. */
  public String uriOf(Source source) {
    Path path = source.path();
    if (path != null) {
      return texts.document(path).map(Document::uri).orElseGet(() -> Uris.of(path));
    }
    return documents().stream()
        .filter(document -> document.isSourceOf(source))
        .map(Document::uri)
        .findFirst()
        .orElse(source.name());
  }

  /** A task for each project file that is yet to be parsed, to be run a few at a time. */
  public List<Runnable> indexing() {
    List<Runnable> tasks = new ArrayList<>();
    for (Project project : projects()) {
      for (Language language : languages.list()) {
        for (Path path : filesOf(project, language)) {
          if (texts.document(path).isEmpty() && !disk.hasRead(path, language.frontend())) {
            tasks.add(() -> texts.parsed(path, language));
          }
        }
      }
    }
    return tasks;
  }

  /** The problems of the project files and of their sources that are not open, by URI. */
  public Map<String, List<Diagnostic>> problemsOfClosedFiles() {
    Map<Source, List<Diagnostic>> bySource = new LinkedHashMap<>();
    for (Project project : projects()) {
      for (Diagnostic problem : problemsOf(project)) {
        bySource.computeIfAbsent(problem.location().source(), s -> new ArrayList<>()).add(problem);
      }
    }
    Map<String, List<Diagnostic>> byUri = new LinkedHashMap<>();
    bySource.forEach(
        (source, found) -> byUri.putIfAbsent(uriOf(source), found.stream().distinct().toList()));
    documents().forEach(document -> byUri.remove(document.uri()));
    return byUri;
  }

  /** Frees the programs and parses that nothing has asked for since the last sweep. */
  public void sweep() {
    programs.keySet().retainAll(usedSinceSweep);
    usedSinceSweep.clear();
    Set<Source> used = new HashSet<>();
    programs.values().forEach(linked -> used.addAll(linked.dependencies()));
    disk.retain(used);
  }

  private List<Diagnostic> problemsOf(Project project) {
    List<Diagnostic> problems = new ArrayList<>(project.diagnostics());
    for (Language language : languages.list()) {
      Frontend frontend = language.frontend();
      List<Path> files = filesOf(project, language);
      for (Path path : files) {
        if (texts.document(path).isEmpty()) {
          disk.problem(path, frontend).ifPresent(problems::add);
        }
      }
      if (frontend.linking().joinsFiles() && !files.isEmpty()) {
        problems.addAll(problemsOf(linked(project, language).program()));
        continue;
      }
      for (Path path : files) {
        for (ParsedFile file : texts.parsed(path, language).stream().toList()) {
          ProgramKey key = new ProgramKey(uriOf(file.source()), language);
          problems.addAll(problemsOf(linked(key, () -> List.of(file), true).program()));
        }
      }
    }
    return problems;
  }

  private static List<Diagnostic> problemsOf(Program program) {
    return Silencing.unsilenced(program, program.diagnostics());
  }

  private List<Project> projects() {
    projectFiles.removeIf(file -> !Files.isRegularFile(file));
    Stream<Project> ofDocuments =
        documents().stream()
            .flatMap(document -> Stream.ofNullable(document.path()))
            .flatMap(path -> disk.projectAbove(path).stream());
    return Stream.concat(ofDocuments, projectFiles.stream().map(disk::project)).distinct().toList();
  }

  private List<Path> filesOf(Project project, Language language) {
    return disk.filesOf(project, language.frontend().extension());
  }

  private Linked linked(Project project, Language language) {
    Predicate<Path> belongs =
        path -> project.matches(path) && disk.projectAbove(path).equals(Optional.of(project));
    return linked(
        new ProgramKey(Uris.of(project.file()), language),
        () -> texts.parsed(filesOf(project, language), belongs, language),
        false);
  }

  private Linked linked(ProgramKey key, Supplier<List<ParsedFile>> members, boolean standsAlone) {
    usedSinceSweep.add(key);
    Linked linked = programs.get(key);
    if (linked == null || !current.contains(key)) {
      List<ParsedFile> files = members.get();
      if (linked == null || !linked.isCurrent(files)) {
        linked = new Linked(key.language(), files, standsAlone, texts, reach);
        programs.put(key, linked);
      }
      current.add(key);
    }
    return linked;
  }
}
