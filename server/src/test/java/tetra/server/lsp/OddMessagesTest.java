package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Messages that are malformed, out of order or out of date. */
class OddMessagesTest extends EditorTestBase {
  private static final String SQUARE = "square << funcdef x { (x, x):* >> return }\n";
  private static final List<String> ODD =
      List.of("null", "[]", "{}", "[null, 1]", "'x'", "-1.5", "1e99", "true");
  private static final List<String> METHODS =
      Stream.concat(
              Stream.of(
                      "hover",
                      "completion",
                      "signatureHelp",
                      "definition",
                      "references",
                      "documentSymbol",
                      "inlayHint",
                      "codeAction",
                      "codeLens",
                      "documentHighlight",
                      "prepareCallHierarchy",
                      "foldingRange",
                      "selectionRange",
                      "formatting",
                      "rangeFormatting",
                      "prepareRename",
                      "rename",
                      "semanticTokens/full",
                      "semanticTokens/range")
                  .map(name -> "textDocument/" + name),
              Stream.of(
                  "workspace/symbol",
                  "workspace/executeCommand",
                  "callHierarchy/incomingCalls",
                  "callHierarchy/outgoingCalls"))
          .toList();

  /** Has every field that any request needs. */
  private JsonObject complete() {
    return json(
        "{textDocument: {uri: %s}, position: %s, positions: [%2$s], range: %s, newName: 'twice', query: '',"
            + " item: {uri: %1$s, range: %3$s, selectionRange: %3$s}, command: 'tetra.functions', arguments: [{uri: %1$s}]}",
        uri, Fixture.position(0, 1), Fixture.range(0, 0, 0, 6));
  }

  @Test
  void oddValuesInUnneededFieldsChangeNothing() {
    open(SQUARE);
    for (String method : METHODS) {
      JsonElement expected = editor.request(method, complete());
      for (String odd : ODD) {
        JsonObject params = complete();
        JsonElement value = JsonParser.parseString(odd);
        List.of("context", "options", "workDoneToken", "partialResultToken")
            .forEach(name -> params.add(name, value));
        params.getAsJsonObject("textDocument").add("version", value);
        params.getAsJsonObject("item").add("kind", value);
        assertThat(editor.request(method, params))
            .as("%s with %s", method, odd)
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void everyRequestGetsOneResponseAndNoneIsAFault() {
    open(SQUARE);
    List<Integer> ids = new ArrayList<>();
    for (String method : METHODS) {
      for (String odd : ODD) {
        ids.add(editor.startRequest(method, JsonParser.parseString(odd)));
        for (String field : complete().keySet()) {
          JsonObject params = complete();
          params.add(field, JsonParser.parseString(odd));
          ids.add(editor.startRequest(method, params));
        }
      }
    }
    editor.request("workspace/symbol", complete());
    List<JsonObject> responses = editor.responses();
    assertThat(responses.stream().map(response -> response.get("id").getAsInt()).sorted().toList())
        .doesNotHaveDuplicates()
        .containsAll(ids);
    assertThat(
            responses.stream()
                .filter(response -> response.has("error"))
                .map(response -> text(response, "error.code")))
        .containsOnly("-32602");
  }

  @Test
  void whatIsNoRequestIsRefusedAndTheServerGoesOn() {
    open(SQUARE);
    editor.writeBody("{\"id\": ");
    editor.writeBody("[1]");
    editor.writeBody("{\"id\": 900, \"method\": 5}");
    String deep = "[".repeat(50_000) + "]".repeat(50_000);
    editor.writeBody(
        "{\"id\": 901, \"method\": \"workspace/symbol\", \"params\": {\"x\": " + deep + "}}");
    assertThat(texts(editor.result(901), "name")).contains("square");
    assertThat(
            editor.responses().stream()
                .filter(response -> response.has("error"))
                .map(response -> text(response, "error.code")))
        .containsExactly("-32700", "-32600", "-32600");
  }

  @Test
  void emptyListStandsForNoParameters() {
    editor.request(
        "initialize",
        json(
            "{capabilities: "
                + Editor.CAPABLE
                + ", processId: 'me', trace: 5, workspaceFolders: {}}"));
    editor.writeBody("{\"method\": \"initialized\", \"params\": []}");
    assertThat(editor.awaitParams("client/registerCapability").has("registrations")).isTrue();
  }

  @Test
  void changeThatWasOvertakenIsIgnored() {
    open("//> 1\n");
    assertThat(text(editor.capabilities(), "textDocumentSync.change")).isEqualTo("1");
    for (int version : List.of(3, 2)) {
      editor.send(
          "textDocument/didChange",
          json(
              "{textDocument: {uri: %s, version: %s}, contentChanges: [{text: %s, rangeLength: 'x'}]}",
              uri, version, "//> " + version));
    }
    assertThat(editor.hints(uri)).containsExactly("⇒ 3");
  }

  @Test
  void editorThatCountsLinesOtherwiseGetsNoEdit() {
    editor.start("{capabilities: {}, clientInfo: {name: 'Neovim'}}");
    open(SQUARE.replace("\n", "\r") + "//> 2:square\r");
    for (String method : List.of("textDocument/rename", "textDocument/formatting")) {
      assertThat(text(editor.response(editor.startRequest(method, complete())), "error.message"))
          .contains("lone CR");
    }
    assertThat(editor.ask("codeAction", uri).toString()).doesNotContain("newText");
    editor.replace(uri, SQUARE.replace("\n", "\r\n"));
    assertThat(editor.ask("codeAction", uri).toString()).contains("newText");
  }

  private Path openWithClosedCaller() throws IOException {
    write("tetra.json", "{\"sources\": [\"*.pfg\"]}");
    write("a.pfg", SQUARE);
    Path caller = write("b.pfg", "n << const 2:square;\n\n");
    editor.start("{capabilities: {workspace: {workspaceEdit: {documentChanges: true}}}}");
    open(SQUARE);
    editor.replace(uri, SQUARE + "\n");
    return caller;
  }

  @Test
  void editsCarryTheVersionOfAnOpenDocument() throws IOException {
    openWithClosedCaller();
    JsonElement edit = editor.ask("rename", uri);
    assertThat(at(edit, "changes")).isNull();
    assertThat(Editor.each(at(edit, "documentChanges"), "textDocument"))
        .containsExactlyInAnyOrder(
            json("{uri: %s, version: 2}", uri), json("{uri: %s, version: null}", uriOf("b.pfg")));
  }

  @Test
  void closedFileThatChangedUnnoticedIsNotEditedByItsOldText() throws IOException {
    Path caller = openWithClosedCaller();
    editor.ask("rename", uri);
    FileTime time = Files.getLastModifiedTime(caller);
    String moved = "\nn << const 2:square;\n";
    Files.setLastModifiedTime(Files.writeString(caller, moved), time);
    JsonElement documents = at(editor.ask("rename", uri), "documentChanges");
    JsonElement own =
        documents
            .getAsJsonArray()
            .get(texts(documents, "textDocument.uri").indexOf(uriOf("b.pfg")));
    assertThat(Fixture.edited(moved, at(own, "edits")))
        .isEqualTo(moved.replace("square", "Renamed"));
  }
}
