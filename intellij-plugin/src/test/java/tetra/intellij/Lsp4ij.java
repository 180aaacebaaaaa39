package tetra.intellij;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.redhat.devtools.lsp4ij.LanguageServerFactory;
import com.redhat.devtools.lsp4ij.server.StreamConnectionProvider;
import com.vladsch.flexmark.ext.autolink.AutolinkExtension;
import com.vladsch.flexmark.ext.gfm.strikethrough.StrikethroughExtension;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintLabelPart;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;

/** Starts the installed plugin's server and shows its text, as LSP4IJ 0.20 does. */
final class Lsp4ij implements AutoCloseable {
  private static final MutableDataSet MARKDOWN =
      new MutableDataSet()
          .set(
              Parser.EXTENSIONS,
              List.of(
                  AutolinkExtension.create(),
                  StrikethroughExtension.create(),
                  TablesExtension.create()))
          .set(TablesExtension.COLUMN_SPANS, false)
          .set(TablesExtension.APPEND_MISSING_COLUMNS, true)
          .set(TablesExtension.DISCARD_EXTRA_COLUMNS, true)
          .set(TablesExtension.HEADER_SEPARATOR_COLUMN_MATCH, true);

  final RecordingClient client = new RecordingClient();
  final CountDownLatch crashed = new CountDownLatch(1);
  final StreamConnectionProvider connection;
  final LanguageServer server;
  final List<String> serverCommands;

  /** The settings are what the page holds under {@code tetra}. */
  Lsp4ij(InstalledPlugin plugin, Map<String, Object> settings) throws Exception {
    client.settings = settings;
    connection =
        plugin
            .instantiate("server", "factoryClass", LanguageServerFactory.class)
            .createConnectionProvider(null);
    InitializeParams initialize;
    try (InputStream sent = Lsp4ij.class.getResourceAsStream("/lsp4ij-initialize.json")) {
      initialize =
          new MessageJsonHandler(Map.of())
              .getGson()
              .fromJson(new String(sent.readAllBytes(), UTF_8), InitializeParams.class);
    }
    initialize.setInitializationOptions(connection.getInitializationOptions(null));
    connection.addUnexpectedServerStopHandler(crashed::countDown);
    connection.start();
    var launcher =
        LSPLauncher.createClientLauncher(
            client, connection.getInputStream(), connection.getOutputStream());
    launcher.startListening();
    server = launcher.getRemoteProxy();
    serverCommands =
        server
            .initialize(initialize)
            .get()
            .getCapabilities()
            .getExecuteCommandProvider()
            .getCommands();
    server.initialized(new InitializedParams());
  }

  static String html(String markdown) {
    return HtmlRenderer.builder(MARKDOWN)
        .build()
        .render(Parser.builder(MARKDOWN).build().parse(markdown));
  }

  TextDocumentIdentifier open(Path file, String languageId, String text) throws Exception {
    String uri = Files.writeString(file, text).toUri().toString();
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, languageId, 1, text)));
    return new TextDocumentIdentifier(uri);
  }

  /** The parts of the labels of all hints. */
  List<String> hints(TextDocumentIdentifier file) throws Exception {
    var all = new InlayHintParams(file, new Range(new Position(0, 0), new Position(100, 0)));
    return server.getTextDocumentService().inlayHint(all).get().stream()
        .map(InlayHint::getLabel)
        .flatMap(
            label ->
                label.isLeft()
                    ? Stream.of(label.getLeft())
                    : label.getRight().stream().map(InlayHintLabelPart::getValue))
        .toList();
  }

  List<String> awaitValues(TextDocumentIdentifier file) throws Exception {
    while (hints(file).stream().noneMatch(hint -> hint.contains("⇒"))) {
      Thread.sleep(50);
    }
    return hints(file);
  }

  String hover(TextDocumentIdentifier file, int line, int column) throws Exception {
    var at = new HoverParams(file, new Position(line, column));
    return html(
        server.getTextDocumentService().hover(at).get().getContents().getRight().getValue());
  }

  Command lens(TextDocumentIdentifier file, String command) throws Exception {
    return server.getTextDocumentService().codeLens(new CodeLensParams(file)).get().stream()
        .map(CodeLens::getCommand)
        .filter(found -> found.getCommand().equals(command))
        .findFirst()
        .orElseThrow();
  }

  void click(Command command) throws Exception {
    // LSP4IJ takes any command that the server has not listed for an action of the IDE.
    assertThat(serverCommands).contains(command.getCommand());
    server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()))
        .get();
  }

  /** The text of the next file that is opened in the browser, or else in the editor. */
  String shown(boolean inBrowser) throws Exception {
    ShowDocumentParams shown = client.documents.take();
    assertThat(Boolean.TRUE.equals(shown.getExternal())).isEqualTo(inBrowser);
    // LSP4IJ needs a selection.
    assertThat(shown.getSelection()).isNotNull();
    return Files.readString(Path.of(URI.create(shown.getUri())));
  }

  @Override
  public void close() throws Exception {
    connection.stop();
    while (connection.isAlive()) {
      Thread.sleep(20);
    }
  }
}
