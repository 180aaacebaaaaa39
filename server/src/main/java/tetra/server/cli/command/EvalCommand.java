package tetra.server.cli.command;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import tetra.evaluator.Language;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.program.LoadedProgram;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.run.ProgramRunner;

/** {@code tetra eval}. */
public final class EvalCommand implements Command {
  @Override
  public List<Option> options() {
    return List.of(
        Option.LANG,
        Option.LOAD,
        Option.JSONL,
        Option.SCHEDULE,
        Option.THREADS,
        Option.TIMEOUT,
        Option.ENCODING,
        Option.DATA_ENCODING,
        Option.TEXTS);
  }

  @Override
  public String operand() {
    return "EXPR";
  }

  @Override
  public int execute(Arguments arguments, Languages languages, Terminal terminal)
      throws UsageException, IOException {
    Language chosen = arguments.language(languages);
    Language language = chosen != null ? chosen : languages.principal();
    if (arguments.has(Option.JSONL)) {
      if (arguments.has(Option.LOAD) || !arguments.operands().isEmpty()) {
        throw new UsageException("cli.usage.jsonl-alone");
      }
      Charset named =
          arguments.charset(
              arguments.has(Option.DATA_ENCODING) ? Option.DATA_ENCODING : Option.ENCODING);
      new JsonLines(
              languages,
              language,
              arguments.limitsOfEach(),
              arguments.threads(),
              arguments.schedule())
          .serve(terminal, named);
      return ExitStatus.SUCCESS;
    }
    if (arguments.operands().isEmpty()) {
      throw new UsageException("cli.usage.no-expression");
    }
    ProgramRunner runner = new ProgramRunner(terminal, arguments.host(terminal));
    LoadedProgram loaded =
        arguments.has(Option.LOAD)
            ? arguments.loader(languages).together(arguments.values(Option.LOAD), chosen)
            : LoadedProgram.ofText(language, "<prelude>", "");
    return runner.evaluate(loaded.under(arguments.schedule()), arguments.operands());
  }
}
