package tetra.bench;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A small LSP client of a real server process. It reads only while it waits for something. */
final class Editor implements AutoCloseable {
  private final Gson gson = new Gson();
  private final Process process;
  private final InputStream in;
  private final Map<String, Integer> diagnosedVersions = new HashMap<>();
  private Consumer<JsonObject> listener = message -> {};
  private int lastId;
  private int progressReports;

  Editor(@Nullable Path root, String javaOptions) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Processes.TETRA, "lsp").redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("TETRA_JAVA_OPTS", javaOptions);
    process = builder.start();
    in = new BufferedInputStream(process.getInputStream());
    Map<String, Object> parameters = new HashMap<>();
    parameters.put(
        "capabilities",
        Map.of(
            "window",
            Map.of("workDoneProgress", true),
            "textDocument",
            Map.of("publishDiagnostics", Map.of("versionSupport", true))));
    parameters.put("initializationOptions", Map.of("programNotifications", true));
    if (root != null) {
      parameters.put("rootUri", root.toUri().toString());
    }
    request("initialize", parameters);
    send("initialized", Map.of());
  }

  void open(String uri, String language, String text) throws IOException {
    send(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "languageId", language, "version", 1, "text", text)));
  }

  /** Replaces the first characters of a line. */
  void edit(String uri, int version, int line, int length, String text) throws IOException {
    edit(uri, version, Map.of("start", position(line, 0), "end", position(line, length)), text);
  }

  void edit(String uri, int version, Map<String, Object> range, String text) throws IOException {
    send(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "version", version),
            "contentChanges",
            List.of(Map.of("range", range, "text", text))));
  }

  /** Asks something at a position, and insists on an answer. */
  void ask(String method, String uri, int line, int column) throws IOException {
    JsonObject reply =
        request(
            method, Map.of("textDocument", Map.of("uri", uri), "position", position(line, column)));
    if (!reply.has("result") || reply.get("result").isJsonNull()) {
      throw new IllegalStateException(method + " gave " + reply);
    }
  }

  /** Version 0 accepts any diagnostics, as those of a file that is not open have none. */
  void awaitDiagnostics(String uri, int version) throws IOException {
    while (diagnosedVersions.getOrDefault(uri, -1) < version) {
      receive();
    }
  }

  /** The listener sees every message that is read from now on. */
  void onMessage(Consumer<JsonObject> next) {
    listener = next;
  }

  /** What the server's heap holds after a full collection. */
  double liveMegabytes() throws IOException, InterruptedException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String histogram =
        Processes.time(List.of(jcmd, "" + process.pid(), "GC.class_histogram"), Path.of("."))
            .output()
            .strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / (double) (1 << 20);
  }

  int progressReports() {
    return progressReports;
  }

  long peakMegabytes() {
    return Processes.peakMegabytes(process);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  static Map<String, Integer> position(int line, int column) {
    return Map.of("line", line, "character", column);
  }

  private JsonObject request(String method, Object parameters) throws IOException {
    return awaitAnswer(post(method, parameters));
  }

  /** Sends a request and gives its id. */
  int post(String method, Object parameters) throws IOException {
    write(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", parameters));
    return lastId;
  }

  JsonObject awaitAnswer(int id) throws IOException {
    JsonObject message = receive();
    while (message.has("method") || message.get("id").getAsInt() != id) {
      message = receive();
    }
    return message;
  }

  void send(String method, Object parameters) throws IOException {
    write(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
  }

  private void write(Object message) throws IOException {
    byte[] body = gson.toJson(message).getBytes(StandardCharsets.UTF_8);
    OutputStream out = process.getOutputStream();
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    out.write(body);
    out.flush();
  }

  JsonObject receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("The server ended.");
      }
      header.append((char) next);
    }
    byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
    JsonObject message =
        JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
    String method = message.has("method") ? message.get("method").getAsString() : "";
    if (method.equals("textDocument/publishDiagnostics")) {
      JsonObject published = message.getAsJsonObject("params");
      diagnosedVersions.put(
          published.get("uri").getAsString(),
          published.has("version") ? published.get("version").getAsInt() : 0);
    } else if (method.equals("$/progress")) {
      progressReports++;
    } else if (!method.isEmpty() && message.has("id")) {
      write(Map.of("jsonrpc", "2.0", "id", message.get("id"), "result", Map.of()));
    }
    listener.accept(message);
    return message;
  }
}
