package tetra.server.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.server.dap.DapMain;
import tetra.server.debug.Debuggee;
import tetra.server.debug.Refused;
import tetra.server.project.Languages;

/** {@code tetra dap}. */
final class DapCommand implements Command {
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
    // A wrong encoding is a fault of the command line, so it is reported there.
    arguments.encoding();
    Catalogue catalogue = terminal.catalogue();
    Debuggee.Reader reader =
        launch -> {
          try {
            Loaded loaded = new Loader(languages, arguments).together(launch.files(), null);
            return new DebuggedFiles(loaded, launch, catalogue);
          } catch (UsageException e) {
            throw new Refused(e.reason());
          }
        };
    return DapMain.serve(terminal.input(), terminal.protocolOutput(), reader, catalogue);
  }
}
