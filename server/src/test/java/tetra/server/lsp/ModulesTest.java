package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.lsp4j.FileChangeType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Refal programs whose modules lie in several folders. */
class ModulesTest extends EditorTestBase {
  private static final String CALLER =
      "*$FROM Text\n$EXTERN $0Echo;\n$ENTRY Go { = <Prout <Echo 1>> }\n*> <Echo 2>\n";
  private static final String LIBRARY = "$ENTRY $0Echo { e.X = e.X e.X }\n";

  private void save(String name, String written) throws IOException {
    write(name, Fixture.of(written).text());
  }

  private Fixture edit(String name, String written) throws IOException {
    save(name, written);
    if (editor.capabilities() == null) {
      editor.start(folder);
    }
    uri = uriOf(name);
    Fixture fixture = Fixture.of(written);
    editor.open(uri, "refal", fixture.text());
    return fixture;
  }

  private JsonObject rename(Fixture fixture, String name) {
    return editor.response(
        editor.startRequest(
            "textDocument/rename",
            json(
                "{textDocument: {uri: %s}, position: %s, newName: %s}",
                uri, fixture.cursor(), name)));
  }

  private JsonElement fixes(Fixture fixture) {
    return editor.request(
        "textDocument/codeAction",
        json(
            "{textDocument: {uri: %s}, range: {start: %s, end: %s},"
                + " context: {diagnostics: [], only: ['quickfix']}}",
            uri, fixture.cursor(), fixture.cursor()));
  }

  @Test
  void definitionsAndExamplesFollowAModuleAsItChanges() throws IOException {
    save("lib/Text.ref", LIBRARY);
    Fixture main = edit("src/main.ref", CALLER);
    assertThat(editor.hints(uri)).containsExactly("⇒ 2 2");
    editor.diagnostics(uri, 0);
    assertThat(editor.ask("definition", uri, main.cursor()).toString()).contains("lib/Text.ref");
    editor.open(uriOf("lib/Text.ref"), "refal", "$ENTRY Echo { e.X = 7 }");
    assertThat(editor.hints(uri)).containsExactly("⇒ 7");
    editor.report(write("src/Text.ref", "$ENTRY Echo { e.X = 8 }"), FileChangeType.Created);
    assertThat(editor.hints(uri)).containsExactly("⇒ 8");
  }

  @Test
  void renameReachesJustTheFilesThatResolveToTheDefinition() throws IOException {
    save("src/main.ref", CALLER);
    save("lib/demo.ref", CALLER.replace("*$FROM Text\n", ""));
    save("lib/rival.ref", CALLER.replace("Text", "Other"));
    save("other/Other.ref", LIBRARY);
    save("lost/lost.ref", CALLER.replace("Text", "Missing"));
    Fixture library = edit("lib/Text.ref", LIBRARY);
    String[] reached = {uri, uriOf("src/main.ref"), uriOf("lib/demo.ref")};
    assertThat(texts(editor.ask("references", uri, library.cursor()), "uri")).containsOnly(reached);
    JsonObject changes = at(rename(library, "Twice"), "result.changes").getAsJsonObject();
    assertThat(changes.keySet()).containsOnly(reached);
    assertThat(Fixture.edited(Fixture.of(CALLER).text(), changes.get(uriOf("src/main.ref"))))
        .isEqualTo(Fixture.of(CALLER.replace("Echo", "Twice")).text());
    assertThat(text(editor.awaitParams("window/showMessage"), "message"))
        .contains(Path.of("lost", "lost.ref").toString())
        .doesNotContain("rival.ref");
  }

  @Test
  void renameIsRefusedIfItWouldMakeATie() throws IOException {
    save("p/main.ref", CALLER.replace("*$FROM Text\n", ""));
    save("p/other.ref", "$ENTRY Taken { = }");
    assertThat(text(rename(edit("p/Text.ref", LIBRARY), "Taken"), "error.message"))
        .contains("Several modules export `Taken`");
  }

  @Test
  void theQuickFixForATieCreatesAProjectFile() throws IOException {
    save("one/Text.ref", LIBRARY);
    save("two/Text.ref", "$ENTRY Echo { e.X = 9 }");
    editor.start(
        "{capabilities: {workspace: {workspaceEdit: {documentChanges: true,"
            + " resourceOperations: ['create']}}, textDocument: {codeAction:"
            + " {codeActionLiteralSupport: {codeActionKind: {valueSet: ['quickfix']}}}}}}");
    Fixture main = edit("src/main.ref", CALLER);
    assertThat(text(editor.diagnostics(uri, 1), "0.code")).isEqualTo("file.module-tie");
    JsonElement steps = at(fixes(main), "1.edit.documentChanges");
    assertThat(text(steps, "0.kind")).isEqualTo("create");
    assertThat(text(steps, "0.uri")).isEqualTo(uriOf("tetra.json"));
    editor.report(write("tetra.json", text(steps, "1.edits.0.newText")), FileChangeType.Created);
    editor.diagnostics(uri, 0);
    assertThat(editor.hints(uri)).containsExactly("⇒ 9");
  }

  @Test
  void theQuickFixKeepsAProjectFileThatExists() throws IOException {
    String stored = "// mine\n{\"sources\": [\"*.pfg\"]}";
    write("tetra.json", stored);
    save("one/Text.ref", LIBRARY);
    save("two/Text.ref", LIBRARY);
    JsonElement changes = at(fixes(edit("src/main.ref", CALLER)), "0.edit.changes");
    assertThat(Fixture.edited(stored, changes.getAsJsonObject().get(uriOf("tetra.json"))))
        .isEqualTo("// mine\n{\"sources\": [\"src/main.ref\", \"one/Text.ref\", \"*.pfg\"]}");
  }

  @Test
  void theFileThatIsRunIsArgumentZero() throws IOException {
    write("tetra.json", "{\"sources\": [\"*.ref\"]}");
    write("a.ref", "$ENTRY A { = }");
    edit("main.ref", "$ENTRY Go { , <Arg 0> : 'main.ref' = <Exit 7> }");
    assertThat(text(editor.command("tetra.run", json("{uri: %s}", uri)), "exit")).isEqualTo("7");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileThatIsOpenByItsRealPathIsNotDoubledUnderALinkedRoot() throws IOException {
    write("real/tetra.json", "{\"sources\": [\"*.ref\"]}");
    write("real/Text.ref", "$ENTRY Echo { = <Missing> }");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real"));
    editor.start(link);
    editor.diagnostics(uriOf("link/Text.ref"), 1);
    editor.open(uriOf("real/Text.ref"), "refal", "$ENTRY Echo { = }");
    editor.diagnostics(uriOf("link/Text.ref"), 0);
    assertThat(texts(editor.request("workspace/symbol", json("{query: 'Echo'}")), "location.uri"))
        .containsExactly(uriOf("real/Text.ref"));
  }

  @Test
  void theQuickFixForATieInAProjectNamesTheModule() throws IOException {
    write("tetra.json", "{\"sources\": [\"**\"]}");
    save("one/Text.ref", LIBRARY);
    save("two/Text.ref", "$ENTRY Echo { e.X = 9 }");
    save("src/other.ref", "$ENTRY Go { = }");
    for (String caller : new String[] {CALLER, CALLER.replace("$EXTERN", "/*\n*/ $EXTERN")}) {
      Fixture main = edit("src/main" + caller.length() + ".ref", caller);
      JsonElement changes = at(fixes(main), "1.edit.changes");
      String fixed = Fixture.edited(main.text(), changes.getAsJsonObject().get(uri));
      assertThat(fixed).contains("\n*$FROM two/Text\n");
      edit("src/fixed" + caller.length() + ".ref", fixed.replace("<Echo 1>", "<$0Echo 1>"));
      assertThat(editor.hints(uri)).containsExactly("⇒ 9");
    }
  }

  @Test
  void renameWarnsOfAFileThatMayCallThroughMu() throws IOException {
    write("p/tetra.json", "{\"sources\": [\"*.ref\"]}");
    save("p/main.ref", "$ENTRY Go { = <Mu Echo 1> }");
    save("p/own.ref", "$ENTRY Own { = <Mu Echo> } Echo { = }");
    save("q/apart.ref", "$ENTRY Go { = Echo }");
    rename(edit("p/Text.ref", LIBRARY), "Twice");
    assertThat(text(editor.awaitParams("window/showMessage"), "message"))
        .contains(Path.of("p", "main.ref").toString(), "`Mu`")
        .doesNotContain("own.ref", "apart.ref");
  }
}
