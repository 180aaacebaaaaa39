package tetra.server.cli.command;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.DiagnosticTag;
import tetra.parser.message.Message;
import tetra.parser.model.Program;
import tetra.parser.text.Source;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.program.LoadedProgram;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.project.SilencingComments;
import tetra.server.reply.Reply;

/** {@code tetra check}. */
public final class CheckCommand implements Command {
  @Override
  public List<Option> options() {
    return List.of(Option.FORMAT, Option.ENCODING);
  }

  @Override
  public String operand() {
    return "PATH";
  }

  @Override
  public int execute(Arguments arguments, Languages languages, Terminal terminal)
      throws UsageException {
    String format = Objects.requireNonNullElse(arguments.value(Option.FORMAT), "text");
    if (!format.equals("text") && !format.equals("json")) {
      throw new UsageException("cli.usage.format", format);
    }
    Set<Diagnostic> found = new LinkedHashSet<>();
    SkippedPaths.report(arguments.operands(), languages, terminal);
    int files = 0;
    for (LoadedProgram loaded : arguments.loader(languages).each(arguments.operands())) {
      found.addAll(loaded.readingProblems());
      for (Source source : loaded.named()) {
        Program program = loaded.program();
        found.addAll(SilencingComments.unsilenced(program, program.model(source).diagnostics()));
      }
      // Errors elsewhere in the program would keep these files from running too.
      found.addAll(loaded.errors());
      files += loaded.named().size();
    }
    found.removeIf(each -> each.has(DiagnosticTag.REPEATED));
    List<Diagnostic> diagnostics = List.copyOf(found);
    int errors = Diagnostic.only(Diagnostic.Severity.ERROR, diagnostics).size();
    if (format.equals("json")) {
      terminal.result(Reply.toJson(diagnostics, terminal.catalogue()).toString());
    } else {
      diagnostics.stream().filter(each -> !isOnlyFaded(each)).forEach(terminal::report);
      terminal.result(
          Message.of(
              "cli.summary.check",
              files,
              errors,
              Diagnostic.only(Diagnostic.Severity.WARNING, diagnostics).size()));
    }
    return errors == 0 ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  /** An editor fades such a name and lists no problem. Only JSON has it here. */
  private static boolean isOnlyFaded(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.HINT
        && diagnostic.has(DiagnosticTag.UNUSED);
  }
}
