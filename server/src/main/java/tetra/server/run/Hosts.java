package tetra.server.run;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.host.World;
import tetra.evaluator.limit.Limits;
import tetra.server.console.Terminal;

/** Makes hosts whose effects are real. Their evaluation stops if nobody reads the output. */
public final class Hosts {
  private Hosts() {}

  public static Host of(Terminal terminal, Limits limits, int threads, List<String> arguments) {
    return of(terminal, limits, threads, arguments, new DataEncoding(terminal, null));
  }

  public static Host of(
      Terminal terminal, Limits limits, int threads, List<String> arguments, DataEncoding data) {
    return host(terminal, limits, threads, arguments, data, null, null);
  }

  /** For a program that shares the input and the output with a prompt, which has decoded them. */
  public static Host atPrompt(
      Terminal terminal,
      Limits limits,
      int threads,
      List<String> arguments,
      DataEncoding data,
      InputStream shared) {
    return host(terminal, limits, threads, arguments, data, shared, null);
  }

  /** For a program that shares the process with a debugger. See {@link RealWorld}. */
  public static Host apart(Terminal terminal, int threads, List<String> arguments, Path ownFolder) {
    DataEncoding data = new DataEncoding(terminal, null);
    return host(terminal, Limits.NONE, threads, arguments, data, null, ownFolder);
  }

  private static Host host(
      Terminal terminal,
      Limits limits,
      int threads,
      List<String> arguments,
      DataEncoding data,
      @Nullable InputStream shared,
      @Nullable Path ownFolder) {
    OutputStream output = terminal.programOutput();
    InputStream input = terminal.programInput(shared == null ? terminal.input() : shared);
    World world =
        new RealWorld(
            output,
            shared == null ? data.standardOutput(output) : output,
            terminal.programErrors(),
            new StandardInput(how -> shared == null ? data.standardInput(input, how) : input),
            data,
            arguments,
            ownFolder);
    return new Host(world, limits, terminal.cancellation(), threads);
  }
}
