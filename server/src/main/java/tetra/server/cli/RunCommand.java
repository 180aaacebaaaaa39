package tetra.server.cli;

import java.util.List;
import tetra.evaluator.Limits;
import tetra.server.project.Languages;

/** {@code tetra run}. */
final class RunCommand implements Command {
  @Override
  public List<Option> options() {
    return List.of(
        Option.CALL, Option.ARG, Option.THREADS, Option.TIMEOUT, Option.ENCODING, Option.BYTES);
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
    if (arguments.operands().isEmpty()) {
      throw new UsageException("cli.usage.no-file");
    }
    ProgramRunner runner =
        new ProgramRunner(
            terminal, arguments.limits(Limits.NONE), arguments.threads(), arguments.passed());
    Loaded loaded = new Loader(languages, arguments).together(arguments.operands(), null);
    return runner.run(loaded, arguments.value(Option.CALL), arguments.value(Option.ARG));
  }
}
