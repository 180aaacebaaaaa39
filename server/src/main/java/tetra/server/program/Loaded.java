package tetra.server.program;

import java.util.List;
import tetra.evaluator.Language;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.text.Source;
import tetra.server.project.Silencing;

/**
 * A program read from files.
 *
 * @param named those of its files that the user asked for
 * @param readingProblems what was wrong with files before they reached the parser
 */
public record Loaded(
    Language language, Program program, List<Source> named, List<Diagnostic> readingProblems) {
  /** A program of one text, which sees no file. */
  public static Loaded ofText(Language language, String name, String text) {
    Source source = Source.withoutFile(name, text);
    return new Loaded(language, language.frontend().alone(source), List.of(source), List.of());
  }

  public Snippet snippet(String name, String text) {
    return program.snippet(Source.withoutFile(name, text).whole(), named.get(0));
  }

  /**
   * What keeps it from running. A file that gave no text hides the errors that follow from that.
   */
  public List<Diagnostic> errors() {
    List<Diagnostic> unread = Diagnostic.only(Diagnostic.Severity.ERROR, readingProblems);
    return unread.isEmpty()
        ? Diagnostic.only(Diagnostic.Severity.ERROR, program.diagnostics())
        : unread;
  }

  /** What a run shows first: doubts about encodings, then the errors or else the warnings. */
  public List<Diagnostic> problems() {
    List<Diagnostic> problems = Diagnostic.only(Diagnostic.Severity.WARNING, readingProblems);
    List<Diagnostic> errors = errors();
    problems.addAll(
        errors.isEmpty()
            ? Silencing.unsilenced(
                program, Diagnostic.only(Diagnostic.Severity.WARNING, program.diagnostics()))
            : errors);
    return problems;
  }
}
