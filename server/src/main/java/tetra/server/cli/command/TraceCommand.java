package tetra.server.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tetra.evaluator.host.Host;
import tetra.server.console.Terminal;
import tetra.server.program.LoadedProgram;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.run.ProgramRunner;
import tetra.server.trace.OutputCopy;
import tetra.server.trace.TraceFormat;
import tetra.server.trace.TracedSession;

/** {@code tetra trace}. */
public final class TraceCommand implements Command {
  private static final int MAX_CALLS = 1_000_000;

  @Override
  public List<Option> options() {
    return List.of(
        Option.CALL,
        Option.ARG,
        Option.FORMAT,
        Option.MAX_CALLS,
        Option.SCHEDULE,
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
      throws UsageException, IOException {
    TraceFormat format = format(arguments);
    int maxCalls = maxCalls(arguments);
    LoadedProgram loaded = arguments.program(languages);
    TracedSession session =
        new TracedSession(loaded.language(), loaded.program(), format, maxCalls);
    OutputStream errors = terminal.programErrors();
    OutputCopy output = new OutputCopy(errors);
    Terminal aside = new Terminal(terminal.input(), output, errors, terminal.catalogue());
    Host host = arguments.host(aside).withThreads(1);
    String call = arguments.value(Option.CALL);
    String argument = arguments.value(Option.ARG);
    Interruption interruption = Interruption.cancelling(host.cancellation());
    try {
      ProgramRunner runner = new ProgramRunner(aside, host, unused -> session);
      int status = aside.finish(runner.run(loaded, call, argument));
      List<String> subject = Stream.of(call, argument).filter(Objects::nonNull).toList();

      session.write(
          loaded.named().get(0),
          subject,
          output.printed(),
          terminal.catalogue(),
          terminal.output());
      return status;
    } finally {
      interruption.release();
    }
  }

  private static TraceFormat format(Arguments arguments) throws UsageException {
    String name = Objects.requireNonNullElse(arguments.value(Option.FORMAT), "text");
    return TraceFormat.named(name)
        .orElseThrow(() -> new UsageException("trace.usage.format", name));
  }

  private static int maxCalls(Arguments arguments) throws UsageException {
    String text = arguments.value(Option.MAX_CALLS);
    if (text == null) {
      return TracedSession.DEFAULT_MAX_CALLS;
    }
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > MAX_CALLS) {
      throw new UsageException("trace.usage.max-calls", text, MAX_CALLS);
    }
    return Integer.parseInt(text);
  }
}
