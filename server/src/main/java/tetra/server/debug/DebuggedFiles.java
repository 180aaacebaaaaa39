package tetra.server.debug;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.host.Host;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Program;
import tetra.parser.model.Schedule;
import tetra.parser.text.Source;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.program.LoadedProgram;
import tetra.server.program.Loader;
import tetra.server.program.NativeText;
import tetra.server.program.ScheduleChoice;
import tetra.server.program.Uris;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.run.Hosts;
import tetra.server.run.ProgramRunner;

/** Runs files for the debugger just as {@code tetra run} and {@code tetra eval} do. */
public final class DebuggedFiles implements Debuggee {
  private final LoadedProgram loaded;
  private final Launch launch;
  private final Catalogue catalogue;
  private final Path folder;

  /** Throws {@link RefusedException} if a file or the folder cannot be used. */
  public static Debuggee load(
      Launch launch, Languages languages, @Nullable Charset encoding, Catalogue catalogue) {
    try {
      Loader loader = new Loader(languages, encoding, false, launch.texts());
      Schedule schedule = ScheduleChoice.named(launch.schedule());
      return new DebuggedFiles(
          loader.together(launch.files(), null).under(schedule), launch, catalogue);
    } catch (UsageException e) {
      throw new RefusedException(e.reason());
    }
  }

  private DebuggedFiles(LoadedProgram loaded, Launch launch, Catalogue catalogue)
      throws UsageException {
    this.loaded = loaded;
    this.launch = launch;
    this.catalogue = catalogue;
    String chosen = launch.folder();
    Path first = loaded.named().get(0).path();
    folder =
        chosen == null && first != null
            ? Objects.requireNonNull(first.getParent())
            : NativeText.path(Objects.requireNonNullElse(chosen, "."));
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

  private boolean isAt(Source source, String fileName) {
    Path path = source.path();
    if (path == null) {
      return addressOf(source).filter(fileName::equals).isPresent();
    }
    try {
      Optional<Path> ofUri = Uris.path(fileName);
      return Files.isSameFile(path, ofUri.isPresent() ? ofUri.get() : NativeText.path(fileName));
    } catch (IOException | UsageException noSuchFile) {
      return false;
    }
  }

  @Override
  public Optional<String> addressOf(Source source) {
    Path path = source.path();
    if (path != null) {
      return Optional.of(NativeText.fullName(path));
    }
    return launch.files().stream()
        .filter(
            name -> loaded.named().contains(source) && Uris.fileName(name).equals(source.name()))
        .findFirst();
  }

  @Override
  public int run(
      Supplier<Session> session, InputStream input, OutputStream output, OutputStream errors) {
    Terminal terminal = new Terminal(input, output, errors, catalogue);
    int threads = Runtime.getRuntime().availableProcessors();
    Host host = Hosts.apart(terminal, threads, launch.arguments(), folder);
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
