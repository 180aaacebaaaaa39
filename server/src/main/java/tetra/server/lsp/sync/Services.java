package tetra.server.lsp.sync;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.EventLoop;
import tetra.server.lsp.rpc.Params;
import tetra.server.project.Languages;
import tetra.server.protocol.MessageStream;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.Workspace;

/** What the handlers share. Only the loop's thread may use the workspace, wire and settings. */
public record Services(
    Connection connection,
    Client client,
    Workspace workspace,
    Conversions wire,
    Settings settings,
    Languages languages,
    Catalogue catalogue) {

  public static Services of(MessageStream stream, Languages languages, Catalogue catalogue) {
    Connection connection = new Connection(stream, catalogue);
    Client client = new Client(connection, catalogue);
    Workspace workspace = new Workspace(languages);
    Conversions wire = new Conversions(workspace, client);
    return new Services(connection, client, workspace, wire, new Settings(), languages, catalogue);
  }

  EventLoop loop() {
    return connection.loop();
  }

  /** Answers about the document of a request, or gives null if there is no such document. */
  public @Nullable Object about(Params params, Function<Analysis, @Nullable Object> answer) {
    return workspace.analysis(params.uri()).map(answer).orElse(null);
  }
}
