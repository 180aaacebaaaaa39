package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.FileChangeType;
import tetra.parser.message.Catalogue;
import tetra.server.lsp.rpc.Threads;
import tetra.server.program.Uris;
import tetra.server.project.Languages;

/** A client that shares no protocol code with the server, and is strict about every byte. */
public final class Editor implements AutoCloseable {
  static final String CAPABLE =
      """
      {textDocument: {
         hover: {contentFormat: ['markdown']},
         publishDiagnostics: {relatedInformation: true},
         documentSymbol: {hierarchicalDocumentSymbolSupport: true},
         codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: ['quickfix']}}}},
       window: {workDoneProgress: true, showDocument: {support: true}},
       workspace: {
         configuration: true,
         didChangeWatchedFiles: {dynamicRegistration: true},
         codeLens: {refreshSupport: true}}}
      """;

  private static final Duration PATIENCE = Duration.ofSeconds(40);
  private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");
  private static final Gson GSON = new GsonBuilder().serializeNulls().create();

  private final OutputStream out;
  private final Thread reader;
  private final List<JsonObject> received = new ArrayList<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private final AtomicInteger ids = new AtomicInteger();
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private volatile int longestMessage;
  private volatile boolean silent;
  private JsonObject capabilities;

  Editor(InputStream in, OutputStream out) {
    this.out = out;
    reader = new Thread(() -> read(new BufferedInputStream(in)));
    reader.setDaemon(true);
    reader.start();
  }

  /** Talks to a server in this process. */
  static Editor embedded() throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    Threads.start(
        "test",
        () -> {
          try (OutputStream out = Channels.newOutputStream(down.sink())) {
            LspMain.serve(
                Channels.newInputStream(up.source()), out, Languages.all(), new Catalogue());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    return new Editor(Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()));
  }

  /** Reads lenient JSON in which each {@code %s} stands for one of the values. */
  public static JsonObject json(String template, Object... values) {
    Object[] written = Arrays.stream(values).map(GSON::toJson).toArray();
    return JsonParser.parseString(template.formatted(written)).getAsJsonObject();
  }

  /** Follows member names and indexes that are joined by dots. */
  public static JsonElement at(JsonElement json, String path) {
    for (String step : path.split("\\.")) {
      assertThat(json).as(path).isNotNull();
      json =
          json instanceof JsonArray array
              ? array.get(Integer.parseInt(step))
              : json.getAsJsonObject().get(step);
    }
    return json;
  }

  public static String text(JsonElement json, String path) {
    JsonElement found = at(json, path);
    assertThat(found).as("%s in %s", path, json).isNotNull();
    return found.getAsString();
  }

  public static List<String> texts(JsonElement array, String path) {
    return array.getAsJsonArray().asList().stream().map(item -> text(item, path)).toList();
  }

  static List<JsonElement> each(JsonElement array, String path) {
    return array.getAsJsonArray().asList().stream().map(item -> at(item, path)).toList();
  }

  /** Gives examples time enough for a busy machine. */
  public Editor start(Path root) {
    return start(
        "{capabilities: "
            + CAPABLE
            + ", rootUri: %s, initializationOptions: {inlineEvaluation: {timeoutMs: 8000}}}",
        root == null ? null : Uris.of(root));
  }

  public Editor start(String parameters, Object... values) {
    capabilities =
        at(request("initialize", json(parameters, values)), "capabilities").getAsJsonObject();
    send("initialized", json("{}"));
    return this;
  }

  JsonObject capabilities() {
    return capabilities;
  }

  /** From now on the server's requests get no reply. */
  void holdBackReplies() {
    silent = true;
  }

  public void open(String uri, String language, String text) {
    send(
        "textDocument/didOpen",
        json(
            "{textDocument: {uri: %s, languageId: %s, version: %s, text: %s}}",
            uri, language, nextVersion(uri), text));
  }

  void change(String uri, JsonObject... changes) {
    send(
        "textDocument/didChange",
        json(
            "{textDocument: {uri: %s, version: %s}, contentChanges: %s}",
            uri, nextVersion(uri), changes));
  }

  public void replace(String uri, String text) {
    change(uri, json("{text: %s}", text));
  }

  void close(String uri) {
    send("textDocument/didClose", json("{textDocument: {uri: %s}}", uri));
  }

  void report(Path file, FileChangeType change) {
    send(
        "workspace/didChangeWatchedFiles",
        json("{changes: [{uri: %s, type: %s}]}", Uris.of(file), change.getValue()));
  }

  /** Asks about a document with all the parameters that any such request needs. */
  JsonElement ask(String method, String uri, JsonObject position) {
    return request(
        "textDocument/" + method,
        json(
            "{textDocument: {uri: %s}, position: %s, range: %s, context: {includeDeclaration: true, diagnostics: [], triggerKind: 1, isRetrigger: false},"
                + " positions: [%2$s], newName: 'Renamed', options: {tabSize: 8, insertSpaces: false}}",
            uri,
            position,
            method.equals("codeAction")
                ? json("{start: %s, end: %s}", position, position)
                : Fixture.range(0, 0, 1 << 30, 0)));
  }

  public JsonElement ask(String method, String uri) {
    return ask(method, uri, Fixture.position(0, 0));
  }

  public List<String> hints(String uri) {
    return texts(ask("inlayHint", uri), "label");
  }

  public JsonElement command(String name, JsonObject argument) {
    return result(startCommand(name, argument));
  }

  public int startCommand(String name, JsonObject argument) {
    return startRequest(
        "workspace/executeCommand", json("{command: %s, arguments: [%s]}", name, argument));
  }

  /** Executes the command of a lens or an action. */
  public JsonElement click(JsonElement item) {
    return command(
        text(item, "command.command"), at(item, "command.arguments.0").getAsJsonObject());
  }

  public JsonElement request(String method, JsonObject params) {
    return result(startRequest(method, params));
  }

  int startRequest(String method, JsonElement params) {
    int id = ids.incrementAndGet();
    write(json("{jsonrpc: '2.0', id: %s, method: %s, params: %s}", id, method, params));
    return id;
  }

  public JsonObject response(int id) {
    return await(
        "the response to " + id,
        () ->
            received.stream()
                .filter(m -> !m.has("method") && String.valueOf(m.get("id")).equals("" + id))
                .findFirst());
  }

  public JsonElement result(int id) {
    JsonObject response = response(id);
    assertThat(response.get("error")).isNull();
    return response.get("result");
  }

  public void send(String method, JsonObject params) {
    write(json("{jsonrpc: '2.0', method: %s, params: %s}", method, params));
  }

  /** The first diagnostics of the document's current version. */
  JsonArray diagnostics(String uri) {
    String version = String.valueOf(versions.get(uri));
    return awaitParams(
            "textDocument/publishDiagnostics",
            params ->
                text(params, "uri").equals(uri)
                    && String.valueOf(at(params, "version")).equals(version))
        .getAsJsonArray("diagnostics");
  }

  /** Waits until the latest diagnostics of a URI are so many. */
  JsonArray diagnostics(String uri, int count) {
    return await(
        count + " diagnostics in " + uri,
        () ->
            all("textDocument/publishDiagnostics").stream()
                .filter(params -> text(params, "uri").equals(uri))
                .reduce((earlier, later) -> later)
                .map(params -> params.getAsJsonArray("diagnostics"))
                .filter(found -> found.size() == count));
  }

  public JsonObject awaitParams(String method, Predicate<JsonObject> wanted) {
    return await(method, () -> all(method).stream().filter(wanted).findFirst());
  }

  public JsonObject awaitParams(String method) {
    return awaitParams(method, params -> true);
  }

  /** The parameters of every request or notification with this method so far. */
  synchronized List<JsonObject> all(String method) {
    return received.stream()
        .filter(message -> message.has("method") && text(message, "method").equals(method))
        .map(
            message ->
                message.get("params") instanceof JsonObject params ? params : new JsonObject())
        .toList();
  }

  synchronized List<JsonObject> responses() {
    return received.stream().filter(message -> !message.has("method")).toList();
  }

  /** Of the server's requests and notifications, in their order. */
  synchronized List<String> methods() {
    return received.stream()
        .filter(message -> message.has("method"))
        .map(message -> text(message, "method"))
        .toList();
  }

  synchronized void forgetMessages() {
    assertSound();
    received.clear();
  }

  int longestMessage() {
    return longestMessage;
  }

  /** Every byte so far belonged to a message, and the server has logged no fault. */
  void assertSound() {
    assertThat(faults).isEmpty();
    assertThat(all("window/logMessage")).isEmpty();
  }

  void closeInput() throws IOException {
    out.close();
  }

  @Override
  public void close() throws InterruptedException {
    request("shutdown", null);
    send("exit", null);
    reader.join(PATIENCE.toMillis());
    assertThat(reader.isAlive()).as("the server goes on after exit").isFalse();
    assertSound();
  }

  private int nextVersion(String uri) {
    return versions.merge(uri, 1, Integer::sum);
  }

  private synchronized <T> T await(String what, Supplier<Optional<T>> found) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (found.get().isEmpty()) {
      if (System.nanoTime() > deadline || !faults.isEmpty()) {
        List<JsonObject> last = received.subList(Math.max(0, received.size() - 5), received.size());
        throw new AssertionError("Waited in vain for " + what + "; " + faults + "; last: " + last);
      }
      try {
        wait(100);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
    return found.get().get();
  }

  private void write(JsonObject message) {
    writeBody(message.toString());
  }

  void writeBody(String text) {
    byte[] body = text.getBytes(StandardCharsets.UTF_8);
    synchronized (out) {
      try {
        out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        out.write(body);
        out.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void read(InputStream in) {
    try {
      StringBuilder header = new StringBuilder();
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (header.append((char) next).indexOf("\r\n\r\n") >= 0) {
          Matcher length = HEADER.matcher(header);
          assertThat(length.matches()).as("header %s", header).isTrue();
          byte[] body = in.readNBytes(Integer.parseInt(length.group(1)));
          longestMessage = Math.max(longestMessage, body.length);
          receive(
              JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject());
          header.setLength(0);
        }
      }
      assertThat(header.toString()).as("stray output").isEmpty();
    } catch (IOException | RuntimeException | AssertionError fault) {
      faults.add(fault.toString());
    }
  }

  private void receive(JsonObject message) {
    if (message.has("method") && message.has("id") && !silent) {
      JsonElement result =
          switch (text(message, "method")) {
            case "window/showDocument" -> json("{success: true}");
            case "window/showMessageRequest" -> at(message, "params.actions.0");
            default -> null;
          };
      // Writing on this thread could block while the server is blocked writing to it.
      CompletableFuture.runAsync(
          () -> write(json("{jsonrpc: '2.0', id: %s, result: %s}", message.get("id"), result)));
    }
    synchronized (this) {
      received.add(message);
      notifyAll();
    }
  }
}
