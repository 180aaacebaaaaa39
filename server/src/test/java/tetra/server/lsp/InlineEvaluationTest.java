package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.each;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class InlineEvaluationTest extends EditorTestBase {
  private static final String FACT =
      "fact << funcdef n$0 { [((n, 1):[<=, >]):?]^(1, {(n, (n, 1):-:fact):*}):. >> return }\n";
  private static final String SPIN = "spin << funcdef n { n:spin >> return }\n";

  /** Checks the text as the editor draws it, with each hint between guillemets. */
  private void checkHints(String drawn) {
    String text = open(drawn.replaceAll("«.*?»", "")).text();
    StringBuilder shown = new StringBuilder(text);
    List<JsonElement> hints =
        new ArrayList<>(editor.ask("inlayHint", uri).getAsJsonArray().asList());
    Collections.reverse(hints);
    hints.forEach(
        hint ->
            shown.insert(
                Fixture.offset(text, at(hint, "position")), "«" + text(hint, "label") + "»"));
    assertThat(shown.toString()).isEqualTo(drawn);
  }

  private void configure(String settings) {
    editor.send("workspace/didChangeConfiguration", json("{settings: {tetra: " + settings + "}}"));
  }

  @Test
  void bindingsShowTheNearestExampleThatCallsThem() {
    checkHints(
        """
        area << funcdef side {«◂ side = 3 · result 9»
          square << (side, side):*;«◂ square = 9»
          square >> return
        }
        big << 100:area«⇒ 10000»
        //> 3:area«⇒ 9»
        //> 4:area ⇒ 16«✓»
        """);
  }

  @Test
  void constantsThatShareALineShowTheirValuesAtItsEndWithTheirNames() {
    open("a << (1, 2):+; b << (a, 2):*; // Two.");
    assertThat(editor.hints(uri)).containsExactly("a ⇒ 3", "b ⇒ 6");
    assertThat(texts(editor.ask("inlayHint", uri), "position.character")).containsOnly("37");
  }

  @Test
  void syntaxErrorSparesExamplesThatDoNotUseIt() {
    checkHints(
        """
        broken << funcdef x { (x, ):+ >> return }
        //> 1:broken
        //> (1, 2):+«⇒ 3»
        """);
  }

  @Test
  void valueFollowsEdits() {
    open("//> (1, 2):+");
    assertThat(editor.hints(uri)).containsExactly("⇒ 3");
    editor.change(uri, json("{range: %s, text: '40'}", Fixture.range(0, 5, 0, 6)));
    assertThat(editor.hints(uri)).containsExactly("⇒ 42");
  }

  @Test
  void hoverOnBindingGivesItsValueAndTheCall() {
    assertThat(hover(FACT + "//> 9:fact")).contains("n = 9", "call 1 of 9 · fact 9");
  }

  @Test
  void hoverOnExampleGivesFullValueAndOutput() {
    assertThat(hover("//> (\"hi\":out:|, 60):..$0 "))
        .contains("58, 59, 60)", "It printed:", "\nhi\n");
    assertThat(editor.hints(uri)).singleElement().asString().endsWith("…");
  }

  @Test
  void wrongStatedResultCanBeAccepted() {
    Fixture fixture =
        open(
            """
        //> (1, 2):+ ==> 4$00
        //               ^^
        """);
    assertThat(each(editor.diagnostics(uri, 1), "range")).isEqualTo(fixture.marked());
    JsonElement changes = at(editor.ask("codeAction", uri, fixture.cursor()), "0.edit.changes");
    String accepted = Fixture.edited(fixture.text(), at(changes.getAsJsonObject().get(uri), "0"));
    assertThat(accepted).startsWith("//> (1, 2):+ ==> 3\n");
    editor.replace(uri, accepted);
    assertThat(editor.hints(uri)).containsExactly("✓");
    editor.diagnostics(uri, 0);
  }

  @Test
  void exampleOverBudgetLetsTheNextOneRun() {
    editor.start(
        "{capabilities: {}, initializationOptions: {inlineEvaluation: {timeoutMs: 500}, liveValues: {enabled: false}}}");
    open(SPIN + "//> 1:spin\n//> 7");
    assertThat(editor.hints(uri))
        .satisfiesExactly(
            hint -> assertThat(hint).contains("0.5"), hint -> assertThat(hint).isEqualTo("⇒ 7"));
  }

  @Test
  void editCancelsTheRunningExampleAndHintsAreRefreshed() {
    editor.start(
        "{capabilities: {workspace: {inlayHint: {refreshSupport: true}}}, initializationOptions: {inlineEvaluation: {timeoutMs: 600000}}}");
    open(SPIN + "//> 1:spin");
    assertThat(editor.hints(uri)).isEmpty();
    editor.forgetMessages();
    editor.replace(uri, "//> 7");
    editor.awaitParams("workspace/inlayHint/refresh");
    assertThat(editor.hints(uri)).containsExactly("⇒ 7");
  }

  @Test
  void settingsApplyAtOnce() {
    open(FACT + "//> 5:fact");
    assertThat(editor.hints(uri)).containsExactly("◂ n = 5 · result 120", "⇒ 120");
    configure("{liveValues: {enabled: false}}");
    assertThat(editor.hints(uri)).containsExactly("⇒ 120");
    configure("{inlineEvaluation: {enabled: false}}");
    assertThat(editor.hints(uri)).isEmpty();
    configure("{inlineEvaluation: {enabled: 'maybe', timeoutMs: -1}}");
    assertThat(editor.hints(uri)).containsExactly("◂ n = 5 · result 120", "⇒ 120");
  }

  @Test
  void untrustedWorkspaceIsNotEvaluatedWhateverTheSettings() {
    editor.start("{capabilities: {}, initializationOptions: {trusted: false}}");
    configure("{trusted: true, inlineEvaluation: {enabled: true}}");
    checkHints("//> 1 ⇒ 2");
    assertThat(editor.diagnostics(uri)).isEmpty();
  }
}
