package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

/** Overloads that signatures tell apart, and types beside live values. */
class SmileFeaturesTest extends EditorTestBase {
  private static final String OVERLOADED =
      """
      area << func side@int -> int { square << (side, side):*; square:return }
      area << func radius@float -> float { (radius, radius):*:return }
      """;

  private JsonObject openSmile(String more) {
    Fixture fixture = Fixture.of(OVERLOADED + more);
    uri = uriOf("a.smile");
    editor.start(folder).open(uri, "smile", fixture.text());
    return fixture.cursor();
  }

  @Test
  void everyViewMarksTheChosenOverloadAndNoneSpeaksOfRanks() {
    JsonObject call = openSmile("c << 1.5:ar$0ea");
    String hover = text(editor.ask("hover", uri, call), "contents.value");
    assertThat(hover.lines().filter(line -> line.contains("used here")))
        .singleElement()
        .asString()
        .contains("radius@float");
    assertThat(texts(editor.ask("definition", uri, call), "range.start.line")).containsExactly("1");
    JsonElement lenses = editor.ask("codeLens", uri);
    assertThat(texts(lenses, "command.title"))
        .containsExactly("overload 1 of 2", "overload 2 of 2");
    assertThat(hover + lenses + editor.ask("documentSymbol", uri))
        .contains("side@int")
        .doesNotContainIgnoringCase("rank");
    JsonElement listed =
        editor.command("tetra.overloads", json("{uri: %s, position: %s}", uri, call));
    assertThat(text(listed, "0.bySignature")).isEqualTo("true");
    assertThat(text(listed, "0.overloads.1.chosen")).isEqualTo("true");
    assertThat(Editor.at(listed, "0.overloads.0").getAsJsonObject().has("chosen")).isFalse();
    assertThat(text(editor.ask("signatureHelp", uri, Fixture.position(2, 6)), "activeSignature"))
        .isEqualTo("1");
  }

  @Test
  void aPredefinedFunctionShowsTheSignatureThatItsDataChose() {
    JsonObject sign = openSmile("c << (1.5, 2.5):$0+");
    String hover = text(editor.ask("hover", uri, sign), "contents.value");
    assertThat(hover.lines().filter(line -> line.contains("used here")))
        .singleElement()
        .asString()
        .contains("(float, float) -> float");
    JsonElement help = editor.ask("signatureHelp", uri, Fixture.position(2, 12));
    assertThat(text(help, "signatures." + text(help, "activeSignature") + ".label"))
        .isEqualTo("(float, float) -> float");
    assertThat(text(help, "activeParameter")).isEqualTo("1");
  }

  @Test
  void aTypeHintComesBeforeTheLiveValue() {
    openSmile("//> 7:area");
    assertThat(editor.hints(uri))
        .containsExactly("@int", "◂ side = 7 · square = 49 · result 49", "⇒ 49");
  }
}
