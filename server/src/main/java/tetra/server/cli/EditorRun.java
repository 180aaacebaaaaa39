package tetra.server.cli;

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
import tetra.evaluator.Limits;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.server.project.Languages;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.RunRequest;
import tetra.server.workspace.Uris;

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
    Analysis file = request.analysis(Languages.all()).orElse(null);
    if (file == null) {
      terminal.error(Message.of("file.missing", Uris.fileName(request.uri())));
      return ExitStatus.USAGE;
    }
    Loaded loaded = new Loaded(file.language(), file.program(), List.of(file.source()), List.of());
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
