package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GraphTest extends EditorTestBase {
  private static final String TWICE = "//> 21:twice\ntwice << funcdef x { (x, x):+ >> return }\n";

  private String svg(String more) {
    return text(
        editor.command("tetra.graph", json("{uri: %s, function: 'twice'" + more + "}", uri)),
        "svg");
  }

  @Test
  void theGraphShowsAnExampleOrTheArgumentInTheUnsavedText() {
    open(TWICE);
    assertThat(svg("")).contains(">(21, 21)<", ">42<");
    assertThat(svg(", arg: '4'")).contains(">8<");
    assertThat(svg(", arg: 'nowhere'")).contains("`nowhere` is not defined");
    editor.replace(uri, TWICE.replace('+', '*'));
    assertThat(svg("")).contains(">441<");
  }

  @Test
  void aGraphCanBePlayedUnderAScheduleWithTicks() {
    open(TWICE);
    String request = "{uri: %s, function: 'twice', schedule: %s}";
    assertThat(editor.command("tetra.graph", json(request, uri, "text")).getAsJsonObject().keySet())
        .doesNotContain("playback");

    JsonElement playback =
        at(editor.command("tetra.graph", json(request, uri, "ready")), "playback");
    assertThat(at(playback, "run.bars")).hasToString("[1,1]");
    assertThat(at(playback, "nodes.3"))
        .isEqualTo(json("{from: 1, moments: [[1, 'F', ''], [2, 'D', '42']]}"));

    editor.replace(uri, "// tetra-schedule ready\n" + TWICE);
    assertThat(
            at(
                editor.command("tetra.graph", json("{uri: %s, function: 'twice'}", uri)),
                "playback"))
        .isEqualTo(playback);
    int wrong = editor.startCommand("tetra.graph", json(request, uri, "soon"));
    assertThat(text(editor.response(wrong), "error.message")).contains("`soon` is not a schedule");
  }

  @Test
  void anUntrustedWorkspaceRunsNoExample() {
    editor.start("{capabilities: {}, initializationOptions: {trusted: false}}");
    open(TWICE);
    assertThat(svg("")).contains(">:+<").doesNotContain("(21, 21)");
  }

  @Test
  void theCursorChoosesTheFunctionAndEachNodeHasItsPlace() {
    open(TWICE);
    JsonElement graph =
        editor.command("tetra.graph", json("{uri: %s, position: {line: 1, character: 30}}", uri));
    assertThat(text(graph, "function")).isEqualTo("twice");
    assertThat(text(graph, "svg")).contains("class=\"node application\" data-node=\"3\"");
    assertThat(at(graph, "places.3"))
        .isEqualTo(
            json(
                "{uri: %s, range: {start: {line: 1, character: 21}, end: {line: 1, character: 29}}}",
                uri));
  }

  @Test
  void anUnknownFunctionIsRefused() {
    open(TWICE);
    int request = editor.startCommand("tetra.graph", json("{uri: %s, function: 'thrice'}", uri));
    assertThat(text(editor.response(request), "error.message")).contains("`thrice`", "are: twice");
  }

  @Test
  void anActionOnTheNameOpensTheGraphAsAFile() throws IOException {
    JsonElement actions = ask("codeAction", TWICE.replace("twice <<", "tw$0ice <<"));
    editor.click(
        actions.getAsJsonArray().asList().stream()
            .filter(action -> text(action, "title").equals("Show the dataflow graph of twice"))
            .findFirst()
            .orElseThrow());
    Path file = Path.of(URI.create(text(editor.awaitParams("window/showDocument"), "uri")));
    assertThat(file).hasExtension("svg").content(StandardCharsets.UTF_8).contains(">42<");
  }

  @Test
  void theHoverOfAnExampleHasItsProfile() {
    assertThat(hover(TWICE.replace("21", "[1, 2$0, 3]")))
        .contains("Work 6, span 2, parallelism 3.00", "| twice | 3 | 6 | 6 | 1\\.00 |");
  }
}
