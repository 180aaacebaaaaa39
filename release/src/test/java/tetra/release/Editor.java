package tetra.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Talks to a language server or a debug adapter. In the JSON, an apostrophe stands for a quote. */
final class Editor {
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  private final Process server;
  private int requests;

  Editor(Process server) {
    this.server = server;
  }

  /** Opens a new file, sees a value in it, runs an expression, and lets the server end. */
  void editAndRun(String uri) throws IOException {
    initialize();
    open(uri, "//> (6, 7):* ==> 1");
    await("`42`");
    // A run needs the runtime to start a second Java.
    request(
        "workspace/executeCommand",
        "{'command': 'tetra.run', 'arguments': [{'uri': '%s', 'expr': '1'}]}".formatted(uri));
    await("\"exit\":0");
    shutDown();
  }

  void initialize() throws IOException {
    request("initialize", "{'capabilities': {}}");
    await("hoverProvider");
    send("'jsonrpc': '2.0', 'method': 'initialized', 'params': {}");
  }

  void open(String uri, String text) throws IOException {
    send(
        """
        'jsonrpc': '2.0', 'method': 'textDocument/didOpen', 'params': {'textDocument':
          {'uri': '%s', 'languageId': 'pifagor', 'version': 1, 'text': '%s'}}"""
            .formatted(uri, text));
  }

  void shutDown() throws IOException {
    request("shutdown", "null");
    await("\"id\":" + requests + ",\"result\"");
    send("'jsonrpc': '2.0', 'method': 'exit'");
  }

  void request(String method, String parameters) throws IOException {
    send(
        "'jsonrpc': '2.0', 'id': %d, 'method': '%s', 'params': %s"
            .formatted(++requests, method, parameters));
  }

  void debugRequest(String command, String arguments) throws IOException {
    send(
        "'type': 'request', 'seq': %d, 'command': '%s', 'arguments': %s"
            .formatted(++requests, command, arguments));
  }

  /** Reads as far as the text, and returns what was read, with its letters unescaped. */
  String await(String text) throws IOException {
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    while (!received.toString(StandardCharsets.UTF_8).endsWith(text)) {
      int next = server.getInputStream().read();
      assertThat(next).as("%s after %s", text, received).isNotNegative();
      received.write(next);
    }
    return ESCAPE
        .matcher(received.toString(StandardCharsets.UTF_8))
        .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
  }

  private void send(String fields) throws IOException {
    byte[] json = ("{" + fields + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    OutputStream input = server.getOutputStream();
    input.write(("Content-Length: " + json.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
    input.write(json);
    input.flush();
  }
}
