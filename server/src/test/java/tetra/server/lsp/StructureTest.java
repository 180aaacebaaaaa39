package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.each;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tetra.server.lsp.rpc.Conversions;

/**
 * Highlights, symbols, calls, folding, selection, formatting and refactoring, through the protocol.
 */
class StructureTest extends EditorTestBase {
  @Test
  void aDenseFileGetsShortAnswers() {
    String list = "a << const (1" + ",1".repeat(Conversions.MOST_ITEMS + 1) + ");\n";
    JsonElement edits = ask("formatting", list);
    assertThat(edits.getAsJsonArray()).hasSize(1);
    assertThat(Fixture.edited(list, edits).replaceAll("\\s", ""))
        .isEqualTo(list.replaceAll("\\s", ""));
    assertThat(Fixture.edited(list, edits)).doesNotContain(",1");

    String overloads =
        IntStream.range(0, 2 * Conversions.MOST_ITEMS)
            .mapToObj(rank -> "f[" + rank + "] << funcdef { 1 >> return }\n")
            .collect(Collectors.joining());
    JsonElement lenses = ask("codeLens", overloads);
    assertThat(lenses.getAsJsonArray()).hasSize(Conversions.MOST_ITEMS);
    assertThat(text(lenses, "2.command.title")).isEqualTo("rank 2 · 3 of 20000");
  }

  @Test
  void highlightsTellTheDefinitionFromItsUses() {
    String text =
        """
        f << funcdef x { (x, $0x):funcdef x { x:return } }
        //           ^    ^  ^
        """;
    JsonElement found = ask("documentHighlight", text);
    assertThat(each(found, "range")).isEqualTo(Fixture.of(text).marked());
    assertThat(texts(found, "kind")).containsExactly("3", "2", "2");
  }

  @Test
  void workspaceSymbolsComeFromClosedFilesTooTheBestFirst() throws IOException {
    write("deep/b.pfg", "quickSort << funcdef { sort << funcdef {} } other << 1");
    write(".hidden/c.pfg", "sort << 1");
    open("isShort << 1; sorted << 2");
    JsonElement found = editor.request("workspace/symbol", json("{query: 'SORT'}"));
    assertThat(texts(found, "name")).containsExactly("sort", "sorted", "quickSort", "isShort");
    assertThat(text(found, "0.containerName")).isEqualTo("quickSort");
    assertThat(text(found, "0.location.uri")).isEqualTo(uriOf("deep/b.pfg"));
  }

  @Test
  void callHierarchyCrossesFilesOverloadsAndLocalFunctions() throws IOException {
    write("b.pfg", "limit << 1:outer");
    JsonElement outer =
        at(
            ask(
                "prepareCallHierarchy",
                """
                F[2] << funcdef {} F[1] << funcdef {} leaf << funcdef {}
                //> 1:outer
                $0outer << funcdef x {
                  inner << funcdef y { y:leaf:outer };
                  x:inner:F:inner:|
                }
                """),
            "0");
    JsonElement callers = editor.request("callHierarchy/incomingCalls", json("{item: %s}", outer));
    assertThat(texts(callers, "from.name")).containsExactly("1:outer", "inner", "limit");
    assertThat(text(callers, "2.from.uri")).isEqualTo(uriOf("b.pfg"));
    JsonElement callees = editor.request("callHierarchy/outgoingCalls", json("{item: %s}", outer));
    assertThat(texts(callees, "to.detail"))
        .containsExactly(
            "inner << funcdef y { y:leaf:outer }", "F[1] << funcdef", "F[2] << funcdef");
    assertThat(texts(at(callees, "0.fromRanges"), "start.character")).containsExactly("4", "12");
    assertThat(
            texts(
                editor.request(
                    "callHierarchy/outgoingCalls", json("{item: %s}", at(callees, "0.to"))),
                "to.name"))
        .containsExactly("leaf", "outer");
  }

  @Test
  void foldsHideCommentsAndWhatBracketsHold() {
    String text =
        """
        // One,
        // two.
        f << funcdef x {
          (
            1,
            2):x
        }
        c << 1
          :f
        broken << (
        """;
    JsonElement folds = ask("foldingRange", text);
    assertThat(texts(folds, "startLine")).containsExactly("0", "2", "3", "7");
    assertThat(texts(folds, "endLine")).containsExactly("1", "5", "5", "8");
    assertThat(text(folds, "0.kind")).isEqualTo("comment");
  }

  @Test
  void selectionGrowsByTheSyntax() {
    assertThat(selections(open("c << 1; f << funcdef x { 0; (1, x$0:a:b):+ >> return }")))
        .containsExactly(
            "x",
            "x:a",
            "x:a:b",
            "1, x:a:b",
            "(1, x:a:b)",
            "(1, x:a:b):+",
            "(1, x:a:b):+ >> return",
            "0; (1, x:a:b):+ >> return",
            "{ 0; (1, x:a:b):+ >> return }",
            "funcdef x { 0; (1, x:a:b):+ >> return }",
            "f << funcdef x { 0; (1, x:a:b):+ >> return }",
            "c << 1; f << funcdef x { 0; (1, x:a:b):+ >> return }");
  }

  @Test
  void selectionAndFoldingFollowEachLanguage() {
    editor.start(folder);
    assertThat(selections(openAs("smile", "f << func -> int { a@int << (1, x$0:g):h; a:return }")))
        .startsWith("x", "x:g", "1, x:g", "(1, x:g)", "(1, x:g):h", "a@int << (1, x:g):h");
    assertThat(selections(openAs("u", "1; ++ f = @{x :: [$0x+1*3; 2]; _ :: 0}")))
        .startsWith("x", "x+1", "x+1*3", "x+1*3; 2", "[x+1*3; 2]", "x :: [x+1*3; 2]");
    assertThat(selections(openAs("refal", "F { A = B <G e.$0X C>; = }")))
        .startsWith("e.X", "e.X C", "<G e.X C>", "B <G e.X C>", "A = B <G e.X C>");
    openAs("refal", "* One,\n* two.\nF {\n  A = <G\n    B\n  >;\n}\n");
    assertThat(texts(editor.ask("foldingRange", uri), "endLine")).containsExactly("1", "5", "4");
    openAs("u", "\"{\nlong\n\"}\n++ f = @{\n  x :: 1\n};\n");
    assertThat(texts(editor.ask("foldingRange", uri), "endLine")).containsExactly("2", "4");
  }

  private Fixture openAs(String language, String written) {
    Fixture fixture = Fixture.of(written);
    editor.open(uri, language, fixture.text());
    return fixture;
  }

  private List<String> selections(Fixture fixture) {
    List<String> texts = new ArrayList<>();
    JsonElement step = at(editor.ask("selectionRange", uri, fixture.cursor()), "0");
    for (; step != null; step = at(step, "parent")) {
      texts.add(Fixture.covered(fixture.text(), at(step, "range")));
    }
    return texts;
  }

  @Test
  void formatsTheDocumentOrSomeLinesButNotBrokenCode() {
    String text = "\uFEFF a<<1\r\nb<<2\r\nc<<3";
    assertThat(Fixture.edited(text, ask("formatting", text)))
        .isEqualTo("\uFEFFa << 1\r\nb << 2\r\nc << 3\r\n");
    JsonElement edits =
        editor.request(
            "textDocument/rangeFormatting",
            json(
                "{textDocument: {uri: %s}, range: %s, options: {}}",
                uri, Fixture.range(1, 0, 2, 0)));
    assertThat(Fixture.edited(text, edits)).isEqualTo("\uFEFF a<<1\r\nb << 2\r\nc<<3");
    assertThat(ask("formatting", "a<<(1").getAsJsonArray()).isEmpty();
  }

  @Test
  void refactoringsAreActionsOfTheirKind() {
    Fixture fixture = open("f << funcdef x { a << 1; $0a:x }");
    Function<String, JsonElement> actions =
        kind ->
            editor.request(
                "textDocument/codeAction",
                json(
                    "{textDocument: {uri: %s}, range: {start: %s, end: %s}, context: {diagnostics: [], only: [%s]}}",
                    uri, fixture.cursor(), fixture.cursor(), kind));
    assertThat(texts(actions.apply("refactor"), "title"))
        .containsExactly("Inline `a`", "Write as f^x");
    JsonElement inline = actions.apply("refactor.inline");
    assertThat(texts(inline, "kind")).containsExactly("refactor.inline");
    assertThat(
            Fixture.edited(fixture.text(), at(inline, "0.edit.changes").getAsJsonObject().get(uri)))
        .isEqualTo("f << funcdef x { 1:x }");
  }
}
