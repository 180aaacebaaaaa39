package tetra.server.cli.command;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Catalogue;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.graph.Drawing;
import tetra.server.graph.FunctionGraph;
import tetra.server.graph.GraphException;
import tetra.server.graph.Measurement;
import tetra.server.program.LoadedProgram;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;

/** {@code tetra graph}. */
public final class GraphCommand implements Command {
  private static final Duration EXAMPLE_TIME = Duration.ofSeconds(1);

  @Override
  public List<Option> options() {
    return List.of(Option.FUNCTION, Option.FORMAT, Option.ARG, Option.TIMEOUT, Option.ENCODING);
  }

  @Override
  public String operand() {
    return "FILE";
  }

  @Override
  public int execute(Arguments arguments, Languages languages, Terminal terminal)
      throws UsageException {
    String name = arguments.value(Option.FUNCTION);
    if (arguments.operands().size() != 1 || name == null) {
      throw new UsageException("cli.usage.graph");
    }
    String format = Objects.requireNonNullElse(arguments.value(Option.FORMAT), "svg");
    if (!format.equals("svg") && !format.equals("dot")) {
      throw new UsageException("cli.usage.graph-format", format);
    }
    String argument = arguments.value(Option.ARG);
    Limits limits =
        argument == null ? arguments.limits(Limits.ofTime(EXAMPLE_TIME)) : arguments.limitsOfEach();
    LoadedProgram loaded = arguments.loader(languages).together(arguments.operands(), null);
    if (!loaded.errors().isEmpty()) {
      terminal.reportSome(loaded.errors());
      return ExitStatus.FAILURE;
    }
    FunctionGraph subject;
    try {
      subject = FunctionGraph.named(name, loaded.program(), loaded.named().get(0));
    } catch (GraphException e) {
      throw new UsageException(e.reason());
    }
    Measurement.Setting setting =
        new Measurement.Setting(loaded.language(), loaded.program(), limits, new Cancellation());
    Drawing drawing =
        argument == null ? subject.inExample(setting) : subject.calledOn(argument, setting);
    Measurement run = drawing.run();
    boolean stopped = argument != null && run != null && !run.isComplete();
    // Of a call that stopped, the values so far are still worth seeing.
    if (run == null || run.outcome().status() != Outcome.Status.REJECTED) {
      Catalogue catalogue = terminal.catalogue();
      terminal.result(format.equals("dot") ? drawing.dot(catalogue) : drawing.svg(catalogue));
    }
    if (stopped && run != null) {
      terminal.reportSome(run.outcome().diagnostics());
    }
    return stopped ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
  }
}
