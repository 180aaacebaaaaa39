package tetra.server.program;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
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
import tetra.server.project.Languages;
import tetra.server.project.Project;
import tetra.server.project.SourceFolders;

/** Decides which files form which programs. */
public final class Loader {
  /** Files that the user named, and the project that joins them, if any. */
  private record Group(Language language, @Nullable Project project, List<Path> files) {}

  private final Languages languages;
  private final @Nullable Charset encoding;
  private final boolean inBytes;
  private final List<EditorText> texts;
  private final Map<Language, DiskFiles> disks = new HashMap<>();
  private final Map<Path, Project> projects = new HashMap<>();

  /**
   * Reads files from the disk, except those that the texts stand in for.
   *
   * @param encoding null to detect it
   */
  public Loader(
      Languages languages, @Nullable Charset encoding, boolean inBytes, List<EditorText> texts) {
    this.languages = languages;
    this.inBytes = inBytes;
    this.encoding = inBytes ? StandardCharsets.ISO_8859_1 : encoding;
    this.texts = texts;
  }

  /**
   * Joins files, and the rest of their projects, into one program.
   *
   * @param chosen null to go by the extension
   */
  public Loaded together(List<String> names, @Nullable Language chosen) throws UsageException {
    for (EditorText text : texts) {
      if (text.uri().equals(names.get(0)) && Uris.path(text.uri()).isEmpty()) {
        return Loaded.ofText(languageOf(text.uri()), Uris.fileName(text.uri()), text.text());
      }
    }
    Set<Path> files = new LinkedHashSet<>();
    for (String name : names) {
      Path path = existing(name);
      if (Files.isDirectory(path)) {
        throw new UsageException("file.unreadable.folder", name);
      }
      files.add(path);
    }
    Language language = chosen != null ? chosen : languageOf(names.get(0));
    Frontend frontend = language.frontend();
    for (String name : names) {
      Language own = chosen != null ? languages.byFileName(name).orElse(chosen) : languageOf(name);
      if (!own.equals(language)) {
        throw new UsageException("cli.path.mixed", name, frontend.title());
      }
    }
    if (files.size() > 1 && !frontend.linking().joinsFiles()) {
      throw new UsageException("cli.path.alone", frontend.title());
    }
    Set<Project> joined = new LinkedHashSet<>();
    for (Path file : files) {
      Project project = projectOf(file, language);
      if (project != null) {
        joined.add(project);
      }
    }
    Optional<Language> variant =
        inBytes
            ? language.capability(ByteMode.class).map(ByteMode::inBytes)
            : Optional.of(language);
    if (variant.isEmpty()) {
      throw new UsageException("cli.usage.bytes", frontend.title());
    }
    return link(variant.get(), List.copyOf(files), joined);
  }

  /** Takes each file at or below the paths alone, or in its project. */
  public List<Loaded> each(List<String> names) throws UsageException {
    if (names.isEmpty()) {
      throw new UsageException("cli.usage.no-path");
    }
    Set<Path> files = new LinkedHashSet<>();
    List<Loaded> programs = new ArrayList<>();
    for (String name : names) {
      Path path = existing(name);
      boolean isProject = path.endsWith(Project.FILE_NAME);
      if (isProject && !project(path).diagnostics().isEmpty()) {
        programs.add(link(languages.principal(), List.of(), Set.of(project(path))));
      } else {
        files.addAll(isProject || Files.isDirectory(path) ? sourcesIn(path, name) : List.of(path));
      }
    }
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    for (Path file : files) {
      Language language = languageOf(NativeText.name(file));
      Project project = projectOf(file, language);
      List<Object> key =
          List.of(language, project != null && project.matches(file) ? project : file);
      groups
          .computeIfAbsent(key, unused -> new Group(language, project, new ArrayList<>()))
          .files()
          .add(file);
    }
    for (Group group : groups.values()) {
      Project project = group.project();
      programs.add(
          link(group.language(), group.files(), project == null ? Set.of() : Set.of(project)));
    }
    return programs;
  }

  /** The files at or below the paths, neither read nor joined. */
  public Map<Path, Language> files(List<String> names) throws UsageException {
    if (names.isEmpty()) {
      throw new UsageException("cli.usage.no-path");
    }
    Map<Path, Language> files = new LinkedHashMap<>();
    for (String name : names) {
      Path path = existing(name);
      boolean isProject = path.endsWith(Project.FILE_NAME);
      if (isProject && !project(path).diagnostics().isEmpty()) {
        throw new UsageException(project(path).diagnostics().get(0).message());
      }
      for (Path file :
          isProject || Files.isDirectory(path) ? sourcesIn(path, name) : List.of(path)) {
        files.put(file, languageOf(NativeText.name(file)));
      }
    }
    return files;
  }

  private List<Path> sourcesIn(Path folderOrProject, String name) throws UsageException {
    List<Path> files =
        Files.isDirectory(folderOrProject)
            ? SourceFolders.below(folderOrProject)
            : project(folderOrProject).files("");
    List<Path> sources =
        files.stream().filter(file -> languages.byFileName(file.toString()).isPresent()).toList();
    if (sources.isEmpty()) {
      throw new UsageException(
          "cli.path.no-sources", name, languages.describe(Frontend::extension));
    }
    return sources;
  }

  private Loaded link(Language language, List<Path> named, Set<Project> joined)
      throws UsageException {
    List<Path> projectFiles = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>();
    for (Project project : joined) {
      projectFiles.addAll(project.files(language.frontend().extension()));
      problems.addAll(project.diagnostics());
    }
    return disk(language).link(named, projectFiles, problems);
  }

  public DiskFiles disk(Language language) {
    return disks.computeIfAbsent(language, key -> new DiskFiles(key, encoding, texts));
  }

  /** The project that matches a file, or a wrong one that might have. */
  private @Nullable Project projectOf(Path file, Language language) {
    Optional<Path> nearest =
        language.frontend().linking().joinsFiles() ? Project.nearest(file) : Optional.empty();
    if (nearest.isEmpty()) {
      return null;
    }
    Project project = project(nearest.get());
    return project.matches(file) || !project.diagnostics().isEmpty() ? project : null;
  }

  private Project project(Path file) {
    return projects.computeIfAbsent(file, key -> Project.read(key, NativeText.name(key)));
  }

  private Language languageOf(String name) throws UsageException {
    Optional<Language> language =
        texts.stream()
            .filter(text -> text.uri().equals(name))
            .findFirst()
            .flatMap(text -> languages.byId(text.languageId()))
            .or(() -> languages.byFileName(name));
    if (language.isEmpty()) {
      throw new UsageException("cli.path.extension", name, languages.describe(Frontend::extension));
    }
    return language.get();
  }

  private Path existing(String name) throws UsageException {
    Path path = Uris.path(name).isPresent() ? Uris.path(name).get() : NativeText.path(name);
    if (!Files.exists(path)
        && texts.stream().noneMatch(text -> Uris.path(text.uri()).equals(Optional.of(path)))) {
      throw new UsageException("file.missing", name);
    }
    return path;
  }
}
