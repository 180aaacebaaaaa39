package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the user wrote reaches the screen as text, and stays there. */
class ShownTextTest extends EditorTestBase {
  private static final String LINK = "[open](command:quit)";
  private static final String LSP4IJ =
      "{capabilities: {}, initializationOptions: {client: 'lsp4ij', inlineEvaluation: {timeoutMs: 8000}}}";

  private String evaluateAndShow(String expression) {
    editor.command("tetra.evaluate", json("{uri: %s, expr: %s, show: true}", uri, expression));
    return text(editor.awaitParams("window/showMessage"), "message");
  }

  private static void assertShowsNoLink(String shown) {
    assertThat(shown).doesNotContain("](command:");
    assertThat(shown.replace("\u200B", "")).contains(LINK);
  }

  @Test
  void messagesProgressAndErrorsHoldNoLink() {
    open("");
    assertShowsNoLink(evaluateAndShow("\"" + LINK + " $(bug)\""));
    String title = text(editor.awaitParams("$/progress"), "value.title");
    assertShowsNoLink(title);
    assertThat(title).doesNotContain("$(bug)");
    assertShowsNoLink(
        text(editor.response(editor.startCommand(LINK, json("{}"))), "error.message"));
  }

  @Test
  void messageHoldsNoControlCharacter() {
    open("");
    assertThat(evaluateAndShow("1 /* \u001B[2J */")).contains("␛[2J");
  }

  @Test
  void messageForIntellijIsEscapedMarkdown() {
    editor.start(LSP4IJ);
    open("");
    assertThat(evaluateAndShow("\"*a* <b> http://c\"")).endsWith("\"\\*a\\* \\<b\\> http\\://c\"");
  }

  @Test
  void hintForIntellijComesInShortParts() {
    editor.start(LSP4IJ);
    open("//> (1, 15, 1):..\n");
    JsonElement label = at(editor.ask("inlayHint", uri), "0.label");
    List<String> parts = texts(label, "value");
    assertThat(parts).allMatch(part -> part.length() <= 30);
    assertThat(String.join("", parts)).startsWith("⇒").contains("1, 2", "14, 15");
    assertThat(text(label, "0.tooltip")).contains("14, 15").doesNotContain("```");
  }

  @Test
  void resultComesAfterTheEndOfItsProgressBar() {
    open("");
    evaluateAndShow("1");
    assertThat(editor.methods())
        .filteredOn(List.of("$/progress", "window/showMessage")::contains)
        .containsExactly("$/progress", "$/progress", "window/showMessage");
  }
}
