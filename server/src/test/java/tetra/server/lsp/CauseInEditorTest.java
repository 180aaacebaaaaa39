package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.each;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CauseInEditorTest extends EditorTestBase {
  private static final String SUM =
      """
      sum << funcdef v {
        (0, {(v:2, v:-1:sum):+}):[((v:|, 0):[=, >]):?]:. >> return
      }
      """;

  private List<JsonElement> causeLenses() {
    return editor.ask("codeLens", uri).getAsJsonArray().asList().stream()
        .filter(lens -> text(lens, "command.title").equals("Show where it fails"))
        .toList();
  }

  @Test
  void oneClickLeadsToTheSlip() {
    open("//> (4, 8, 16):sum\n" + SUM);
    assertThat(editor.hints(uri)).contains("✗ no element 2 in `(16)`");
    JsonElement mark = editor.diagnostics(uri, 1).get(0);
    assertThat(text(mark, "message"))
        .isEqualTo("The example on line 1 fails here: no element 2 in `(16)`");
    assertThat(each(mark.getAsJsonObject().getAsJsonArray("relatedInformation"), "message"))
        .hasSize(3);
    assertThat(at(mark, "range.start").toString()).isEqualTo("{\"line\":2,\"character\":8}");

    assertThat(text(editor.click(causeLenses().get(0)), "argument")).isEqualTo("(16)");
    assertThat(at(editor.awaitParams("window/showDocument"), "selection"))
        .isEqualTo(at(mark, "range"));
  }

  @Test
  void theHintCarriesTheCommandWhereItCan() {
    editor.start(
        "{capabilities: {textDocument: {inlayHint: {resolveSupport: {properties: ['label.command']}}}}, initializationOptions: {inlineEvaluation: {timeoutMs: 8000}}}");
    open("//> (4, 8):sum\n" + SUM);
    JsonElement part = at(editor.ask("inlayHint", uri), "0.label.0");
    assertThat(text(part, "value")).isEqualTo("✗ no element 2 in `(8)`");
    assertThat(text(editor.click(part), "argument")).isEqualTo("(8)");
  }

  @Test
  void aStatedFailureIsNoMistake() {
    open("//> (4):sum ⇒ (ERROR, ((BOUNDERROR, (4)), 0))\n" + SUM);
    assertThat(editor.hints(uri)).contains("✓");
    assertThat(causeLenses()).isEmpty();
    assertThat(editor.diagnostics(uri)).isEmpty();
  }

  @Test
  void aFailureInTheExampleItselfNeedsNoLens() {
    open("//> (1, 0):/\n");
    assertThat(editor.hints(uri)).containsExactly("✗ division of 1 by zero");
    assertThat(causeLenses()).isEmpty();
  }

  @Test
  void theHoverNamesTheEmptyList() {
    assertThat(hover("//> $0(7):-1:[]:square\nsquare << funcdef x { (x, x):* >> return }"))
        .contains("on an empty list gives the signal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          u     | "> f.[1;2]#++ g = @{x :: x+1};#++ f = @{r :: g.(r.9)};                                                  | g | $
          refal | *> <F 'ab'>#F { 'a' e.R = <G e.R> 'c' }#G { s.X = <Div 1 s.X> }                                         | G | 'b'
          smile | //> 3:f#g << func n@int -> int { (9, n):%:return };#f << func x@int -> int { ((x, 3):-:g, 1):+:return } | g | 0
          """)
  void aRunTimeErrorLeadsToItsCall(
      String language, String lines, String function, String argument) {
    editor.start(folder);
    uri = uriOf("a." + language.replace("refal", "ref"));
    editor.open(uri, language, lines.replace('#', '\n'));
    assertThat(editor.hints(uri)).anyMatch(hint -> hint.startsWith("✗ "));
    assertThat(texts(editor.diagnostics(uri, 1), "code")).containsExactly("editor.example-fails");
    JsonElement call = editor.click(causeLenses().get(0));
    assertThat(text(call, "function")).isEqualTo(function);
    assertThat(text(call, "argument")).isEqualTo(argument);
  }

  @Test
  void aScheduleCommentIsFollowedAndADeadlockMarksEachWaitingRead() {
    open(
"""
// tetra-schedule ready
//> 1:race
//> a
race << funcdef n { late << [n:-:-, n:-]; async(late) >> return }
a << .:f;
f << funcdef { (a, a) >> return }
""");
    assertThat(editor.hints(uri).toString())
        .contains("async(-1, 1)", "[1, -1]")
        .doesNotContain("[…");
    assertThat(editor.diagnostics(uri, 3))
        .map(
            mark ->
                text(mark, "code")
                    + " "
                    + text(mark, "range.start.line")
                    + ":"
                    + text(mark, "range.start.character"))
        .containsExactlyInAnyOrder(
            "schedule.deadlock 5:16", "schedule.deadlock 5:19", "schedule.deadlock 2:4");
  }

  @Test
  void anEarlyReadOffersTheScheduleOnce() {
    editor.start(folder);
    uri = uriOf("a.smile");
    editor.open(uri, "smile", "//> 1:f\r\nf << func n@int -> int { a@int; a:return; n:a }\r\n");
    assertThat(editor.diagnostics(uri, 2))
        .allSatisfy(mark -> assertThat(text(mark, "message")).contains("this read would wait"));
    JsonElement actions =
        editor.request(
            "textDocument/codeAction",
            json(
                "{textDocument: {uri: %s}, context: {diagnostics: [], only: ['quickfix']}, range: {start: {line: 1, character: 32}, end: {line: 1, character: 32}}}",
                uri));
    assertThat(actions.toString()).containsOnlyOnce("// tetra-schedule ready\\r\\n");
  }
}
