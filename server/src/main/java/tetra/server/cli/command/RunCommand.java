package tetra.server.cli.command;

import java.util.List;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.host.Host;
import tetra.evaluator.profile.Profile;
import tetra.evaluator.profile.Profiler;
import tetra.parser.model.capability.DataflowProgram;
import tetra.server.console.Terminal;
import tetra.server.graph.ProcessorTable;
import tetra.server.graph.ProfileTable;
import tetra.server.program.LoadedProgram;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.run.ProgramRunner;

/** {@code tetra run}. */
public final class RunCommand implements Command {
  @Override
  public List<Option> options() {
    return List.of(
        Option.CALL,
        Option.ARG,
        Option.SCHEDULE,
        Option.THREADS,
        Option.PROFILE,
        Option.PROCESSORS,
        Option.TIMEOUT,
        Option.ENCODING,
        Option.DATA_ENCODING,
        Option.BYTES,
        Option.TEXTS);
  }

  @Override
  public String operand() {
    return "FILE";
  }

  @Override
  public boolean passesArguments() {
    return true;
  }

  @Override
  public int execute(Arguments arguments, Languages languages, Terminal terminal)
      throws UsageException {
    Host host = arguments.host(terminal);
    LoadedProgram loaded = arguments.program(languages);
    List<Integer> processors = arguments.processors();
    return arguments.has(Option.PROFILE)
        ? profile(loaded, arguments, processors, terminal, host)
        : run(new ProgramRunner(terminal, host), loaded, arguments);
  }

  private static int run(ProgramRunner runner, LoadedProgram loaded, Arguments arguments) {
    return runner.run(loaded, arguments.value(Option.CALL), arguments.value(Option.ARG));
  }

  private static int profile(
      LoadedProgram loaded,
      Arguments arguments,
      List<Integer> processors,
      Terminal terminal,
      Host host)
      throws UsageException {

    Language language = loaded.language();
    if (!loaded.program().has(DataflowProgram.class)) {
      throw new UsageException("graph.profile.unavailable", language.frontend().title());
    }
    Profiler profiler = new Profiler();
    Session session = language.watch(loaded.program(), profiler);
    int status = run(new ProgramRunner(terminal, host, unused -> session), loaded, arguments);
    Profile profile = profiler.profile();
    if (profile.total().work() > 0) {
      terminal.say(ProfileTable.text(profile, terminal.catalogue()));
      if (!processors.isEmpty()) {
        ProcessorTable table =
            new ProcessorTable(
                loaded, arguments.value(Option.CALL), arguments.value(Option.ARG), host);
        terminal.say(table.text(processors, terminal.catalogue()));
      }
    }
    return status;
  }
}
