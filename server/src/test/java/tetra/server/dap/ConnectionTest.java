package tetra.server.dap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.parser.message.Catalogue;
import tetra.server.debug.DebuggedFiles;
import tetra.server.project.Languages;

class ConnectionTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream requests = new ByteArrayOutputStream();
  private int sent;
  private String written;

  private void request(String command, String arguments) {
    byte[] body =
        JsonParser.parseString(
                "{type: request, seq: %d, command: %s, arguments: %s}"
                    .formatted(++sent, command, arguments))
            .toString()
            .getBytes(UTF_8);
    requests.writeBytes(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    requests.writeBytes(body);
  }

  private List<JsonObject> serve() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Catalogue catalogue = new Catalogue();
    DapMain.serve(
        new ByteArrayInputStream(requests.toByteArray()),
        out,
        launch -> DebuggedFiles.load(launch, Languages.all(), null, catalogue),
        catalogue);
    written = out.toString(UTF_8);
    return Stream.of(written.split("Content-Length: \\d+\r\n\r\n", -1))
        .skip(1)
        .map(body -> JsonParser.parseString(body).getAsJsonObject())
        .toList();
  }

  @Test
  void everyRequestGetsOneResponseAndNoneIsAFault() {
    for (String command :
        List.of(
            "initialize",
            "launch",
            "setBreakpoints",
            "breakpointLocations",
            "setExceptionBreakpoints",
            "threads",
            "stackTrace",
            "variables",
            "evaluate",
            "source",
            "next",
            "restart",
            "somethingNew",
            "null")) {
      for (String odd : List.of("null", "[]", "{}", "[null, 1]", "x", "-1.5", "1e99", "true")) {
        request(command, odd);
        request(
            command,
            "{source: %s, breakpoints: %1$s, line: %1$s, filters: %1$s, threadId: %1$s, locale: %1$s, program: %1$s}"
                .formatted(odd));
      }
    }
    assertThat(
            serve().stream()
                .filter(message -> message.has("request_seq"))
                .map(response -> response.get("request_seq").getAsInt()))
        .containsExactlyElementsOf(IntStream.rangeClosed(1, sent).boxed().toList());
    assertThat(written).doesNotContain("fault of its own");
  }

  @Test
  void breakpointAtAUriIsSetDespiteOddFields() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a b.pfg"), "main << funcdef {\n  1 >> return\n}\n");
    request("initialize", "{pathFormat: uri, supportsVariableType: [], clientID: {}}");
    request(
        "setBreakpoints",
        "{source: {path: '%s', checksums: 1}, lines: {}, breakpoints: [{line: 2, hitCondition: []}]}"
            .formatted(file.toUri()));
    assertThat(serve().get(2).toString()).contains("\"verified\":true");
  }

  @Test
  void refusedLaunchIsAlsoPrintedAndEndsTheSession() {
    request("launch", "{program: 'нет {такого} [a](command:b).pfg'}");
    List<JsonObject> messages = serve();
    assertThat(messages.get(0).get("message").getAsString())
        .contains("[a]")
        .doesNotContain("](command:");
    assertThat(messages.get(1).toString()).contains("stderr", "нет {такого}");
    assertThat(messages.get(2).get("event").getAsString()).isEqualTo("terminated");
    assertThat(written).isASCII().contains("\\u007b", "\\u007d");
  }

  @Test
  void aProgramThatTheUserStopsIsNotSaidToHaveFailed() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ref"), "$ENTRY Go { = <Go> }");
    request("initialize", "{}");
    request("launch", "{program: '%s'}".formatted(file.toUri()));
    request("configurationDone", "{}");
    request("terminate", "{}");
    serve();
    assertThat(written).contains("The program was stopped.").doesNotContain("exit status");
  }
}
