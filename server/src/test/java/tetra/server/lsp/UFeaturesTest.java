package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the editor shows only for a script with pictures, patterns and inclusions. */
class UFeaturesTest extends EditorTestBase {
  private static final String RED = "++ $0red = [1;0;0] colour (bar.2);\n";

  @Override
  public Fixture open(String written) {
    if (editor.capabilities() == null) {
      editor.start(folder.resolve("course"));
    }
    uri = uriOf("course/week/a.u");
    Fixture fixture = Fixture.of(written);
    editor.open(uri, "u", fixture.text());
    return fixture;
  }

  private static String imageIn(String hover) {
    Matcher image =
        Pattern.compile("!\\[]\\(data:image/svg\\+xml;base64,([^)]+)\\)").matcher(hover);
    assertThat(image.find()).as(hover).isTrue();
    return new String(Base64.getDecoder().decode(image.group(1)), StandardCharsets.UTF_8);
  }

  @Test
  void statementsShowTheirValuesAndGuardsTheirOrigin() {
    open("++ f = @{n (n>0) :: m ; [n] :: 0 ++ m = n*2};\n\"> f.4\n++ k = f.5;\nk+1");
    assertThat(editor.hints(uri))
        .containsExactly(
            "inherits (n>0)",
            "◂ n = 4 · m = 8 · result 8 · no example reaches 0",
            "⇒ 8",
            "⇒ 10",
            "⇒ 11");
  }

  @Test
  void onlyTheFirstStatementsOfAVastScriptAreEvaluated() {
    open("1;\n".repeat(4_999) + "2;\n3");
    // On a busy machine an answer may come before the last value.
    List<String> hints = editor.hints(uri);
    for (int tries = 0; tries < 10 && hints.size() < 5_000; tries++) {
      hints = editor.hints(uri);
    }
    assertThat(hints).hasSize(5_000).endsWith("⇒ 2");
  }

  @Test
  void anEffectBlanksOnlyWhatDependsOnIt() {
    open("++ r = 6 random -1;\nr+1;\n1+1;\nbar.1 draw ['(" + folder.resolve("a.svg") + ");10;$]");
    String refused = "⇒ has effects: run it to see";
    assertThat(editor.hints(uri)).containsExactly(refused, refused, "⇒ 2", refused);
    assertThat(folder.resolve("a.svg")).doesNotExist();
  }

  @Test
  void hoverOnAnOperatorMarksItsFormAndGroupsTheRow() {
    String hover = hover("++ f = @{x :: x$0+x*2};\n\"> f.\"ab");
    assertThat(hover.lines().filter(line -> line.contains("◀")))
        .singleElement()
        .asString()
        .contains("q1 + q2");
    assertThat(hover).contains("n1 + n2", "`(x + x) * 2`");
    assertThat(hover("$0-.(2+3)").lines().filter(line -> line.contains("◀")))
        .singleElement()
        .asString()
        .contains("-.n");
  }

  @Test
  void completionReplacesOneNameOrConstant() {
    assertThat(completed("id.su$0")).isEqualTo("id.sum");
    assertThat(completed("1+$pin$0")).isEqualTo("1+$pinf");
    assertThat(completed("++ мой·цвет = 1; 1+мой·ц$0")).endsWith("1+мой·цвет");
  }

  private String completed(String written) {
    return Fixture.edited(
        written.replace("$0", ""), at(ask("completion", written), "items.0.textEdit"));
  }

  @Test
  void positionMakesAnOperator() {
    String text = open("++ f = id;\n+ f sum").text();
    assertThat(Fixture.tokens(editor, uri, text))
        .endsWith("+ function defaultLibrary", "f operator", "sum function defaultLibrary");
  }

  @Test
  void hoverShowsAPicture() {
    assertThat(imageIn(hover(RED))).contains("viewBox=\"0 0 200 100\"", "#ff0000");
    assertThat(imageIn(hover(RED.replace("$0", "") + "red$0-red")))
        .contains("viewBox=\"0 0 200 200\"");
    assertThat(hover("++ $0n = 2")).doesNotContain("data:");
  }

  @Test
  void aLensOpensThePictureAsAFile() throws IOException {
    open(RED + "1+1");
    editor.hints(uri);
    JsonElement lenses = editor.ask("codeLens", uri);
    assertThat(texts(lenses, "command.title")).containsOnlyOnce("Open as SVG", "▶ Run");
    editor.click(at(lenses, "" + texts(lenses, "command.title").indexOf("Open as SVG")));
    Path file = Path.of(URI.create(text(editor.awaitParams("window/showDocument"), "uri")));
    assertThat(file).hasExtension("svg").content().contains("#ff0000");

    editor.command("tetra.openPicture", json("{uri: %s, expr: '1+1'}", uri));
    assertThat(text(editor.awaitParams("window/showMessage"), "message")).contains("no picture");
  }

  @Test
  void theGalleryFollowsTheTextAndFitsInAMessage() {
    open(RED + "@{p :: p|(p^1)-(blank.1|p)}^60 .red;\n".repeat(3));
    JsonElement gallery = editor.command("tetra.pictures", json("{uri: %s}", uri));
    assertThat(texts(at(gallery, "pictures"), "range.start.line"))
        .containsExactly("0", "1", "2", "3");
    assertThat(text(gallery, "hasErrors")).isEqualTo("false");
    assertThat(editor.longestMessage()).isBetween(100_000, 1_000_000);

    editor.replace(uri, "bar.1;\nbar.nowhere");
    gallery = editor.command("tetra.pictures", json("{uri: %s}", uri));
    assertThat(texts(at(gallery, "pictures"), "expr")).containsExactly("bar.1");
    assertThat(text(gallery, "hasErrors")).isEqualTo("true");
  }

  @Test
  void inclusionStaysInsideTheWorkspaceUntilARun() throws IOException {
    write("course/near.u", "++ near = 1");
    write("far.u", "++ far = 2");
    open("++ '(../near.u);\nnear;\n++ '(../../far.u)");
    assertThat(editor.hints(uri)).containsExactly("⇒ 1");
    assertThat(texts(editor.diagnostics(uri), "code")).containsExactly("u.include-unreadable");
    assertThat(text(editor.command("tetra.run", json("{uri: %s, expr: 'far'}", uri)), "exit"))
        .isEqualTo("0");
  }
}
