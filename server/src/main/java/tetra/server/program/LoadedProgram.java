package tetra.server.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.model.Schedule;
import tetra.parser.model.Snippet;
import tetra.parser.text.Source;
import tetra.server.project.SilencingComments;

/**
 * A program read from files.
 *
 * @param named those of its files that the user asked for
 * @param readingProblems what was wrong with files before they reached the parser
 */
public record LoadedProgram(
    Language language, LinkedProgram linked, List<Source> named, List<Diagnostic> readingProblems) {
  /** A program of one text, which sees no file. */
  public static LoadedProgram ofText(Language language, String name, String text) {
    Source source = Source.withoutFile(name, text);
    // It has no folder and may include nothing, so the disk is never asked.
    LinkedProgram linked =
        new ProgramAssembler(new DiskFiles(null, Path::toString), IncludePolicy.within(Set.of()))
            .link(List.of(language.frontend().parse(source)), false, language);
    return new LoadedProgram(language, linked, List.of(source), List.of());
  }

  /** The same, to be run under a schedule. Null leaves the choice to the program's comment. */
  public LoadedProgram under(@Nullable Schedule schedule) throws UsageException {
    return new LoadedProgram(
        ScheduleChoice.apply(language, schedule), linked, named, readingProblems);
  }

  public Program program() {
    return linked.program();
  }

  /** The modules that were found for it, in the order of finding. */
  public List<Source> addedModules() {
    return linked.modules().added().stream().map(ParsedFile::source).toList();
  }

  public Snippet snippet(String name, String text) {
    return program().snippet(Source.withoutFile(name, text).whole(), named.get(0));
  }

  /**
   * What keeps it from running. A file that gave no text hides the errors that follow from that.
   */
  public List<Diagnostic> errors() {
    List<Diagnostic> unread = Diagnostic.only(Diagnostic.Severity.ERROR, readingProblems);
    return unread.isEmpty()
        ? Diagnostic.only(Diagnostic.Severity.ERROR, program().diagnostics())
        : unread;
  }

  /** What a run shows first: doubts about encodings, then the errors or else the warnings. */
  public List<Diagnostic> problems() {
    List<Diagnostic> problems = Diagnostic.only(Diagnostic.Severity.WARNING, readingProblems);
    List<Diagnostic> errors = errors();
    problems.addAll(
        errors.isEmpty()
            ? SilencingComments.unsilenced(
                program(), Diagnostic.only(Diagnostic.Severity.WARNING, program().diagnostics()))
            : errors);
    return problems;
  }
}
