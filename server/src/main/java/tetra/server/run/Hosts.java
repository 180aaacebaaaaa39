package tetra.server.run;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Host;
import tetra.evaluator.Limits;
import tetra.evaluator.World;
import tetra.server.console.Terminal;

/** Makes hosts whose effects are real. Their evaluation stops if nobody reads the output. */
public final class Hosts {
  private Hosts() {}

  public static Host of(Terminal terminal, Limits limits, int threads, List<String> arguments) {
    return of(terminal, limits, threads, arguments, terminal.input());
  }

  /** For a program that shares the input with a prompt. */
  public static Host of(
      Terminal terminal, Limits limits, int threads, List<String> arguments, InputStream shared) {
    return host(terminal, limits, threads, arguments, shared, null);
  }

  /** For a program that shares the process with a debugger. See {@link RealWorld}. */
  public static Host apart(Terminal terminal, int threads, List<String> arguments, Path ownFolder) {
    return host(terminal, Limits.NONE, threads, arguments, terminal.input(), ownFolder);
  }

  private static Host host(
      Terminal terminal,
      Limits limits,
      int threads,
      List<String> arguments,
      InputStream from,
      @Nullable Path ownFolder) {
    World world =
        new RealWorld(
            terminal.programOutput(),
            terminal.programErrors(),
            new PatientInput(terminal.programInput(from)),
            arguments,
            ownFolder);
    return new Host(world, limits, terminal.cancellation(), threads, null);
  }
}
