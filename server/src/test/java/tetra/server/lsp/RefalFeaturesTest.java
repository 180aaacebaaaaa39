package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefalFeaturesTest extends EditorTestBase {
  private Fixture openRefal(String written) {
    editor.start(folder);
    Fixture fixture = Fixture.of(written);
    uri = uriOf("a.ref");
    editor.open(uri, "refal", fixture.text());
    return fixture;
  }

  @Test
  void liveValuesShowTheSentenceThatMatchedAndItsVariables() {
    openRefal(
        """
        *> <Split 'a+'>
        Split {
          e.A '-' e.B = Minus;
          e.A '+' e.B, e.B : { s.C = One; = (e.A) };
        }
        *> <Mu Card>
        """);
    assertThat(editor.hints(uri))
        .containsExactly(
            "⇒ ('a')",
            "◂ result ('a')",
            "◂ e.A = 'a' · e.B = /* empty */",
            "⇒ has effects: run it to see");
  }

  @Test
  void aSentenceWithNoVariablesShowsWhatItMatched() {
    openRefal("*> <F 'a'>\nF {\n  'a' = Yes;\n}\n");
    assertThat(editor.hints(uri)).containsExactly("⇒ Yes", "◂ result Yes", "◂ matched 'a'");
  }

  @Test
  void hoverGivesTheFormatOfABuiltin() {
    Fixture file = openRefal("$ENTRY F { = <Fi$0rst 1> }");
    assertThat(text(editor.ask("hover", uri, file.cursor()), "contents.value"))
        .startsWith("```refal\n<First s.N e.Any> → (e.First) e.Rest\n```");
  }

  @Test
  void referencesReachClosedNeighbours() throws IOException {
    write("b.ref", "$EXTERN F;\n$ENTRY Go { = <F> }");
    Fixture file = openRefal("$ENTRY $0F { = }");
    assertThat(texts(editor.ask("references", uri, file.cursor()), "uri"))
        .containsExactly(uri, uriOf("b.ref"), uriOf("b.ref"));
  }

  @Test
  void onlyTheTriggersOfTheFilesOwnLanguageComplete() {
    Fixture file = openRefal("$ENTRY F { = <$0 }");
    assertThat(at(editor.capabilities(), "completionProvider.triggerCharacters").toString())
        .contains(":", "<");
    assertThat(completions(file, "<")).startsWith("F");
    assertThat(completions(file, ":")).isEmpty();
  }

  private List<String> completions(Fixture file, String trigger) {
    JsonObject request =
        json(
            "{textDocument: {uri: %s}, context: {triggerKind: 2, triggerCharacter: %s}}",
            uri, trigger);
    request.add("position", file.cursor());
    return texts(at(editor.request("textDocument/completion", request), "items"), "label");
  }
}
