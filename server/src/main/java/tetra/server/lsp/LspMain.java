package tetra.server.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.server.lsp.command.Commands;
import tetra.server.lsp.command.GraphCommands;
import tetra.server.lsp.command.PictureCommands;
import tetra.server.lsp.command.RunCommand;
import tetra.server.lsp.request.ActionRequests;
import tetra.server.lsp.request.CallHierarchyRequests;
import tetra.server.lsp.request.CursorRequests;
import tetra.server.lsp.request.EditRequests;
import tetra.server.lsp.request.HintRequests;
import tetra.server.lsp.request.OutlineRequests;
import tetra.server.lsp.request.RangeRequests;
import tetra.server.lsp.request.TokenRequests;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Json;
import tetra.server.lsp.rpc.Threads;
import tetra.server.lsp.sync.Changes;
import tetra.server.lsp.sync.Publisher;
import tetra.server.lsp.sync.Services;
import tetra.server.project.Languages;
import tetra.server.protocol.MessageStream;

/** The language server: its start, what it offers, and its end. */
public final class LspMain {
  /** How long messages that came before the end of input may still take. */
  private static final long GRACE_SECONDS = 3;

  private final Services services;
  private final Connection connection;
  private final Publisher background;
  private final Changes changes;
  private final RunCommand runs;
  private final PictureCommands pictures;
  private final GraphCommands graphs;
  private final Commands commands;
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private final List<String> completionTriggers;
  private List<String> folders = List.of();

  /** Empty also if the editor's process cannot be seen, as from inside a container. */
  private volatile Optional<ProcessHandle> editor = Optional.empty();

  private LspMain(Services services, Languages languages) {
    completionTriggers =
        languages.list().stream()
            .flatMap(language -> language.frontend().completionTriggers().stream())
            .distinct()
            .toList();
    this.services = services;
    connection = services.connection();
    background = new Publisher(services);
    changes = new Changes(services, background);
    runs = new RunCommand(services);
    pictures = new PictureCommands(services);
    graphs = new GraphCommands(services, background);
    commands = new Commands(services, background, runs, pictures, graphs);
  }

  /**
   * Serves one client until it says {@code exit}, closes the input or dies.
   *
   * @return the exit status: 0 if the client asked for a shutdown first, or else 1
   */
  public static int serve(
      InputStream in, OutputStream out, Languages languages, Catalogue catalogue) {
    LspMain server =
        new LspMain(Services.of(new MessageStream(in, out), languages, catalogue), languages);
    server.register();
    Threads.start("reader", server::read);
    try {
      return server.awaitExit();
    } finally {
      server.connection.loop().stop();
      server.background.evaluator().pause();
      server.services.client().cancelAllProgress();
      server.runs.close();
      server.pictures.close();
      server.graphs.close();
      server.commands.close();
    }
  }

  private void register() {
    connection.onRequest("initialize", params -> initialize(params.json()));
    connection.onNotification("initialized", params -> changes.start(folders));
    connection.onRequest("shutdown", params -> shutDown());
    connection.onNotification("exit", params -> exit());
    connection.onNotification(
        "window/workDoneProgress/cancel",
        params -> services.client().cancelProgress(params.at("token")));
    changes.register(connection);
    commands.register(connection);
    new CursorRequests(services, background.evaluator()).register(connection);
    new ActionRequests(services, background).register(connection);
    new HintRequests(services, background).register(connection);
    new OutlineRequests(services).register(connection);
    new TokenRequests(services).register(connection);
    new EditRequests(services).register(connection);
    new RangeRequests(services).register(connection);
    new CallHierarchyRequests(services).register(connection);
  }

  private Object initialize(Json params) {
    services.catalogue().prefer(params.at("locale").text().orElse(null));
    services.client().introduce(params);
    services.settings().start(params.at("initializationOptions"));
    editor = params.at("processId").number().filter(id -> id > 0).flatMap(ProcessHandle::of);
    folders =
        Stream.concat(
                params.at("workspaceFolders").items().stream().map(folder -> folder.at("uri")),
                Stream.of(params.at("rootUri")))
            .flatMap(uri -> uri.text().stream())
            .distinct()
            .toList();
    connection.enter(Connection.Phase.SERVING);
    String version = LspMain.class.getPackage().getImplementationVersion();
    Map<String, String> info =
        version == null ? Map.of("name", "Tetra") : Map.of("name", "Tetra", "version", version);
    return Map.of("capabilities", capabilities(), "serverInfo", info);
  }

  /** Plain maps, since LSP4J's type for this would load a hundred classes at every start. */
  private Map<String, Object> capabilities() {
    Map<String, Object> offered = new LinkedHashMap<>();
    offered.put("positionEncoding", PositionEncodingKind.UTF16);
    // Some clients swap neighbouring messages. With whole texts, the next change repairs that.
    offered.put(
        "textDocumentSync",
        Map.of("openClose", true, "change", TextDocumentSyncKind.Full, "save", true));
    for (String feature :
        List.of(
            "hover",
            "definition",
            "references",
            "documentSymbol",
            "inlayHint",
            "codeAction",
            "documentHighlight",
            "workspaceSymbol",
            "callHierarchy",
            "foldingRange",
            "selectionRange",
            "documentFormatting",
            "documentRangeFormatting")) {
      offered.put(feature + "Provider", true);
    }
    offered.put("renameProvider", EditRequests.renameCapability(services.client()));
    offered.put("completionProvider", Map.of("triggerCharacters", completionTriggers));
    offered.put("signatureHelpProvider", Map.of("triggerCharacters", List.of("(", ",")));
    offered.put("codeLensProvider", Map.of("resolveProvider", false));
    offered.put("semanticTokensProvider", TokenRequests.capability());
    offered.put(
        "executeCommandProvider", Map.of("commands", commands.offered(), "workDoneProgress", true));
    offered.put(
        "workspace",
        Map.of("workspaceFolders", Map.of("supported", true, "changeNotifications", true)));
    return offered;
  }

  private @Nullable Object shutDown() {
    connection.enter(Connection.Phase.SHUT_DOWN);
    background.stop();
    services.client().cancelAllProgress();
    return null;
  }

  private void exit() {
    exitStatus.complete(connection.phase() == Connection.Phase.SHUT_DOWN ? 0 : 1);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It returns the same future.
  private void read() {
    try {
      connection.listen();
    } finally {
      connection.loop().execute(this::exit);
      exitStatus.completeOnTimeout(1, GRACE_SECONDS, TimeUnit.SECONDS);
    }
  }

  private int awaitExit() {
    while (true) {
      try {
        return exitStatus.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException stillServing) {
        if (!editor.map(ProcessHandle::isAlive).orElse(true)) {
          return 1;
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return 1;
      } catch (ExecutionException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
