package tetra.server.lsp.rpc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.parser.text.Source;
import tetra.server.markup.HoverText;
import tetra.server.markup.Markdown;
import tetra.server.protocol.PlainText;

/** The editor: what it can do, and the ways to tell it something. Nothing here waits for it. */
public final class Client {
  private static final Pattern LONE_CR = Pattern.compile("\r(?!\n)");

  private final Connection connection;
  private final Catalogue catalogue;
  private final Map<String, Runnable> cancellable = new ConcurrentHashMap<>();
  private final AtomicInteger tokens = new AtomicInteger();
  private volatile Json capabilities = new Json(null);
  private volatile boolean lsp4ij;
  private volatile List<String> ownCommands = List.of();
  private volatile String name = "";

  public Client(Connection connection, Catalogue catalogue) {
    this.connection = connection;
    this.catalogue = catalogue;
  }

  /** Takes the parameters of {@code initialize}. */
  public void introduce(Json params) {
    capabilities = params.at("capabilities");
    lsp4ij = params.at("initializationOptions.client").text().equals(Optional.of("lsp4ij"));
    ownCommands =
        params.at("initializationOptions.clientCommands").items().stream()
            .flatMap(command -> command.text().stream())
            .toList();
    name = params.at("clientInfo.name").text().orElse("");
  }

  /** Whether this is IntelliJ's client, which shows several things in its own way. */
  public boolean isLsp4ij() {
    return lsp4ij;
  }

  /** Whether the client performs this command of a lens itself. */
  public boolean performs(String command) {
    return ownCommands.contains(command);
  }

  /** Helix shows a message in one line, and opens documents though it does not declare that. */
  public boolean isHelix() {
    return name.equals("helix");
  }

  /** Whether an edit would land where it is meant. Neovim and Helix end no line at a lone CR. */
  public boolean countsLinesOf(Source source) {
    return !(isHelix() || name.equals("Neovim")) || !LONE_CR.matcher(source.text()).find();
  }

  public Json capability(String path) {
    return capabilities.at(path);
  }

  public boolean can(String path) {
    return capability(path).isTrue();
  }

  public boolean canCreateFiles() {
    return capability("workspace.workspaceEdit.resourceOperations").items().stream()
        .anyMatch(operation -> operation.text().equals(Optional.of("create")));
  }

  public String text(Message message) {
    return catalogue.text(message);
  }

  /** Makes pages in the format that the client lists under this capability. */
  public Supplier<HoverText> pages(String formats) {
    boolean markdown =
        capability(formats).items().stream()
            .anyMatch(format -> format.text().equals(Optional.of(MarkupKind.MARKDOWN)));
    return () -> {
      HoverText page = new HoverText(catalogue, markdown);
      return lsp4ij ? page.withImagesAsPng() : page;
    };
  }

  public void send(String method, Object params) {
    connection.send(method, params);
  }

  /** Sends a request. If the client refuses it, the answer reads as missing. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public // Both outcomes are passed on.
  void ask(String method, @Nullable Object params, Consumer<Json> answered) {
    connection.ask(method, params).exceptionally(refusal -> new Json(null)).thenAccept(answered);
  }

  /** Has the client ask again for a feature, such as {@code inlayHint}. */
  public void refresh(String feature) {
    if (canRefresh(feature)) {
      ask("workspace/" + feature + "/refresh", null, unused -> {});
    }
  }

  public boolean canRefresh(String feature) {
    return can("workspace." + feature + ".refreshSupport");
  }

  public void show(MessageType type, Message message) {
    send("window/showMessage", new MessageParams(type, notice(message)));
  }

  /** The text for a message box, in which nothing may become a link or markup. */
  public String notice(Message message) {
    String text = PlainText.message(text(message));
    if (isHelix()) {
      return text.lines().collect(Collectors.joining(" ↵ "));
    }
    return lsp4ij ? Markdown.lines(text) : text;
  }

  public boolean canShowDocuments() {
    return can("window.showDocument.support");
  }

  public void showDocument(String uri, @Nullable Range selection, Runnable otherwise) {
    if (canShowDocuments()) {
      askToShow(uri, selection, otherwise);
    } else {
      otherwise.run();
    }
  }

  /** Shows a drawing or a page. IntelliJ would open its source, so there it goes to a browser. */
  public void showRendered(String uri, Runnable otherwise) {
    if (lsp4ij) {
      showInBrowser(uri, otherwise);
    } else {
      showDocument(uri, null, otherwise);
    }
  }

  public void showInBrowser(String uri, Runnable otherwise) {
    if (canShowDocuments()) {
      ShowDocumentParams params = new ShowDocumentParams(uri);
      params.setExternal(true);
      askToShow(params, null, otherwise);
    } else {
      otherwise.run();
    }
  }

  /** Asks whatever the client has declared. */
  public void askToShow(String uri, @Nullable Range selection, Runnable otherwise) {
    askToShow(new ShowDocumentParams(uri), selection, otherwise);
  }

  private void askToShow(ShowDocumentParams params, @Nullable Range selection, Runnable otherwise) {
    params.setTakeFocus(true);
    // The protocol lets the selection be left out, but LSP4IJ then opens nothing and never replies.
    Position start = new Position(0, 0);
    params.setSelection(selection != null ? selection : new Range(start, start));
    ask(
        "window/showDocument",
        params,
        answer -> {
          if (!answer.at("success").isTrue()) {
            otherwise.run();
          }
        });
  }

  /**
   * Shows that work is going on, if the client can.
   *
   * @param given the token of the request that asked for the work
   * @param cancel null if the work cannot be cancelled
   */
  public Progress progress(
      Message title, @Nullable Either<String, Integer> given, @Nullable Runnable cancel) {
    Either<String, Integer> token =
        given != null ? given : Either.forLeft("tetra-" + tokens.incrementAndGet());
    String key = token.get().toString();
    if (cancel != null) {
      cancellable.put(key, cancel);
    }
    Progress progress =
        new Progress(
            this,
            token,
            PlainText.title(text(title)),
            cancel != null,
            () -> cancellable.remove(key));
    if (given != null) {
      progress.begin();
    } else if (can("window.workDoneProgress")) {
      progress.beginAfter(
          connection.ask(
              "window/workDoneProgress/create", new WorkDoneProgressCreateParams(token)));
    }
    return progress;
  }

  public void cancelProgress(Json token) {
    Progress.token(token)
        .map(given -> cancellable.get(given.get().toString()))
        .ifPresent(Runnable::run);
  }

  public void cancelAllProgress() {
    cancellable.values().forEach(Runnable::run);
  }
}
