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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tetra.evaluator.Language;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Linking;
import tetra.parser.model.ModuleFile;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.text.FileNames;
import tetra.parser.text.Source;
import tetra.server.program.DiskFiles;
import tetra.server.program.Document;
import tetra.server.program.EditorFiles;
import tetra.server.program.IncludePolicy;
import tetra.server.program.LinkedProgram;
import tetra.server.program.ProgramAssembler;
import tetra.server.program.SearchRoot;
import tetra.server.program.Uris;
import tetra.server.project.Languages;
import tetra.server.project.Project;
import tetra.server.project.SilencingComments;

/**
 * The editor's documents and the programs that they are part of. A change costs nothing until
 * something is asked; then only the programs that depend on it are linked again. Use it from one
 * thread. What it returns may go to any.
 */
public final class Workspace {
  private final Languages languages;
  private final DiskFiles disk = new DiskFiles(null, path -> Uris.fileName(Uris.of(path)));
  private final EditorFiles texts = new EditorFiles(disk);
  private final Set<Path> folders = new ConcurrentSkipListSet<>();
  private final ProgramAssembler assembler =
      new ProgramAssembler(texts, IncludePolicy.within(folders));
  private final LibraryCopies libraries = new LibraryCopies();
  private final Set<Path> projectFiles = new TreeSet<>();
  private final Map<ProgramKey, Analysed> programs = new HashMap<>();

  /** The programs that were found current since the last change. */
  private final Set<ProgramKey> current = new HashSet<>();

  private final Set<ProgramKey> usedSinceSweep = new HashSet<>();

  /** The owner is the URI of a project file, or of a file that stands alone. */
  private record ProgramKey(String owner, Language language) {}

  /** A program, and the views of its files that were asked for, by URI. */
  private record Analysed(LinkedProgram linked, Map<String, Analysis> analyses) {}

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
    changed();
  }

  public void close(Document document) {
    texts.remove(document);
    diskMayHaveChanged();
  }

  /** Not every editor watches files, and none watches outside its folders. */
  public void diskMayHaveChanged() {
    disk.invalidate();
    changed();
  }

  /** Files or folders were created, changed or deleted. */
  public void changedOnDisk(Set<Path> paths) {
    addProjects(paths.stream().filter(path -> path.endsWith(Project.FILE_NAME)).toList());
    disk.invalidate(paths);
    changed();
  }

  /** Has the problems of these projects reported even while none of their files is open. */
  public void addProjects(List<Path> files) {
    projectFiles.addAll(files);
  }

  public void addFolders(List<Path> added) {
    folders.addAll(added);
    changed();
  }

  public void removeFolder(Path folder) {
    folders.remove(folder);
    changed();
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
    if (!disk.isFresh(path, language)) {
      diskMayHaveChanged();
    }
    return parsed(path, language).map(file -> analysis(uri, file, language));
  }

  /** The open files, those of the projects, and those below the editor's folders. */
  public List<Analysis> everything() {
    return languages.list().stream()
        .flatMap(language -> known(language, List.of(), folders).stream())
        .toList();
  }

  /** A file's path from the editor's folder, since several files may have one name. */
  public String nameOf(Source source) {
    Path path = source.path();
    if (path == null) {
      return source.name();
    }
    return folders.stream()
        .filter(path::startsWith)
        .findFirst()
        .map(folder -> FileNames.describe(path, folder))
        .orElse(path.toString());
  }

  /** The file, and one from each other program whose meaning may depend on these sources. */
  public List<Analysis> dependents(Analysis file, Set<Source> sources) {
    Map<Program, Analysis> found = new LinkedHashMap<>(Map.of(file.program(), file));
    for (Analysis other : around(file, sources)) {
      if (!found.containsKey(other.program())
          && linked(other).dependencies().stream().anyMatch(sources::contains)) {
        found.put(other.program(), other);
      }
    }
    return List.copyOf(found.values());
  }

  /** Every file of the same language that might use what these sources define. */
  public List<Analysis> around(Analysis file, Set<Source> sources) {
    List<Path> paths =
        sources.stream().flatMap(source -> Stream.ofNullable(source.path())).toList();
    Set<Path> roots = new LinkedHashSet<>();
    if (file.parsed().has(ModuleFile.class)) {
      roots.addAll(folders);
      paths.forEach(path -> SearchRoot.of(path).ifPresent(root -> roots.add(root.folder())));
    } else if (file.language().frontend().linking() == Linking.INCLUDES) {
      roots.addAll(folders);
    }
    return known(file.language(), paths, roots);
  }

  /** The file's program as it would be with some sources in other versions. Nothing changes. */
  public Program linkWithEdits(Analysis file, Map<Source, ParsedFile> versions) {
    return linked(file).linkWithEdits(versions);
  }

  /** The open files, those of projects, those beside some files, and those below some folders. */
  private List<Analysis> known(Language language, List<Path> beside, Set<Path> roots) {
    List<Path> paths = new ArrayList<>();
    for (Path file : beside) {
      paths.addAll(disk.filesIn(Objects.requireNonNull(file.getParent()), language));
    }
    projects().forEach(project -> paths.addAll(disk.filesOf(project, language)));
    roots.forEach(root -> paths.addAll(disk.filesBelow(root, language)));
    List<Analysis> known = new ArrayList<>();
    for (Document document : documents()) {
      if (document.language().equals(language)) {
        known.add(analysis(document));
      }
    }
    for (Path path : disk.distinct(paths.stream())) {
      if (texts.document(path).isEmpty()) {
        parsed(path, language)
            .ifPresent(file -> known.add(analysis(Uris.of(path), file, language)));
      }
    }
    return known;
  }

  private Optional<ParsedFile> parsed(Path path, Language language) {
    return texts.read(path, language).ifReadable();
  }

  private Analysis analysis(String uri, ParsedFile file, Language language) {
    Analysed analysed = programOf(uri, file, language);
    LinkedProgram linked = analysed.linked();
    Program program = linked.program();
    return analysed
        .analyses()
        .computeIfAbsent(
            uri,
            unused ->
                new Analysis(
                    uri, language, program, file, program.model(file.source()), linked.members()));
  }

  private LinkedProgram linked(Analysis file) {
    return programOf(file.uri(), file.parsed(), file.language()).linked();
  }

  private Analysed programOf(String uri, ParsedFile file, Language language) {
    return Uris.path(uri)
        .flatMap(path -> assembler.wholeProjectOf(path, language))
        .map(project -> programOf(project, language))
        .filter(program -> program.linked().members().contains(file.source()))
        .orElseGet(
            () -> program(new ProgramKey(uri, language), () -> assembler.ofFile(file, language)));
  }

  /** Whether it is the copy of a shipped library that {@link #uriOf} made for reading. */
  public boolean isLibraryCopy(Source source) {
    return libraries.contains(source.path());
  }

  /** The editor's own spelling if the source is open. A shipped library gets a read-only file. */
  public String uriOf(Source source) {
    Path path = source.isBundled() ? libraries.of(source).orElse(null) : source.path();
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
        for (Path path : disk.filesOf(project, language)) {
          if (texts.document(path).isEmpty() && !disk.hasRead(path, language)) {
            tasks.add(() -> texts.read(path, language));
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
    programs.values().forEach(program -> used.addAll(program.linked().dependencies()));
    disk.retain(used);
  }

  private List<Diagnostic> problemsOf(Project project) {
    List<Diagnostic> problems = new ArrayList<>(project.diagnostics());
    for (Language language : languages.list()) {
      List<Path> files = disk.filesOf(project, language);
      files.forEach(path -> texts.read(path, language).problem().ifPresent(problems::add));
      if (!files.isEmpty() && assembler.isOneProgram(project, language)) {
        problems.addAll(problemsOf(programOf(project, language).linked().program()));
        continue;
      }
      for (Path path : files) {
        for (ParsedFile file : parsed(path, language).stream().toList()) {
          ProgramKey key = new ProgramKey(uriOf(file.source()), language);
          problems.addAll(
              problemsOf(program(key, () -> assembler.ofFile(file, language)).linked().program()));
        }
      }
    }
    return problems;
  }

  private static List<Diagnostic> problemsOf(Program program) {
    return SilencingComments.unsilenced(program, program.diagnostics());
  }

  private List<Project> projects() {
    projectFiles.removeIf(file -> !Files.isRegularFile(file));
    Stream<Project> ofDocuments =
        documents().stream()
            .flatMap(document -> Stream.ofNullable(document.path()))
            .flatMap(path -> disk.projectAbove(path).stream());
    Stream<Path> all = Stream.concat(ofDocuments.map(Project::file), projectFiles.stream());
    return disk.distinct(all).stream().map(disk::project).toList();
  }

  private Analysed programOf(Project project, Language language) {
    ProgramKey key = new ProgramKey(Uris.of(project.file()), language);
    return program(key, () -> assembler.ofProject(project, language));
  }

  private Analysed program(ProgramKey key, Supplier<LinkedProgram> assembly) {
    usedSinceSweep.add(key);
    Analysed program = programs.get(key);
    if (program == null || !current.contains(key)) {
      LinkedProgram fresh = assembly.get();
      if (program == null || !program.linked().canReplace(fresh)) {
        program = new Analysed(fresh, new HashMap<>());
        programs.put(key, program);
      }
      current.add(key);
    }
    return program;
  }

  private void changed() {
    current.clear();
    assembler.invalidate();
  }
}
