package tetra.server.run;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tetra.evaluator.limit.Limits;
import tetra.parser.message.Catalogue;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.program.LoadedProgram;
import tetra.server.program.Loader;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;

/**
 * The process in which the language server runs a program. It reads one {@link RunRequest}, does as
 * {@code tetra run} or {@code tetra eval} would, and ends at once if its input does. Its argument
 * is the locale of messages.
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
    ProgramRunner runner =
        new ProgramRunner(
            terminal, Limits.NONE, Runtime.getRuntime().availableProcessors(), List.of());
    return request.expression() == null
        ? runner.run(loaded, request.call(), request.argument())
        : runner.evaluate(loaded, List.of(request.expression()));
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
