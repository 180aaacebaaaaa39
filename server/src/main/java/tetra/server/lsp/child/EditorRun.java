package tetra.server.lsp.child;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.program.LoadedProgram;
import tetra.server.program.Loader;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.run.Hosts;
import tetra.server.run.ProgramRunner;
import tetra.server.trace.OutputCopy;
import tetra.server.trace.TraceFormat;
import tetra.server.trace.TracedSession;

/**
 * The process in which the language server runs a program. It reads one {@link RunRequest}, does as
 * {@code tetra run}, {@code eval} or {@code trace} would, and ends at once if its input does. Its
 * argument is the locale of messages.
 */
public final class EditorRun {
  private EditorRun() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader lifeline =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    String line = lifeline.readLine();
    if (line == null) {
      return;
    }
    Thread watch = new Thread(() -> endWith(lifeline), "tetra-lifeline");
    watch.setDaemon(true);
    watch.start();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            new Catalogue());
    terminal.catalogue().prefer(arguments[0]);
    int status = ExitStatus.FAILURE;
    try {
      status = run(RunRequest.fromLine(line), terminal);
    } catch (RuntimeException | VirtualMachineError fault) {
      terminal.fault(fault);
    }
    // An orderly exit would wait for the thread that is reading.
    Runtime.getRuntime().halt(terminal.finish(status));
  }

  private static int run(RunRequest request, Terminal terminal) {
    LoadedProgram loaded;
    try {
      Loader loader = new Loader(Languages.all(), null, false, request.texts());
      loaded = loader.together(List.of(request.uri()), null);
    } catch (UsageException e) {
      terminal.error(e.reason());
      return ExitStatus.USAGE;
    }
    RunRequest.Page page = request.page();
    if (page != null) {
      return trace(loaded, request, page, terminal);
    }
    ProgramRunner runner =
        new ProgramRunner(
            terminal, Limits.NONE, Runtime.getRuntime().availableProcessors(), List.of());
    return request.expression() == null
        ? runner.run(loaded, request.call(), request.argument())
        : runner.evaluate(loaded, List.of(request.expression()));
  }

  /** The program's output goes to the page alone. */
  private static int trace(
      LoadedProgram loaded, RunRequest request, RunRequest.Page page, Terminal terminal) {
    TracedSession session =
        new TracedSession(
            loaded.language(), loaded.program(), TraceFormat.HTML, TracedSession.DEFAULT_MAX_CALLS);
    OutputCopy output = new OutputCopy(OutputStream.nullOutputStream());
    Terminal aside =
        new Terminal(terminal.input(), output, terminal.programErrors(), terminal.catalogue());
    Host host = Hosts.of(aside, Limits.ofTime(Duration.ofMillis(page.millis())), 1, List.of());
    ProgramRunner runner = new ProgramRunner(aside, host, unused -> session);
    int status = aside.finish(runner.run(loaded, request.call(), request.argument()));
    try (OutputStream out = Files.newOutputStream(Path.of(URI.create(page.uri())))) {
      session.write(loaded.named().get(0), List.of(), output.printed(), terminal.catalogue(), out);
      return status;
    } catch (IOException e) {
      terminal.error(Message.of("trace.unsaved", String.valueOf(e.getMessage())));
      return ExitStatus.FAILURE;
    }
  }

  private static void endWith(Reader lifeline) {
    try {
      lifeline.transferTo(Writer.nullWriter());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Runtime.getRuntime().halt(ExitStatus.FAILURE);
    }
  }
}
