package tetra.server.run;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.SystemAccess;
import tetra.evaluator.host.World;
import tetra.evaluator.limit.Budget;
import tetra.parser.message.Message;

/**
 * The world of a program that the user runs: this process's streams, files and environment.
 *
 * @param ownFolder null if the program has the process to itself. Otherwise this is its current
 *     folder, and the process's standard streams are not for it or for what it starts
 */
record RealWorld(
    OutputStream output,
    OutputStream dataOutput,
    OutputStream errors,
    StandardInput input,
    DataEncoding encoding,
    List<String> arguments,
    @Nullable Path ownFolder)
    implements World {
  @Override
  public void warn(Message reason) {
    encoding.tell(reason);
  }

  @Override
  public SystemAccess system(Budget budget) {
    return new RealSystem(this, budget);
  }
}
