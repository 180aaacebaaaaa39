package tetra.server.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.server.console.Terminal;
import tetra.server.lsp.LspMain;
import tetra.server.project.Languages;

/** {@code tetra lsp}. */
public final class LspCommand implements Command {
  @Override
  public List<Option> options() {
    return List.of(Option.STDIO);
  }

  @Override
  public @Nullable String operand() {
    return null;
  }

  @Override
  public int execute(Arguments arguments, Languages languages, Terminal terminal) {
    return LspMain.serve(
        terminal.input(), terminal.protocolOutput(), languages, terminal.catalogue());
  }
}
