package tetra.server.lsp.command;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tetra.server.lsp.EditorTestBase;
import tetra.server.lsp.Fixture;

class CommandsTest extends EditorTestBase {
  private static final String TWICE = "twice << funcdef x { (x:out, x):+ >> return }\n";

  @Test
  void evaluateCapturesOutputAndIgnoresUnrelatedErrors() {
    open(TWICE + "broken << funcdef { missing >> return }");
    assertThat(editor.command("tetra.evaluate", json("{uri: %s, expr: '4:twice'}", uri)))
        .isEqualTo(json("{status: 'ok', value: '8', output: '4\\n', diagnostics: []}"));
    assertThat(
            text(
                editor.command("tetra.evaluate", json("{uri: %s, expr: '4:broken'}", uri)),
                "status"))
        .isEqualTo("rejected");
  }

  @Test
  void actionShowsTheValueOfTheSelection() {
    Fixture fixture =
        open(
            """
        c << ((3, 5):+, 1):-;
        //    ^^^^^^^^
        """);
    JsonElement actions =
        editor.request(
            "textDocument/codeAction",
            json(
                "{textDocument: {uri: %s}, range: %s, context: {diagnostics: []}}",
                uri, fixture.marked().get(0)));
    editor.click(at(actions, "0"));
    assertThat(text(editor.awaitParams("window/showMessage"), "message")).isEqualTo("(3, 5):+ ⇒ 8");
  }

  @Test
  void examplesOfClosedFileAreListedAndChecked() throws IOException {
    write("a.pfg", TWICE + "c << 1;\n//> 1:twice ⇒ 2\n//> 2:twice ⇒ 5\n");
    editor.start(folder);
    JsonElement listed = editor.command("tetra.examples", json("{uri: %s}", uri));
    assertThat(at(listed, "0"))
        .isEqualTo(json("{range: %s, expr: '1:twice', expected: '2'}", Fixture.range(2, 0, 2, 15)));
    JsonElement checked = editor.command("tetra.examples", json("{uri: %s, run: true}", uri));
    assertThat(texts(checked, "passed")).containsExactly("true", "false");
    assertThat(texts(checked, "reply.value")).containsExactly("2", "4");
  }

  @Test
  void encodingIsThatOfTheStoredFile() throws IOException {
    open("c << 1");
    assertThat(editor.command("tetra.encoding", json("{uri: %s}", uri)).isJsonNull()).isTrue();
    for (String name : List.of("UTF-8", "windows-1251", "IBM866", "KOI8-R")) {
      Files.writeString(folder.resolve("a.pfg"), "c << \"Привет, мир\"", Charset.forName(name));
      assertThat(text(editor.command("tetra.encoding", json("{uri: %s}", uri)), "encoding"))
          .isEqualTo(name);
    }
  }

  @Test
  void errorsOfClosedFileAreListed() throws IOException {
    open("c << 1");
    write("b.pfg", "d << 1;\n/* open\n//> d ==> 2\n");
    assertThat(
            texts(
                editor.command("tetra.errors", json("{uri: %s}", uriOf("b.pfg"))),
                "range.start.line"))
        .containsExactly("1");
    assertThat(editor.command("tetra.errors", json("{uri: %s}", uri)).getAsJsonArray()).isEmpty();
  }

  @Test
  void functionsNameTheEntryPointOrNull() {
    open(TWICE);
    JsonElement listed = editor.command("tetra.functions", json("{uri: %s}", uri));
    assertThat(at(listed, "entryPoint").isJsonNull()).isTrue();
    assertThat(texts(at(listed, "functions"), "name")).containsExactly("twice");
    editor.replace(uri, "main << funcdef { 1 >> return }");
    assertThat(text(editor.command("tetra.functions", json("{uri: %s}", uri)), "entryPoint"))
        .isEqualTo("main");
  }

  @Test
  void debugGivesTheLaunchConfiguration() {
    open(TWICE);
    JsonElement launch = editor.command("tetra.debug", json("{uri: %s, expr: '4:twice'}", uri));
    assertThat(Path.of(text(launch, "program"))).isEqualTo(folder.resolve("a.pfg"));
    assertThat(text(launch, "expr")).isEqualTo("4:twice");
    assertThat(text(editor.awaitParams("window/showMessage"), "message"))
        .contains("tetra dap", launch.toString());
  }

  @Test
  void progressBarCancelsAnEvaluation() {
    open("spin << funcdef n { n:spin >> return }");
    int id = editor.startCommand("tetra.evaluate", json("{uri: %s, expr: '1:spin'}", uri));
    JsonObject begin = editor.awaitParams("$/progress");
    editor.send("window/workDoneProgress/cancel", json("{token: %s}", begin.get("token")));
    assertThat(text(editor.result(id), "diagnostics.0.message")).containsIgnoringCase("cancel");
    editor.awaitParams("$/progress", progress -> text(progress, "value.kind").equals("end"));
  }

  @Test
  void wrongArgumentsAreExplained() {
    open(TWICE);
    Map<Integer, String> explanations =
        Map.of(
            editor.startCommand("tetra.evaluate", json("{uri: %s, range: 5}", uri)),
                "\"expr\" or \"range\"",
            editor.startCommand("tetra.overloads", json("{uri: 5}")), "\"uri\"",
            editor.startCommand("tetra.run", json("{uri: %s}", uriOf("none.pfg"))),
                "none.pfg is not open",
            editor.startCommand("tetra.fly", json("{}")), "no command tetra.fly");
    explanations.forEach(
        (id, explanation) -> {
          assertThat(text(editor.response(id), "error.code")).isEqualTo("-32602");
          assertThat(text(editor.response(id), "error.message")).contains(explanation);
        });
  }
}
