package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.lsp4j.FileChangeType;
import org.junit.jupiter.api.Test;

class ProjectsTest extends EditorTestBase {
  private static final String ALL = "{\"sources\": [\"**\"]}";
  private static final String USER = "user << funcdef x { x:helper >> return }";
  private static final String HELPER = "helper << funcdef x { x >> return }";

  @Test
  void closedFileFollowsUnsavedEditsOfAnother() throws IOException {
    write("tetra.json", ALL);
    write("a.pfg", "");
    write("lib/b.pfg", USER);
    editor.start(folder);
    editor.diagnostics(uriOf("lib/b.pfg"), 1);
    open(HELPER);
    editor.diagnostics(uriOf("lib/b.pfg"), 0);
    editor.close(uri);
    editor.diagnostics(uriOf("lib/b.pfg"), 1);
  }

  @Test
  void wrongProjectFileIsReportedUntilItIsMended() throws IOException {
    write("inner/tetra.json", "{\n\"sources\": 5}");
    editor.start(folder);
    assertThat(text(editor.diagnostics(uriOf("inner/tetra.json"), 1), "0.range.start.line"))
        .isEqualTo("1");
    editor.report(write("inner/tetra.json", ALL), FileChangeType.Changed);
    editor.diagnostics(uriOf("inner/tetra.json"), 0);
  }

  @Test
  void filesAreWatchedAndFollowed() throws IOException {
    write("tetra.json", ALL);
    open(USER);
    assertThat(
            texts(
                at(
                    editor.awaitParams("client/registerCapability"),
                    "registrations.0.registerOptions.watchers"),
                "globPattern"))
        .contains("**/*.pfg", "**/tetra.json");
    editor.diagnostics(uri, 1);
    Path helper = write("lib/b.pfg", HELPER);
    editor.report(helper, FileChangeType.Created);
    editor.diagnostics(uri, 0);
    editor.awaitParams("workspace/codeLens/refresh");
    Files.delete(helper);
    Files.delete(helper.getParent());
    editor.report(helper.getParent(), FileChangeType.Deleted);
    editor.diagnostics(uri, 1);
  }

  @Test
  void overloadsGatherAcrossFiles() throws IOException {
    write("tetra.json", ALL);
    write("0.pfg", "F[3] << funcdef x { 3 >> return }");
    write("z.pfg", "F[-1.5] << funcdef x { 1 >> return }");
    Fixture fixture = open("F$0[2] << funcdef x { 2 >> return }\nG[] << funcdef { 1 >> return }");
    JsonElement all = editor.command("tetra.overloads", json("{uri: %s}", uri));
    assertThat(texts(all, "name")).containsExactly("F", "G");
    assertThat(texts(at(all, "0.overloads"), "rank")).containsExactly("-1.5", "2", "3");
    assertThat(texts(at(all, "0.overloads"), "uri"))
        .containsExactly(uriOf("z.pfg"), uri, uriOf("0.pfg"));
    assertThat(
            editor
                .command("tetra.overloads", json("{uri: %s, position: %s}", uri, fixture.cursor()))
                .getAsJsonArray())
        .containsExactly(at(all, "0"));
    assertThat(
            at(editor.command("tetra.functions", json("{uri: %s}", uri)), "files").getAsJsonArray())
        .map(JsonElement::getAsString)
        .containsExactly(uri, uriOf("0.pfg"), uriOf("z.pfg"));
  }

  @Test
  void exampleBorrowsUnsavedTextAndShowsLiveValuesThere() {
    open("//> 5:helper");
    editor.open(uriOf("b.pfg"), "pifagor", HELPER);
    assertThat(editor.hints(uri)).containsExactly("⇒ 5");
    assertThat(editor.hints(uriOf("b.pfg"))).containsExactly("◂ x = 5 · result 5");
    assertThat(texts(editor.ask("references", uriOf("b.pfg")), "uri"))
        .containsExactly(uriOf("b.pfg"), uri);
    editor.replace(uriOf("b.pfg"), "helper << funcdef x { 6 >> return }");
    assertThat(editor.hints(uri)).containsExactly("⇒ 6");
  }

  @Test
  void indexingShowsProgress() throws IOException {
    write("tetra.json", ALL);
    for (int i = 0; i < 30; i++) {
      write("f" + i + ".pfg", "c" + i + " << 1;");
    }
    editor.start(folder);
    editor.awaitParams("$/progress", progress -> text(progress, "value.kind").equals("end"));
    assertThat(text(editor.awaitParams("$/progress"), "value.title"))
        .isEqualTo("Reading the project");
  }

  @Test
  void programChangesAreAnnouncedToClientThatAsks() {
    editor.start("{capabilities: {}, initializationOptions: {programNotifications: true}}");
    open(HELPER);
    assertThat(
            editor.awaitParams(
                "tetra/programChanged", params -> params.toString().contains("a.pfg")))
        .isEqualTo(json("{uris: [%s]}", uri));
  }
}
