package tetra.server.run;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Session;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.replay.ExplainedSession;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Snippet;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.ModularProgram;
import tetra.parser.model.capability.ScriptProgram;
import tetra.parser.text.Source;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.program.LoadedProgram;

/** Runs a program with its effects, and reports on a terminal. Methods return the exit status. */
public final class ProgramRunner {
  private static final int MAX_LISTED_FUNCTIONS = 40;

  private final Terminal terminal;
  private final Host host;
  private final Function<LoadedProgram, Session> sessions;

  public ProgramRunner(Terminal terminal, Limits limits, int threads, List<String> arguments) {
    this(terminal, Hosts.of(terminal, limits, threads, arguments));
  }

  public ProgramRunner(Terminal terminal, Host host) {
    this(terminal, host, loaded -> new ExplainedSession(loaded.language(), loaded.program()));
  }

  public ProgramRunner(Terminal terminal, Host host, Function<LoadedProgram, Session> sessions) {
    this.terminal = terminal;
    this.host = host;
    this.sessions = sessions;
  }

  /** Calls a function, by default the entry point, on an argument, by default the empty one. */
  public int run(LoadedProgram loaded, @Nullable String call, @Nullable String argument) {
    List<String> added = loaded.addedModules().stream().map(Source::name).toList();
    if (!added.isEmpty()) {
      terminal.say(Message.of("cli.added-modules", String.join(", ", added)));
    }
    if (!reportProblems(loaded)) {
      return ExitStatus.FAILURE;
    }
    if (call == null
        && !loaded.program().has(ScriptProgram.class)
        && loaded.program().entryPoint().isEmpty()) {
      terminal.error(noEntryPoint(loaded));
      return ExitStatus.FAILURE;
    }
    Snippet function = call == null ? null : loaded.snippet("<call>", call);
    Snippet given = argument == null ? null : loaded.snippet("<arg>", argument);
    if (!accepts(function) || !accepts(given)) {
      return ExitStatus.FAILURE;
    }
    long start = System.nanoTime();
    return show(sessions.apply(loaded).run(function, given, host), start);
  }

  /** Prints the value of each expression, and stops at the first that gives none. */
  public int evaluate(LoadedProgram loaded, List<String> expressions) {
    if (!reportProblems(loaded)) {
      return ExitStatus.FAILURE;
    }
    Session session = sessions.apply(loaded);
    int status = ExitStatus.SUCCESS;
    for (String expression : expressions) {
      Snippet snippet = loaded.snippet("<expr>", expression);
      if (!accepts(snippet)) {
        return ExitStatus.FAILURE;
      }
      long start = System.nanoTime();
      Outcome outcome = session.evaluate(snippet, host);
      status = Math.max(status, show(outcome, start));
      if (outcome.value() == null) {
        break;
      }
    }
    return status;
  }

  private boolean reportProblems(LoadedProgram loaded) {
    terminal.reportSome(loaded.problems());
    List<Diagnostic> linkErrors =
        loaded
            .program()
            .capability(ModularProgram.class)
            .map(ModularProgram::linkErrors)
            .orElse(List.of());
    terminal.reportSome(loaded.errors().isEmpty() ? linkErrors : List.of());
    return loaded.errors().isEmpty() && linkErrors.isEmpty();
  }

  private boolean accepts(@Nullable Snippet snippet) {
    List<Diagnostic> blockers = snippet == null ? List.of() : snippet.blockingErrors();
    terminal.reportSome(blockers);
    return blockers.isEmpty();
  }

  private static Message noEntryPoint(LoadedProgram loaded) {
    String file = loaded.named().get(0).name();
    List<String> names =
        loaded.program().functions().stream().map(Symbol::name).distinct().toList();
    if (names.isEmpty()) {
      return Message.of("cli.no-entry.empty", file);
    }
    String listed =
        String.join(", ", names.subList(0, Math.min(names.size(), MAX_LISTED_FUNCTIONS)));
    return Message.of(
        "cli.no-entry",
        file,
        new Excerpt(listed, names.size() > MAX_LISTED_FUNCTIONS).marked(),
        names.get(0));
  }

  /** Prints the outcome of an evaluation that began at this {@code nanoTime}. */
  public int show(Outcome outcome, long start) {
    // A closed output cancels the evaluation, which is not worth a message.
    if (!terminal.outputFailed()) {
      terminal.reportSome(outcome.diagnostics());
    }
    Value value = outcome.value();
    boolean whole = value == null || print(value, start);
    if (terminal.outputFailed()) {
      return ExitStatus.FAILURE;
    }
    if (!whole) {
      terminal.result("…");
      terminal.error(
          Message.of(host.cancellation().isRequested() ? "run.cancelled" : "cli.print-timeout"));
      return ExitStatus.FAILURE;
    }
    return outcome.exitStatus();
  }

  /** A value that shares its parts can take far longer to print than it took to compute. */
  private boolean print(Value value, long start) {
    Duration limit = host.limits().time();
    OutputStream guarded =
        new OutputStream() {
          private boolean started;

          @Override
          public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            boolean late = started && limit != null && System.nanoTime() - start > limit.toNanos();
            if (late || host.cancellation().isRequested() || terminal.outputFailed()) {
              throw new IOException("stopped");
            }
            started = true;
            terminal.output().write(bytes, offset, length);
          }
        };
    try {
      Writer writer = new BufferedWriter(new OutputStreamWriter(guarded, StandardCharsets.UTF_8));
      value.printAsResult(writer);
      writer.append('\n').flush();
      return true;
    } catch (IOException stopped) {
      return false;
    }
  }
}
