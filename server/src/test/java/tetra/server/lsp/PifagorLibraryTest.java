package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The editor's features on the names of Pifagor's library. */
class PifagorLibraryTest extends EditorTestBase {
  private Fixture openPifagor(String written) {
    editor.start(folder);
    Fixture fixture = Fixture.of(written);
    uri = uriOf("a.pfg");
    editor.open(uri, "pifagor", fixture.text());
    return fixture;
  }

  @Test
  void aFunctionHasHelpAndASourceThatOpensButCannotBeRenamed() throws IOException {
    Fixture file = openPifagor("c << ((1, 2), -):list.m$0ap");

    assertThat(text(editor.ask("hover", uri, file.cursor()), "contents.value"))
        .contains("(list, function):list.map", "in parallel")
        .doesNotContain("funcdef pair");

    JsonElement place = editor.ask("definition", uri, file.cursor()).getAsJsonArray().get(0);
    String source = Files.readString(Path.of(URI.create(text(place, "uri"))));
    assertThat(Fixture.covered(source, at(place, "range"))).isEqualTo("list.map");

    JsonObject renaming = json("{textDocument: {uri: %s}, newName: %s}", uri, "each");
    renaming.add("position", file.cursor());
    assertThat(editor.response(editor.startRequest("textDocument/rename", renaming)).has("error"))
        .isTrue();
  }

  @Test
  void signatureHelpNamesThePartsOfTheArgument() {
    Fixture file = openPifagor("c << ((1, 2), $00, +):list.fold");
    JsonElement help = editor.ask("signatureHelp", uri, file.cursor());

    assertThat(at(help, "signatures").getAsJsonArray())
        .extracting(signature -> text(signature, "label"))
        .containsExactly("(list, start, function):list.fold → value");
    assertThat(at(help, "activeParameter").getAsInt()).isEqualTo(1);
  }

  @Test
  void aSiblingFilesFunctionWins() throws IOException {
    Files.writeString(folder.resolve("b.pfg"), "math.abs << funcdef x { x >> return }");
    Fixture file = openPifagor("c << 1:math.a$0bs");

    assertThat(text(editor.ask("definition", uri, file.cursor()).getAsJsonArray().get(0), "uri"))
        .endsWith("b.pfg");
  }
}
