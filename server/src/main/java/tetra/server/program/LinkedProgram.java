package tetra.server.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.parser.model.FileResolver;
import tetra.parser.model.FoundModules;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.text.Source;

/**
 * A program with the answers that it got about other files. It is current for as long as it has the
 * same members and modules, and would get the same answers.
 */
public final class LinkedProgram implements FileResolver {
  private final Language language;
  private final List<ParsedFile> members;
  private final List<Source> memberSources;
  private final boolean standsAlone;
  private final SourceFiles files;
  private final IncludePolicy includes;
  private final UnaryOperator<ParsedFile> version;
  private final FoundModules modules;
  private final Map<Path, List<ParsedFile>> folders = new ConcurrentHashMap<>();
  private final Map<Path, Optional<ParsedFile>> named = new ConcurrentHashMap<>();
  private List<ModuleIndex.Modules> examined;
  private @Nullable Program program;

  LinkedProgram(
      Language language,
      List<ParsedFile> members,
      boolean standsAlone,
      ModuleIndex index,
      IncludePolicy includes) {
    this.language = language;
    this.members = members;
    this.memberSources = sources(members.stream());
    this.standsAlone = standsAlone;
    this.files = index.files();
    this.includes = includes;
    this.version = index.version();
    ModuleSearch search = new ModuleSearch(index, language, this);
    modules = search.complete(members);
    examined = search.examined();
  }

  public Program program() {
    if (program == null) {
      program = language.frontend().link(members, this);
    }
    return program;
  }

  /** The files that were given or that the project lists, without any that were found for them. */
  public List<Source> members() {
    return memberSources;
  }

  /** Assembles the same members again, with some files in other versions. */
  public Program linkWithEdits(Map<Source, ParsedFile> versions) {
    UnaryOperator<ParsedFile> edited = file -> versions.getOrDefault(file.source(), file);
    List<ParsedFile> others = members.stream().map(edited).toList();
    return new LinkedProgram(
            language, others, standsAlone, new ModuleIndex(files, edited), includes)
        .program();
  }

  /** Links the members with other text for one of them. Text with no file is linked by itself. */
  public Program relink(Source edited) {
    ParsedFile parsed = language.frontend().parse(edited);
    Path path = edited.path();
    if (path == null) {
      return new LinkedProgram(
              language, List.of(parsed), standsAlone, new ModuleIndex(files, version), includes)
          .program();
    }
    return linkWithEdits(
        memberSources.stream()
            .filter(source -> path.equals(source.path()))
            .collect(Collectors.toMap(source -> source, source -> parsed)));
  }

  /** Whether it can stay in place of one that has just been assembled, and so spare the linking. */
  public boolean canReplace(LinkedProgram fresh) {
    if (!memberSources.equals(fresh.memberSources)
        || standsAlone != fresh.standsAlone
        || !modules.equals(fresh.modules)) {
      return false;
    }
    // Files that were passed over may have changed without changing the result.
    examined = fresh.examined;
    fresh.named.forEach(named::putIfAbsent);
    return List.copyOf(folders.keySet()).stream()
            .allMatch(folder -> inFolder(folder).equals(fresh.inFolder(folder)))
        && List.copyOf(named.keySet()).stream()
            .allMatch(path -> fileAt(path).equals(fresh.fileAt(path)));
  }

  /** Every source that the program has seen. */
  public List<Source> dependencies() {
    return sources(
        Stream.of(
                members.stream(),
                examined.stream().<ParsedFile>flatMap(place -> place.all().stream()),
                folders.values().stream().flatMap(List::stream),
                named.values().stream().flatMap(Optional::stream))
            .flatMap(seen -> seen));
  }

  @Override
  public boolean standsAlone() {
    return standsAlone;
  }

  @Override
  public FoundModules modules() {
    return modules;
  }

  @Override
  public List<ParsedFile> siblingsOf(Source source) {
    Path path = source.path();
    Path folder = path == null ? null : path.getParent();
    if (path == null || folder == null) {
      return List.of();
    }
    Path own = files.identity(path);
    return inFolder(folder).stream()
        .filter(file -> !own.equals(files.identity(Objects.requireNonNull(file.source().path()))))
        .toList();
  }

  @Override
  public Optional<String> compiledSiblingWith(Source source, String extension, String word) {
    return Optional.ofNullable(source.path())
        .map(Path::getParent)
        .flatMap(
            folder ->
                CompiledModules.holding(folder, extension, language.frontend().extension(), word));
  }

  @Override
  public Optional<ParsedFile> fileAt(Path path) {
    return named.computeIfAbsent(
        path.toAbsolutePath().normalize(),
        file ->
            files.isOpen(file) || includes.covers(file, memberSources)
                ? read(file)
                : Optional.empty());
  }

  private Optional<ParsedFile> read(Path path) {
    return files.read(path, language).ifReadable().map(version);
  }

  private List<ParsedFile> inFolder(Path folder) {
    return folders.computeIfAbsent(
        folder,
        unused ->
            files.filesIn(folder, language).stream().flatMap(path -> read(path).stream()).toList());
  }

  private static List<Source> sources(Stream<ParsedFile> files) {
    return files.map(ParsedFile::source).toList();
  }
}
