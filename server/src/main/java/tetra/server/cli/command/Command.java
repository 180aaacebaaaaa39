package tetra.server.cli.command;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.server.console.Terminal;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;

/** A command such as {@code run}. The catalogue describes it under its name. */
public interface Command {
  List<Option> options();

  /** What help calls the arguments that are not options; null if it takes none. */
  @Nullable String operand();

  /** Whether what follows {@code --} is for the program, rather than more operands. */
  default boolean passesArguments() {
    return false;
  }

  /** Returns the exit status. */
  int execute(Arguments arguments, Languages languages, Terminal terminal)
      throws UsageException, IOException;
}
