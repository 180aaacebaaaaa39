package tetra.server.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tetra.evaluator.Language;
import tetra.parser.model.Linking;
import tetra.parser.model.ModuleFile;
import tetra.parser.model.ParsedFile;
import tetra.server.project.Project;
import tetra.server.project.SourceFolders;

/**
 * Decides which files form a program, for the command line, the editor and the debugger. Use it
 * from one thread.
 */
public final class ProgramAssembler {
  private final SourceFiles files;
  private final IncludePolicy includes;
  private final Map<List<Object>, Boolean> wholeProjects = new HashMap<>();
  private ModuleIndex index;

  public ProgramAssembler(SourceFiles files, IncludePolicy includes) {
    this.files = files;
    this.includes = includes;
    index = new ModuleIndex(files, UnaryOperator.identity());
  }

  /** Call it when any file may have changed. */
  public void invalidate() {
    wholeProjects.clear();
    index = new ModuleIndex(files, UnaryOperator.identity());
  }

  /**
   * The project whose files of this language form one program with the file. There is none if
   * several of them have an entry point: then each takes only the modules that it needs.
   */
  public Optional<Project> wholeProjectOf(Path file, Language language) {
    return files.projectOf(file, language).filter(project -> isOneProgram(project, language));
  }

  public boolean isOneProgram(Project project, Language language) {
    return language.frontend().linking().joinsFiles()
        && wholeProjects.computeIfAbsent(
            List.of(project, language.frontend().id()),
            unused ->
                files.filesOf(project, language).stream()
                        .map(path -> files.read(path, language).parsed())
                        .flatMap(file -> file.capability(ModuleFile.class).stream())
                        .filter(ModuleFile::hasEntryPoint)
                        .count()
                    <= 1);
  }

  /** The given files and the rest of their projects, each once, in the order of linking. */
  List<Path> members(List<Path> given, Language language) {
    if (given.size() == 1 && files.projectAbove(given.get(0)).isEmpty()) {
      return given;
    }
    List<Path> ofProjects =
        given.stream()
            .flatMap(file -> wholeProjectOf(file, language).stream())
            .distinct()
            .flatMap(project -> files.filesOf(project, language).stream())
            .toList();
    if (language.frontend().linking() == Linking.GIVEN_ORDER) {
      return files.distinct(Stream.concat(given.stream(), ofProjects.stream()));
    }
    // The project's spelling comes first, so that the order does not depend on what was typed.
    return files.distinct(Stream.concat(ofProjects.stream(), given.stream())).stream()
        .sorted(SourceFolders.PATH_ORDER)
        .toList();
  }

  /**
   * Links texts that have no file with what {@link #members} gave. A file that gave no text counts
   * as empty.
   */
  LinkedProgram link(List<ParsedFile> untitled, List<Path> members, Language language) {
    List<ParsedFile> parsed = new ArrayList<>(untitled);
    members.forEach(path -> parsed.add(files.read(path, language).parsed()));
    boolean alone =
        parsed.size() == 1
            && members.stream().allMatch(path -> files.projectOf(path, language).isEmpty());
    return link(parsed, alone, language);
  }

  /** The one program of a project, without the files that cannot be read. */
  public LinkedProgram ofProject(Project project, Language language) {
    List<ParsedFile> parsed =
        files.filesOf(project, language).stream()
            .flatMap(path -> files.read(path, language).ifReadable().stream())
            .toList();
    return link(parsed, false, language);
  }

  /** The program of a file that is no part of a whole project. It need not be on disk. */
  public LinkedProgram ofFile(ParsedFile file, Language language) {
    Path path = file.source().path();
    return link(List.of(file), path == null || files.projectOf(path, language).isEmpty(), language);
  }

  LinkedProgram link(List<ParsedFile> members, boolean standsAlone, Language language) {
    return new LinkedProgram(language, members, standsAlone, index, includes);
  }
}
