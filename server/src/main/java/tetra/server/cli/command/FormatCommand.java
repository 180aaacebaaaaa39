package tetra.server.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import tetra.evaluator.Language;
import tetra.parser.format.Formatter;
import tetra.parser.message.Message;
import tetra.parser.model.Frontend;
import tetra.parser.model.ParsedFile;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.server.console.DiagnosticText;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.program.NativeText;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.source.StoredFile;
import tetra.server.source.UnreadableException;

/** {@code tetra fmt}. A file that cannot be formatted does not hold up the others. */
public final class FormatCommand implements Command {
  private enum Result {
    IN_STYLE(ExitStatus.SUCCESS),
    FORMATTED(ExitStatus.SUCCESS),
    OUT_OF_STYLE(ExitStatus.FAILURE),
    FAULTY(ExitStatus.FAILURE),
    INACCESSIBLE(ExitStatus.USAGE);

    final int status;

    Result(int status) {
      this.status = status;
    }
  }

  @Override
  public List<Option> options() {
    return List.of(Option.CHECK, Option.ENCODING);
  }

  @Override
  public String operand() {
    return "PATH";
  }

  @Override
  public int execute(Arguments arguments, Languages languages, Terminal terminal)
      throws UsageException {
    SkippedPaths.report(arguments.operands(), languages, terminal);
    List<Result> results = new ArrayList<>();
    for (Map.Entry<Path, Language> file :
        arguments.loader(languages).files(arguments.operands()).entrySet()) {
      results.add(format(file.getKey(), file.getValue().frontend(), arguments, terminal));
    }
    boolean check = arguments.has(Option.CHECK);
    int changed = Collections.frequency(results, check ? Result.OUT_OF_STYLE : Result.FORMATTED);
    int skipped = results.size() - changed - Collections.frequency(results, Result.IN_STYLE);
    terminal.say(
        Message.of(
            check ? "format.summary.check" : "format.summary.done",
            results.size(),
            changed,
            skipped));
    return results.stream().mapToInt(result -> result.status).max().orElse(ExitStatus.SUCCESS);
  }

  private static Result format(Path path, Frontend frontend, Arguments arguments, Terminal terminal)
      throws UsageException {
    String name = NativeText.name(path);
    StoredFile stored;
    try {
      stored = new StoredFile(path, name, arguments.encoding());
    } catch (UnreadableException e) {
      terminal.report(e.diagnostic(name, path));
      return e.inContent() ? Result.FAULTY : Result.INACCESSIBLE;
    }
    ParsedFile file = frontend.parse(new Source(name, path, stored.text()));
    if (!file.syntaxErrors().isEmpty()) {
      terminal.reportSome(file.syntaxErrors());
      terminal.error(Message.of("format.kept.syntax", name));
      return Result.FAULTY;
    }
    List<Edit> edits = Formatter.edits(frontend, file);
    if (edits.isEmpty()) {
      return Result.IN_STYLE;
    }
    if (arguments.has(Option.CHECK)) {
      terminal.result(DiagnosticText.harmless(name));
      return Result.OUT_OF_STYLE;
    }
    StoredFile.Outcome outcome = stored.replace(Edit.applied(file.source().whole(), edits));
    if (outcome == StoredFile.Outcome.WRITTEN) {
      terminal.result(DiagnosticText.harmless(name));
      return Result.FORMATTED;
    }
    terminal.error(Message.of(reason(outcome), name));
    return switch (outcome) {
      case UNFAITHFUL, TOO_LARGE -> Result.FAULTY;
      default -> Result.INACCESSIBLE;
    };
  }

  private static String reason(StoredFile.Outcome outcome) {
    return switch (outcome) {
      case READ_ONLY -> "format.kept.read-only";
      case UNFAITHFUL -> "format.kept.encoding";
      case TOO_LARGE -> "format.kept.too-large";
      case CHANGED_MEANWHILE -> "format.kept.changed";
      default -> "format.kept.unwritable";
    };
  }
}
