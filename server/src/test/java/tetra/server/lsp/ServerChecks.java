package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.each;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.FileChangeType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import tetra.parser.model.SizeLimit;
import tetra.server.program.Uris;
import tetra.server.project.SourceFolders;

/**
 * Faults that other language servers have had, tried on the packaged jar. A language runs them all
 * by giving its {@link Samples}. Most share one server, whose every byte of output is checked.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServerChecks {
  private static final String WITNESS = "untitled:witness";

  private final Samples samples;
  private final Fixture healthy;
  private final String broken;
  private final List<String> opened = new ArrayList<>();
  private ServerProcess shared;
  private Editor editor;
  private Path folder;

  ServerChecks(Samples samples) {
    this.samples = samples;
    healthy = Fixture.of(samples.healthy());
    broken = healthy.text() + ")";
  }

  @BeforeAll
  void launch() throws IOException {
    shared = ServerProcess.launch();
    editor = shared.editor().start(null);
    editor.open(WITNESS, samples.id(), healthy.text());
  }

  @BeforeEach
  void useFolder(@TempDir Path fresh) {
    folder = fresh;
  }

  @AfterEach
  void stillAnswers() {
    assertAnswers(editor, WITNESS);
    opened.forEach(editor::close);
    opened.clear();
    editor.forgetMessages();
  }

  @AfterAll
  void shutDown() throws Exception {
    try (ServerProcess server = shared) {
      server.shutDown();
    }
  }

  private void assertAnswers(Editor client, String uri) {
    assertThat(text(client.ask("hover", uri, healthy.cursor()), "contents.value"))
        .contains(samples.name());
  }

  private String openAs(String uri, String text) {
    editor.open(uri, samples.id(), text);
    opened.add(uri);
    return uri;
  }

  /** Opens a text in a folder of its own, so that it has no neighbours. */
  private String open(String text) {
    return openAs(Uris.of(folder.resolve(opened.size() + "/a" + samples.extension())), text);
  }

  private JsonObject expression(String uri, String expr) {
    return json("{uri: %s, expr: %s}", uri, expr);
  }

  private List<JsonElement> everythingAbout(String uri) {
    return List.of(
        editor.diagnostics(uri),
        editor.ask("documentSymbol", uri),
        editor.ask("inlayHint", uri),
        editor.ask("semanticTokens/full", uri));
  }

  private String shownOutput(Editor client) throws IOException {
    return Files.readString(
        Path.of(URI.create(text(client.awaitParams("window/showDocument"), "uri"))));
  }

  @Test
  void emojiCountsAsTwoColumns() {
    Fixture line = Fixture.of(samples.afterEmoji());
    String uri = open(line.text());
    assertThat(texts(editor.diagnostics(uri), "range.start.character"))
        .containsExactly("" + line.text().indexOf("missing"));
    assertThat(at(editor.ask("hover", uri, line.cursor()), "range.start")).isEqualTo(line.cursor());
    assertThat(Fixture.tokens(editor, uri, line.text())).contains(samples.name() + " function");
    assertThat(at(editor.ask("prepareRename", uri, line.cursor()), "start"))
        .isEqualTo(line.cursor());
    assertThat(each(editor.ask("documentHighlight", uri, line.cursor()), "range.start"))
        .contains(line.cursor());
    assertThat(
            Fixture.covered(
                line.text(), at(editor.ask("selectionRange", uri, line.cursor()), "0.range")))
        .isEqualTo(samples.name());
    JsonObject changes = at(editor.ask("rename", uri, line.cursor()), "changes").getAsJsonObject();
    assertThat(Fixture.edited(line.text(), changes.get(uri)))
        .isEqualTo(line.text().replace(samples.name(), "Renamed"));
    String padded = line.text().stripTrailing() + "  ";
    assertThat(Fixture.edited(padded, editor.ask("formatting", open(padded))))
        .isEqualTo(Fixture.edited(line.text(), editor.ask("formatting", uri)))
        .doesNotEndWith(" ");
  }

  @Test
  void lineEndsChangeNothing() {
    List<JsonElement> expected = everythingAbout(open(broken));
    assertThat(expected.toString()).contains("⇒ 42", "\"severity\":1");
    Iterator<String> ends =
        Stream.generate(() -> List.of("\r\n", "\n", "\r"))
            .limit(100)
            .flatMap(List::stream)
            .iterator();
    String mixed =
        broken.lines().reduce((before, line) -> before + ends.next() + line).orElseThrow();
    for (String text : List.of(broken.replace("\n", "\r\n"), broken.replace('\n', '\r'), mixed)) {
      assertThat(everythingAbout(open(text))).isEqualTo(expected);
    }
  }

  @Test
  void editPastTheEndOfLineStopsBeforeItsTerminator() {
    String uri = open("x\r\n" + broken);
    editor.change(uri, json("{range: %s, text: ''}", Fixture.range(0, 0, 0, 99)));
    assertThat(everythingAbout(uri)).isEqualTo(everythingAbout(open("\r\n" + broken)));
  }

  @Test
  void editsOfOneNotificationApplyInTurn() {
    String uri = open("top\nbottom");
    editor.change(
        uri,
        json("{range: %s, text: %s}", Fixture.range(1, 0, 1, 6), "new\nlines"),
        json("{range: %s, text: %s}", Fixture.range(2, 0, 2, 5), broken),
        json("{range: %s, text: ''}", Fixture.range(1, 0, 1, 3)),
        json("{range: %s, text: ''}", Fixture.range(0, 0, 0, 3)));
    assertThat(everythingAbout(uri)).isEqualTo(everythingAbout(open("\n\n" + broken)));
  }

  @Test
  void defaultCharsetDoesNotGarbleRussian() throws Exception {
    String uri =
        Uris.of(Files.writeString(folder.resolve("a" + samples.extension()), healthy.text()));
    for (String option : List.of("-Dfile.encoding=windows-1251", "-Dunused")) {
      try (ServerProcess server = ServerProcess.launch("C", option)) {
        Editor client = server.editor().start(folder);
        assertThat(
                text(
                    client.command("tetra.evaluate", expression(uri, samples.printsGreeting())),
                    "output"))
            .contains("привет");
        assertThat(text(client.command("tetra.run", json("{uri: %s}", uri)), "exit"))
            .isEqualTo("0");
        assertThat(shownOutput(client)).contains("привет");
        server.shutDown();
      }
    }
  }

  @Test
  void cyrillicPathWorksRawAndEncoded() throws IOException {
    String raw = Uris.of(folder) + "Мои программы/тест 1+2" + samples.extension();
    Path file = Uris.path(raw).orElseThrow();
    Files.createDirectories(file.getParent());
    Files.writeString(file, healthy.text());
    for (String uri : List.of(raw, Uris.of(file).replace("+", "%2B"))) {
      assertThat(text(editor.command("tetra.evaluate", expression(uri, samples.answer())), "value"))
          .isEqualTo("42");
      assertThat(text(editor.command("tetra.run", json("{uri: %s}", uri)), "exit")).isEqualTo("0");
      editor.open(uri, samples.id(), broken);
      assertThat(editor.diagnostics(uri)).hasSize(1);
      assertThat(texts(editor.ask("definition", uri, healthy.cursor()), "uri"))
          .containsExactly(uri);
      editor.close(uri);
    }
  }

  @Test
  void windowsUriKeepsTheSpellingOfTheClient() {
    String wrong = healthy.text() + samples.example().formatted(samples.answer()) + " ⇒ 0";
    for (String start : List.of("file:///c%3A/w/a", "file:///C:/w/a")) {
      String uri = start + samples.extension();
      editor.open(uri, samples.id(), wrong);
      JsonObject place = at(editor.diagnostics(uri, 1), "0.range.start").getAsJsonObject();
      assertThat(
              at(editor.ask("codeAction", uri, place), "0.edit.changes").getAsJsonObject().keySet())
          .containsExactly(uri);
      assertThat(texts(editor.ask("references", uri, healthy.cursor()), "uri")).containsOnly(uri);
      assertThat(
              at(editor.ask("rename", uri, healthy.cursor()), "changes").getAsJsonObject().keySet())
          .containsExactly(uri);
      assertThat(texts(callsOf(editor, uri, "incoming"), "from.uri")).containsOnly(uri);
      assertThat(
              texts(
                  editor.request("workspace/symbol", json("{query: %s}", samples.name())),
                  "location.uri"))
          .containsOnly(uri, WITNESS);
      editor.close(uri);
    }
  }

  private JsonElement callsOf(Editor client, String uri, String direction) {
    JsonElement item = at(client.ask("prepareCallHierarchy", uri, healthy.cursor()), "0");
    return client.request("callHierarchy/" + direction + "Calls", json("{item: %s}", item));
  }

  @Test
  void untitledDocumentHasEveryFeature() throws IOException {
    String uri = openAs("untitled:Untitled-1", healthy.text());
    assertAnswers(editor, uri);
    assertThat(texts(at(editor.ask("completion", uri, healthy.cursor()), "items"), "label"))
        .contains(samples.name());
    assertThat(texts(editor.ask("definition", uri, healthy.cursor()), "uri")).containsExactly(uri);
    assertThat(editor.hints(uri)).contains("⇒ 42");
    editor.command("tetra.run", expression(uri, samples.answer()));
    assertThat(shownOutput(editor)).isEqualTo("42\n");
    editor.replace(uri, broken);
    assertThat(editor.diagnostics(uri)).hasSize(1);
  }

  @Test
  void clientWithoutCapabilitiesCanCallEverything() throws Exception {
    try (ServerProcess server = ServerProcess.launch()) {
      Editor client = server.editor().start("{capabilities: {}, rootUri: null, processId: null}");
      client.open(WITNESS, samples.id(), healthy.text());
      for (String provider : client.capabilities().keySet()) {
        for (String method : documentMethods(provider)) {
          client.ask(method, WITNESS, healthy.cursor());
          client.ask(method, WITNESS, Fixture.position(999, 999));
          client.ask(method, "untitled:never-opened");
        }
      }
      assertThat(callsOf(client, WITNESS, "incoming").getAsJsonArray()).isNotEmpty();
      callsOf(client, WITNESS, "outgoing");
      assertThat(texts(client.request("workspace/symbol", json("{query: ''}")), "name"))
          .contains(samples.name());

      JsonElement examples = client.command("tetra.examples", json("{uri: %s}", WITNESS));
      for (JsonElement command :
          at(client.capabilities(), "executeCommandProvider.commands").getAsJsonArray()) {
        JsonObject argument = expression(WITNESS, samples.answer());
        argument.addProperty("function", samples.name());
        argument.add("position", healthy.cursor());
        argument.add("line", at(examples, "0.range.start.line"));
        argument.addProperty("id", 1);
        argument.addProperty("to", "next");
        JsonObject response = client.response(client.startCommand(command.getAsString(), argument));
        if (response.has("error")) {
          assertThat(text(response, "error.message"))
              .contains("not written in a dataflow language");
        }
      }
      assertThat(texts(new Gson().toJsonTree(client.all("window/showMessage")), "message"))
          .anyMatch(shown -> shown.endsWith("\n42"));
      server.shutDown();
    }
  }

  private static List<String> documentMethods(String capability) {
    String feature = capability.replace("Provider", "");
    return switch (feature) {
      case "executeCommand", "workspaceSymbol" -> List.of();
      case "semanticTokens" -> List.of("semanticTokens/full", "semanticTokens/range");
      case "rename" -> List.of("prepareRename", "rename");
      case "callHierarchy" -> List.of("prepareCallHierarchy");
      case "documentFormatting" -> List.of("formatting");
      case "documentRangeFormatting" -> List.of("rangeFormatting");
      default -> feature.equals(capability) ? List.of() : List.of(feature);
    };
  }

  @Test
  void serverAndItsRunEndWhenInputCloses() throws Exception {
    checkEnd(null, server -> server.editor().closeInput());
  }

  @Test
  void serverAndItsRunEndWithTheEditorsProcess() throws Exception {
    try (ServerProcess parent = ServerProcess.launch()) {
      checkEnd(parent.process().pid(), server -> parent.process().destroyForcibly().waitFor());
    }
  }

  @Test
  void runEndsEvenIfTheServerIsKilled() throws Exception {
    checkEnd(null, server -> server.process().toHandle().destroyForcibly());
  }

  private interface Ending {
    void cause(ServerProcess server) throws Exception;
  }

  private void checkEnd(Long editorProcess, Ending ending) throws Exception {
    try (ServerProcess server = ServerProcess.launch()) {
      Editor client = server.editor().start("{capabilities: {}, processId: %s}", editorProcess);
      client.open(WITNESS, samples.id(), healthy.text());
      client.startCommand("tetra.run", expression(WITNESS, samples.endless()));
      ProcessHandle child = server.awaitBusyChild();
      client.startCommand("tetra.evaluate", expression(WITNESS, samples.endless()));
      assertAnswers(client, WITNESS);
      ending.cause(server);
      ServerProcess.awaitEnd(server.process().toHandle());
      ServerProcess.awaitEnd(child);
    }
  }

  @Test
  void clientThatNeverRepliesIsStillServed() throws Exception {
    try (ServerProcess server = ServerProcess.launch()) {
      Editor client = server.editor();
      client.holdBackReplies();
      client.start(folder);
      for (int i = 0; i < 100; i++) {
        client.open(Uris.of(folder.resolve(i + samples.extension())), samples.id(), healthy.text());
      }
      String first = Uris.of(folder.resolve(0 + samples.extension()));
      assertThat(client.diagnostics(first)).isEmpty();
      assertAnswers(client, first);
      assertThat(
              text(client.command("tetra.evaluate", expression(first, samples.answer())), "value"))
          .isEqualTo("42");
      assertThat(client.all("window/workDoneProgress/create")).isNotEmpty();
      assertThat(client.all("$/progress")).isEmpty();
      server.shutDown();
    }
  }

  @Test
  void unknownMessagesDoNoHarm() {
    for (String value : List.of("off", "messages", "verbose")) {
      editor.send("$/setTrace", json("{value: %s}", value));
    }
    editor.send("$/unheardOf", json("{}"));
    editor.send("$/cancelRequest", json("{id: 987654}"));
    assertThat(text(editor.response(editor.startRequest("unheard/of", json("{}"))), "error.code"))
        .isEqualTo("-32601");
    assertThat(shared.log()).isEmptyFile();
  }

  @Test
  void diagnosticsGoWithTheDocumentOrItsFile() throws IOException {
    String uri =
        Uris.of(Files.writeString(folder.resolve("a" + samples.extension()), healthy.text()));
    editor.open(uri, samples.id(), broken);
    editor.diagnostics(uri, 1);
    editor.replace(uri, broken + " ");
    editor.close(uri);
    Files.writeString(folder.resolve("tetra.json"), "{\"sources\": [\"src\"]}");
    Path source =
        Files.writeString(
            Files.createDirectory(folder.resolve("src")).resolve("b" + samples.extension()),
            broken);
    editor.report(folder.resolve("tetra.json"), FileChangeType.Created);
    editor.diagnostics(Uris.of(source), 1);
    Files.delete(source);
    editor.report(source, FileChangeType.Deleted);
    editor.diagnostics(Uris.of(source), 0);
    editor.diagnostics(uri, 0);
  }

  @Test
  void openDocumentLosesItsDiagnosticsWithItsFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a" + samples.extension()), broken);
    String uri = openAs(Uris.of(file), broken);
    editor.diagnostics(uri, 1);
    Files.delete(file);
    editor.report(file, FileChangeType.Deleted);
    editor.diagnostics(uri, 0);
    editor.replace(uri, broken + " ");
    editor.diagnostics(uri, 1);
  }

  @Test
  void deepAndLongTextIsAnalysed() {
    for (String pair : samples.brackets()) {
      for (int depth : List.of(200, 10_000)) {
        String unclosed = pair.substring(0, 1).repeat(depth) + "1";
        JsonArray closed = analyse(unclosed + pair.substring(1).repeat(depth));
        assertThat(closed).hasSizeLessThanOrEqualTo(depth == 200 ? 0 : 1);
        assertThat(analyse(unclosed)).isNotEmpty();
      }
    }
    assertThat(analyse("(1" + samples.item().repeat(100_000) + ")")).isEmpty();
    assertThat(analyse("1" + samples.operation().repeat(500))).isEmpty();
  }

  @Test
  void aByteOrderMarkFromTheEditorChangesNothing() {
    String uri = open("\uFEFF" + healthy.text());
    assertThat(editor.diagnostics(uri)).isEqualTo(editor.diagnostics(open(healthy.text())));
    everythingAbout(uri);
  }

  @Test
  void textPastTheSizeLimitGetsOneError() {
    String uri = open(broken + " ".repeat(SizeLimit.MAX_LENGTH));
    everythingAbout(uri);
    assertThat(editor.diagnostics(uri)).hasSize(1);
    assertThat(text(editor.diagnostics(uri), "0.code")).isEqualTo("file.too-large");
  }

  private JsonArray analyse(String expression) {
    String uri = open(samples.constant().formatted(expression));
    everythingAbout(uri);
    for (String method : List.of("foldingRange", "selectionRange", "codeAction", "formatting")) {
      editor.ask(method, uri, Fixture.position(0, expression.length() / 2));
    }
    return editor.diagnostics(uri);
  }

  @Test
  void strayTextAtTheEndIsAnError() {
    for (String stray : List.of(")", samples.illegal())) {
      JsonArray found = editor.diagnostics(open(healthy.text() + stray));
      assertThat(Fixture.offset(healthy.text(), at(found, "0.range.start")))
          .isEqualTo(healthy.text().length());
      JsonElement reply =
          editor.command("tetra.evaluate", expression(WITNESS, samples.answer() + stray));
      assertThat(text(reply, "status")).isEqualTo("rejected");
      assertThat(text(reply, "diagnostics.0.kind")).isEqualTo("syntax");
      assertThat(text(reply, "diagnostics.0.file")).isEqualTo("<expr>");
      assertThat(text(reply, "diagnostics.0.column"))
          .isEqualTo("" + (samples.answer().length() + 1));
    }
    assertThat(text(editor.command("tetra.run", json("{uri: %s}", open(broken))), "exit"))
        .isEqualTo("1");
  }

  @Test
  void endlessWorkCanBeCancelled() throws Exception {
    int evaluation = editor.startCommand("tetra.evaluate", expression(WITNESS, samples.endless()));
    int run = editor.startCommand("tetra.run", expression(WITNESS, samples.endless()));
    ProcessHandle child = shared.awaitBusyChild();
    assertAnswers(editor, WITNESS);
    for (int id : List.of(evaluation, run)) {
      editor.send("$/cancelRequest", json("{id: %s}", id));
      assertThat(text(editor.response(id), "error.code")).isEqualTo("-32800");
    }
    ServerProcess.awaitEnd(child);
    assertThat(text(editor.awaitParams("window/showMessage"), "message")).contains("cancelled");
    shared.awaitIdle();
    assertThat(
            text(editor.command("tetra.evaluate", expression(WITNESS, samples.answer())), "value"))
        .isEqualTo("42");
  }

  @Test
  void endlessEvaluationEndsAtItsLimitWithItsOutputCapped() throws Exception {
    JsonElement reply =
        editor.command("tetra.evaluate", expression(WITNESS, samples.printsEndlessly()));
    assertThat(text(reply, "status")).isEqualTo("limit");
    assertThat(text(reply, "diagnostics.0.message")).isNotBlank();
    assertThat(text(reply, "output")).endsWith("…").hasSizeLessThan(100_000);
    shared.awaitIdle();
  }

  @TestFactory
  Stream<DynamicTest> programNeverReadsTheProtocol() {
    return samples.reading().stream()
        .map(expr -> DynamicTest.dynamicTest(expr, () -> checkReading(expr)));
  }

  private void checkReading(String expr) {
    int id = editor.startCommand("tetra.evaluate", expression(WITNESS, expr));
    assertAnswers(editor, WITNESS);
    assertThat(editor.result(id).toString()).doesNotContain("Content-Length", "jsonrpc");
  }

  @Test
  void openingRunsNothingWithEffects() throws IOException {
    String text = healthy.text() + samples.example().formatted(samples.printsGreeting());
    Path file = Files.writeString(folder.resolve("a" + samples.extension()), text);
    String uri = openAs(Uris.of(file), text);
    editor.replace(uri, text + "\n");
    editor.send("textDocument/didSave", json("{textDocument: {uri: %s}}", uri));
    assertThat(editor.ask("inlayHint", uri).toString()).contains("It printed");
    assertThat(editor.ask("codeLens", uri).getAsJsonArray()).isNotEmpty();
    assertAnswers(editor, uri);
    assertThat(shared.process().children()).isEmpty();
    assertThat(editor.all("window/showDocument")).isEmpty();
    assertThat(SourceFolders.below(folder)).containsExactly(file);
  }

  @Test
  void hugeResultsAreCut() throws Exception {
    try (ServerProcess server = ServerProcess.launch()) {
      Editor client = server.editor().start(null);
      client.send(
          "workspace/didChangeConfiguration",
          json("{settings: {tetra: {inlineEvaluation: {timeoutMs: 3000}}}}"));
      String huge = samples.example().formatted(samples.millionItems());
      String noisy = samples.example().formatted(samples.printsEndlessly());
      client.open(WITNESS, samples.id(), huge + "\n" + noisy + "\n" + healthy.text());
      List<String> hints = client.hints(WITNESS);
      assertThat(hints).allMatch(hint -> hint.length() <= 81 && !hint.contains("\n"));
      assertThat(hints.get(0)).contains("2").endsWith("…");
      assertThat(text(client.ask("hover", WITNESS, Fixture.position(1, 1)), "contents.value"))
          .contains("…");
      assertThat(
              text(
                  client.command("tetra.evaluate", expression(WITNESS, samples.millionItems())),
                  "value"))
          .endsWith("…");
      client.command("tetra.run", expression(WITNESS, samples.printsEndlessly()));
      assertThat(shownOutput(client).contains("was stopped after it printed 4 MB")).isTrue();
      assertThat(client.longestMessage()).isLessThan(1 << 20);
      server.shutDown();
    }
  }
}
