package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.each;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Predefined;
import tetra.server.project.Languages;

class FeaturesTest extends EditorTestBase {
  private static final String RANKED =
      """
      F[2.5] << funcdef x { (x, 10):* >> return }
      other << funcdef x { x:F$0 >> return }
      // Adds | one.
      F[1] << funcdef x { (x, 1):+ >> return }
      //> 4:F
      """;

  private void checkPlaces(String method, String written) {
    assertThat(each(ask(method, written), "range"))
        .isNotEmpty()
        .isEqualTo(Fixture.of(written).marked());
  }

  @Test
  void definitionOfParameterIsItsDeclaration() {
    checkPlaces(
        "definition",
        """
        Square << funcdef side {
        //                ^^^^
          (side, si$0de):* >> return
        }
        """);
  }

  @Test
  void definitionsOfOverloadsComeInResultOrder() {
    assertThat(texts(ask("definition", RANKED), "range.start.line")).containsExactly("3", "0");
  }

  @Test
  void referencesRespectScopeAndIncludeExamples() {
    checkPlaces(
        "references",
        """
          tw$0ice << funcdef x { (x, x):+ >> return }
        //^^^^^
        shadow << funcdef twice { twice >> return }
        //> 2:twice:twice
        //    ^^^^^ ^^^^^
        """);
  }

  @Test
  void diagnosticPointsAtTheNameAndItsFixCorrectsIt() {
    Fixture fixture =
        open(
            """
        f << funcdef count { co$0nut >> return }
        //                   ^^^^^
        """);
    assertThat(each(editor.diagnostics(uri), "range")).isEqualTo(fixture.marked());
    JsonElement fix = at(editor.ask("codeAction", uri, fixture.cursor()), "0");
    assertThat(text(fix, "kind")).isEqualTo("quickfix");
    JsonElement edit = at(at(fix, "edit.changes").getAsJsonObject().get(uri), "0");
    assertThat(Fixture.edited(fixture.text(), edit)).startsWith("f << funcdef count { count >>");
  }

  @Test
  void duplicateIsRelatedToTheFirstDefinition() {
    Fixture fixture =
        open(
            """
          c << 1;
        //^
        c << 2;
        """);
    assertThat(at(editor.diagnostics(uri), "0.relatedInformation.0.location.range"))
        .isEqualTo(fixture.marked().get(0));
  }

  @Test
  void fileReadInTheWrongEncodingSaysWhichItHas() throws IOException {
    byte[] stored = "// Привет, это комментарий\nc << 1;".getBytes(Charset.forName("windows-1251"));
    Files.write(folder.resolve("a.pfg"), stored);
    open(new String(stored, StandardCharsets.UTF_8));
    assertThat(texts(editor.diagnostics(uri), "message"))
        .singleElement()
        .asString()
        .contains("Windows-1251", "Reopen");
  }

  @Test
  void marksOfOldFilesAreNoErrors() {
    open("\uFEFFc << 1;\n\u001A");
    assertThat(editor.diagnostics(uri)).isEmpty();
  }

  @Test
  void hoverOnSignGivesFormsFailuresAndAnExample() {
    assertThat(hover("c << (1, 2):$0/;"))
        .contains("Divides two numbers", "| Signature | Meaning |", "ZERODIVIDE", "⇒");
  }

  @Test
  void everyPredefinedNameHasItsHover() {

    for (Predefined each : Languages.all().principal().frontend().predefined()) {
      String summary = new Catalogue().text(each.summary());
      assertThat(hover("c << (1, 2):$0" + (each.name().equals("n") ? "2" : each.name()) + " ;"))
          .as(each.name())
          .contains(summary.split("[`<]")[0]);
    }
  }

  @Test
  void hoverKeepsDocCommentAsText() {
    assertThat(
            hover(
                """
        // See [this](command:x) <b>now</b>.
        // - not a list
        f$0 << funcdef x { x >> return }
        """))
        .contains(
            "f << funcdef x", "See \\[this\\](command:x) \\<b\\>now\\</b\\>.", "\\- not a list");
  }

  @Test
  void hoverIsPlainTextForClientWithoutMarkdown() {
    editor.start("{capabilities: {}}");
    JsonElement hover = ask("hover", "// a * b\nf$0 << funcdef x { x >> return }");
    assertThat(text(hover, "contents.kind")).isEqualTo("plaintext");
    assertThat(text(hover, "contents.value")).contains("a * b").doesNotContain("```");
  }

  @Test
  void hoverOnRankedFunctionTabulatesItsOverloads() {
    assertThat(hover(RANKED).lines().filter(line -> line.matches("\\| \\d.*")))
        .satisfiesExactly(
            row ->
                assertThat(row)
                    .startsWith("| 1 | `1` |")
                    .contains("[a.pfg:4]", "Adds \\| one.", "`4 ⇒ 5`"),
            row -> assertThat(row).startsWith("| 2 | `2.5` |").contains("[a.pfg:1]", "`4 ⇒ 40`"));
  }

  @Test
  void completionOffersWhatIsVisibleAndFits() {
    JsonElement items =
        at(
            ask(
                "completion",
                """
        valid << funcdef x { x >> vague; x >> return }
        f << funcdef vast { va$0
        """),
            "items");
    assertThat(texts(items, "label"))
        .startsWith("vast", "valid", "value")
        .doesNotContain("vague", "dup");
  }

  @Test
  void completionReplacesAllOfDottedName() {
    String written = "math.sum << funcdef x { x >> return }\nc << 1:math.s$0";
    JsonElement edit = at(ask("completion", written), "items.0.textEdit");
    assertThat(Fixture.edited(Fixture.of(written).text(), edit)).endsWith("c << 1:math.sum");
  }

  @Test
  void completionIsSilentInComment() {
    assertThat(at(ask("completion", "// va$0"), "items").getAsJsonArray()).isEmpty();
  }

  @Test
  void signatureHelpMarksTheElementAtTheCursor() {
    JsonElement help = ask("signatureHelp", "c << (1, 9, $02):..;");
    assertThat(text(help, "activeParameter")).isEqualTo("2");
    assertThat(text(help, "signatures." + text(help, "activeSignature") + ".parameters.2.label"))
        .contains("step");
  }

  @Test
  void outlineGathersOverloadsInResultOrder() {
    JsonElement symbols = ask("documentSymbol", RANKED);
    assertThat(texts(symbols, "name")).containsExactly("F", "F", "other");
    assertThat(texts(symbols, "detail")).startsWith("rank 1 · 1 of 2", "rank 2.5 · 2 of 2");
  }

  @Test
  void outlineIsFlatForClientWithoutTrees() {
    editor.start("{capabilities: {}}");
    assertThat(texts(ask("documentSymbol", RANKED), "location.uri"))
        .hasSizeGreaterThan(2)
        .containsOnly(uri);
  }

  @Test
  void tokensTellRolesApartAndStopAtLineEnds() {
    Fixture fixture = open("/* a\r\nb */ c << 1;\nf << funcdef x { (x, c):dup >> return }");
    assertThat(Fixture.tokens(editor, uri, fixture.text()))
        .containsSubsequence(
            "/* a comment",
            "b */ comment",
            "c variable declaration readonly",
            "1 number",
            "f function declaration",
            "funcdef keyword",
            "x parameter declaration",
            "x parameter",
            "dup function defaultLibrary");
  }

  @Test
  void lensesRunExamplesAndEntryPointAndGiveRanks() {
    JsonElement lenses = ask("codeLens", RANKED + "main << funcdef { 1 >> return }");
    assertThat(texts(lenses, "command.title"))
        .containsExactly(
            "rank 2.5 · 2 of 2",
            "rank 1 · 1 of 2",
            "▶ Run",
            "Debug",
            "Trace",
            "▶ Run",
            "Debug",
            "Trace",
            "call 1 of 1 · F 4",
            "call 1 of 1 · F 4");
    assertThat(text(lenses, "3.command.arguments.0.expr")).isEqualTo("4:F");
    assertThat(text(lenses, "2.command.arguments.0.expr")).isEqualTo("4:F");
  }

  @Test
  void rankLensListsOverloadsAndGoesToTheChosenOne() {
    editor.click(at(ask("codeLens", RANKED), "0"));
    assertThat(texts(at(editor.awaitParams("window/showMessageRequest"), "actions"), "title"))
        .containsExactly("1. rank 1 · a.pfg:4", "2. rank 2.5 · a.pfg:1");
    assertThat(text(editor.awaitParams("window/showDocument"), "selection.start.line"))
        .isEqualTo("3");
  }

  @Test
  void plainClientSeesOverloadsInMessage() {
    editor.start("{capabilities: {}}");
    editor.click(at(ask("codeAction", RANKED), "0"));
    assertThat(text(editor.awaitParams("window/showMessage"), "message"))
        .contains("1. rank 1 · a.pfg:4\n2. rank 2.5");
  }
}
