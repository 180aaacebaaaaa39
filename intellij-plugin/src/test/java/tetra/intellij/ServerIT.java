package tetra.intellij;

import static org.assertj.core.api.Assertions.assertThat;

import com.redhat.devtools.lsp4ij.LanguageServerFactory;
import com.redhat.devtools.lsp4ij.server.StreamConnectionProvider;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives the installed plugin's factory and server in the order that LSP4IJ does. */
@Timeout(120)
class ServerIT {
  @TempDir Path folder;
  private final RecordingClient client = new RecordingClient();
  private final CountDownLatch crashed = new CountDownLatch(1);
  private InstalledPlugin plugin;
  private StreamConnectionProvider connection;
  private LanguageServer server;
  private List<String> serverCommands;

  @BeforeEach
  void start() throws Exception {
    plugin = new InstalledPlugin(folder.resolve("my plugins"));
    connection =
        plugin
            .instantiate("server", "factoryClass", LanguageServerFactory.class)
            .createConnectionProvider(null);
    connection.addUnexpectedServerStopHandler(crashed::countDown);
    connection.start();
    var launcher =
        LSPLauncher.createClientLauncher(
            client, connection.getInputStream(), connection.getOutputStream());
    launcher.startListening();
    server = launcher.getRemoteProxy();

    var window = new WindowClientCapabilities();
    window.setShowDocument(new ShowDocumentCapabilities(true));
    var initialize = new InitializeParams();
    initialize.setInitializationOptions(connection.getInitializationOptions(null));
    initialize.setCapabilities(new ClientCapabilities(null, null, window, null));
    serverCommands =
        server
            .initialize(initialize)
            .get()
            .getCapabilities()
            .getExecuteCommandProvider()
            .getCommands();
    server.initialized(new InitializedParams());
  }

  @AfterEach
  void stop() throws Exception {
    connection.stop();
    while (connection.isAlive()) {
      Thread.sleep(20);
    }
    plugin.close();
  }

  @Test
  void reportsAnError() throws Exception {
    open("f << funcdef x { (x, unknown):+ >> return }");
    assertThat(client.diagnostics.take().getDiagnostics())
        .anySatisfy(found -> assertThat(found.getRange()).isEqualTo(range(0, 21, 28)));
  }

  @Test
  void runsFromALensAndShowsTheOutput() throws Exception {
    click(lens(open("main << funcdef { (6, 7):* >> return }"), "tetra.run"));
    assertThat(shownDocument()).contains("42");
  }

  @Test
  void showsRanksFromALens() throws Exception {
    var file = open("f[2.5] << funcdef x { x >> return }\nf[1.5] << funcdef x { x >> return }");
    click(lens(file, "tetra.showOverloads"));
    assertThat(client.messages.take()).containsSubsequence("1.5", "2.5");
  }

  @Test
  void evaluatesASelectionFromAnAction() throws Exception {
    var parameters =
        new CodeActionParams(
            open("n << (6, 7):*"), range(0, 5, 13), new CodeActionContext(List.of()));
    click(
        server.getTextDocumentService().codeAction(parameters).get().stream()
            .map(action -> action.isLeft() ? action.getLeft() : action.getRight().getCommand())
            .filter(command -> command != null && command.getCommand().equals("tetra.evaluate"))
            .findFirst()
            .orElseThrow());
    assertThat(client.messages.take()).contains("42");
  }

  @Test
  void tellsOfACrash() throws Exception {
    ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    assertThat(crashed.await(60, TimeUnit.SECONDS)).isTrue();
    assertThat(connection.isAlive()).isFalse();
  }

  @Test
  void passesOnWhatTheJvmSaysWhenItCannotStart() throws Exception {
    Path plugins = folder.resolve("damaged");
    try (var damaged = new InstalledPlugin(plugins)) {
      Files.delete(plugins.resolve("tetra/server/tetra.jar"));
      var log = new LinkedBlockingQueue<String>();
      var failing =
          damaged
              .instantiate("server", "factoryClass", LanguageServerFactory.class)
              .createConnectionProvider(null);
      failing.addLogErrorHandler(log::add);
      failing.addUnexpectedServerStopHandler(crashed::countDown);
      failing.start();
      crashed.await();
      assertThat(log).anyMatch(line -> line.contains("tetra.jar"));
    }
  }

  private TextDocumentIdentifier open(String text) throws Exception {
    String uri = Files.writeString(folder.resolve("a.pfg"), text).toUri().toString();
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "pifagor", 1, text)));
    return new TextDocumentIdentifier(uri);
  }

  private Command lens(TextDocumentIdentifier file, String command) throws Exception {
    return server.getTextDocumentService().codeLens(new CodeLensParams(file)).get().stream()
        .map(CodeLens::getCommand)
        .filter(found -> found.getCommand().equals(command))
        .findFirst()
        .orElseThrow();
  }

  private void click(Command command) throws Exception {
    // LSP4IJ takes any command that the server has not listed for an action of the IDE.
    assertThat(serverCommands).contains(command.getCommand());
    server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()))
        .get();
  }

  private String shownDocument() throws Exception {
    ShowDocumentParams shown = client.documents.take();
    // LSP4IJ needs a selection.
    assertThat(shown.getSelection()).isNotNull();
    return Files.readString(Path.of(URI.create(shown.getUri())));
  }

  private static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }
}
