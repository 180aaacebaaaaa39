package tetra.server.cli.command;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.server.console.Terminal;
import tetra.server.dap.DapMain;
import tetra.server.debug.DebuggedFiles;
import tetra.server.debug.Debuggee;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;

/** {@code tetra dap}. */
public final class DapCommand implements Command {
  @Override
  public List<Option> options() {
    return List.of(Option.ENCODING, Option.STDIO);
  }

  @Override
  public @Nullable String operand() {
    return null;
  }

  @Override
  public int execute(Arguments arguments, Languages languages, Terminal terminal)
      throws UsageException {
    Charset encoding = arguments.encoding();
    Catalogue catalogue = terminal.catalogue();
    Debuggee.Reader reader = launch -> DebuggedFiles.load(launch, languages, encoding, catalogue);
    return DapMain.serve(terminal.input(), terminal.protocolOutput(), reader, catalogue);
  }
}
