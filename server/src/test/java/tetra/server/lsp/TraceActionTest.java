package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TraceActionTest extends EditorTestBase {
  private static final String TWICE =
      """
      //> 21:twice
      twice << funcdef x { (x, x):+ >> return }
      main << funcdef { 400:twice:out >> return }
      """;

  private String pageAt(String fixture) throws IOException {
    editor.click(
        ask("codeAction", fixture).getAsJsonArray().asList().stream()
            .filter(action -> text(action, "title").startsWith("Open the trace"))
            .findFirst()
            .orElseThrow());
    JsonElement shown = editor.awaitParams("window/showDocument");
    assertThat(at(shown, "external").getAsBoolean()).isTrue();
    return Files.readString(Path.of(URI.create(text(shown, "uri"))));
  }

  @Test
  void anExampleOpensInTheBrowser() throws IOException {
    assertThat(pageAt(TWICE.replace("21", "2$01"))).contains("· 21:twice</title>", "\"(21, 21)\"");
  }

  @Test
  void theEntryPointRunsInTheUnsavedText() throws IOException {
    assertThat(pageAt(TWICE.replace("main", "ma$0in")))
        .contains("\"(400, 400)\"", "\"output\":\"800");
  }

  @Test
  void anExpressionWithErrorsGetsAMessageAndNoPage() {
    open(TWICE);
    JsonElement reply = editor.command("tetra.trace", json("{uri: %s, expr: '1:thrice'}", uri));
    assertThat(reply.toString()).doesNotContain("file:");
    assertThat(text(editor.awaitParams("window/showMessage"), "message")).contains("thrice");
  }
}
