package tetra.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import tetra.evaluator.Host;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Program;
import tetra.parser.text.Source;
import tetra.server.debug.Debuggee;
import tetra.server.debug.Launch;

/** Runs files for the debugger just as {@code tetra run} and {@code tetra eval} do. */
final class DebuggedFiles implements Debuggee {
  private final Loaded loaded;
  private final Launch launch;
  private final Catalogue catalogue;
  private final Path folder;

  DebuggedFiles(Loaded loaded, Launch launch, Catalogue catalogue) throws UsageException {
    this.loaded = loaded;
    this.launch = launch;
    this.catalogue = catalogue;
    String chosen = launch.folder();
    Path beside = Objects.requireNonNull(NativeText.path(launch.files().get(0)).getParent());
    folder = chosen == null ? beside : NativeText.path(chosen);
    if (!Files.isDirectory(folder)) {
      throw new UsageException("debug.launch.folder", NativeText.fullName(folder));
    }
  }

  @Override
  public Language language() {
    return loaded.language();
  }

  @Override
  public Program program() {
    return loaded.program();
  }

  @Override
  public boolean hasErrors() {
    return !loaded.errors().isEmpty();
  }

  @Override
  public Optional<Source> sourceAt(String fileName) {
    return program().sources().stream().filter(source -> isAt(source, fileName)).findFirst();
  }

  private static boolean isAt(Source source, String fileName) {
    try {
      Path path = source.path();
      return path != null && Files.isSameFile(path, NativeText.path(fileName));
    } catch (IOException | UsageException noSuchFile) {
      return false;
    }
  }

  @Override
  public String fileNameOf(Path file) {
    return NativeText.fullName(file);
  }

  @Override
  public int run(
      Supplier<Session> session, InputStream input, OutputStream output, OutputStream errors) {
    Terminal terminal = new Terminal(input, output, errors, catalogue);
    int threads = Runtime.getRuntime().availableProcessors();
    Host host = terminal.hostApart(threads, launch.arguments(), folder);
    ProgramRunner runner = new ProgramRunner(terminal, host, unused -> session.get());
    String expression = launch.expression();
    int status = ExitStatus.FAILURE;
    try {
      status =
          expression == null
              ? runner.run(loaded, launch.call(), launch.argument())
              : runner.evaluate(loaded, List.of(expression));
    } catch (RuntimeException | VirtualMachineError fault) {
      terminal.fault(fault);
    }
    return terminal.finish(status);
  }
}
