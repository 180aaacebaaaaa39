package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;
import static tetra.server.lsp.Editor.texts;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.parser.refal.resolve.Library;

/** The editor's features on the forms of Refal-5λ. */
class RefalLambdaTest extends EditorTestBase {
  private Fixture openRefal(String written) {
    editor.start(folder);
    Fixture fixture = Fixture.of(written);
    uri = uriOf("a.ref");
    editor.open(uri, "refal", fixture.text());
    return fixture;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      F { s.$0X = { s.X = s.X; s.X^ = s.X } s.X }  | F { s.New = { s.New = s.New; s.X^ = s.X } s.New }
      F { s.X = s.X : s.$0X^ s.X = { = s.X } }     | F { s.X = s.X : s.New^ s.New = { = s.New } }
      F { = { s.$0X = s.X } : { s.X = s.X } }      | F { = { s.New = s.New } : { s.X = s.X } }
      $ENUM $0T; $ENTRY T; F { [T] = &T <T> }      | $ENUM New; $ENTRY New; F { [New] = &New <New> }
      *> <{ s.$0X = s.X } 1>                       | *> <{ s.New = s.New } 1>
      """)
  void renameKeepsToTheScope(String before, String after) {
    Fixture file = openRefal(before);
    JsonElement edit = editor.request("textDocument/rename", renaming(file, "New"));
    assertThat(Fixture.edited(file.text(), at(edit, "changes").getAsJsonObject().get(uri)))
        .isEqualTo(after);
  }

  @Test
  void renameRefusesANameThatANestedFunctionWouldCapture() {
    Fixture file = openRefal("F { s.$0X = { s.Y = s.Y } }");
    assertThat(
            editor
                .response(editor.startRequest("textDocument/rename", renaming(file, "Y")))
                .has("error"))
        .isTrue();
  }

  private JsonObject renaming(Fixture file, String name) {
    JsonObject request = json("{textDocument: {uri: %s}, newName: %s}", uri, name);
    request.add("position", file.cursor());
    return request;
  }

  @Test
  void aLibraryFunctionHasAFormatAndASourceThatOpens() throws IOException {
    Fixture file = openRefal("$INCLUDE \"LibraryEx\";\n$ENTRY F { = <M$0ap &Inc 1> }");
    assertThat(text(editor.ask("hover", uri, file.cursor()), "contents.value"))
        .contains("<Map t.F e.Terms>", "joins the results");
    assertThat(
            editor
                .response(editor.startRequest("textDocument/rename", renaming(file, "Y")))
                .has("error"))
        .isTrue();
    JsonElement place = editor.ask("definition", uri, file.cursor()).getAsJsonArray().get(0);
    String library = text(place, "uri");
    Path copy = Path.of(URI.create(library));
    String source = Files.readString(copy);
    assertThat(Fixture.covered(source, at(place, "range"))).isEqualTo("Map");
    assertThat(
            source
                .lines()
                .filter(line -> line.startsWith("$ENTRY"))
                .map(line -> line.split(" ")[1]))
        .containsExactlyInAnyOrderElementsOf(Library.NAMES);
    if (copy.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(Files.getPosixFilePermissions(copy))
          .doesNotContain(PosixFilePermission.OWNER_WRITE);
    }
    editor.open(library, "refal", source);
    assertThat(editor.diagnostics(library)).isEmpty();
  }

  @Test
  void everyLibraryFunctionIsDescribedInTheEditorsLanguage() {
    editor.start("{capabilities: {}, locale: 'ru'}");
    uri = uriOf("a.ref");
    editor.open(uri, "refal", "$EXTERN\n" + String.join(",\n", Library.NAMES) + ";");
    for (int i = 0; i < Library.NAMES.size(); i++) {
      String hover =
          text(editor.ask("hover", uri, json("{line: %s, character: 1}", i + 1)), "contents.value");
      assertThat(hover)
          .containsOnlyOnce("<" + Library.NAMES.get(i))
          .containsPattern("\\p{IsCyrillic}")
          .doesNotContain("refal-doc", " the ");
    }
  }

  @Test
  void anIncludedFileBringsItsFunctionsAndItsModules() throws IOException {
    write("lib.ref", "$ENTRY Far { = 5 }");
    write("part.refi", "$EXTERN Far;\nNear { = <Own> <Far> }");
    Fixture file = openRefal("$INCLUDE \"part\";\n*> <Ne$0ar>\nOwn { = 4 }");
    assertThat(editor.hints(uri)).contains("⇒ 4 5");
    assertThat(editor.diagnostics(uri)).isEmpty();
    assertThat(texts(editor.ask("definition", uri, file.cursor()), "uri"))
        .containsExactly(uriOf("part.refi"));
    assertThat(editor.request("textDocument/rename", renaming(file, "New")).toString())
        .contains("part.refi", "a.ref");
    editor.open(uriOf("part.refi"), "refal", "Near { = <Own> 6 }");
    assertThat(editor.diagnostics(uriOf("part.refi"))).isEmpty();
    assertThat(editor.hints(uri)).contains("⇒ 4 6");
  }

  @ParameterizedTest
  @CsvSource({"part, /part.refi", "LibraryEx, /LibraryEx.ref"})
  void theNameAfterIncludeLeadsToItsFileAndIsNotRenamed(String name, String target)
      throws IOException {
    write("part.refi", "Near { = }");
    Fixture file = openRefal("$INCLUDE \"$0" + name + "\";");
    assertThat(texts(editor.ask("definition", uri, file.cursor()), "uri"))
        .singleElement()
        .asString()
        .endsWith(target);
    assertThat(
            editor
                .response(editor.startRequest("textDocument/rename", renaming(file, "Y")))
                .has("error"))
        .isTrue();
  }

  @Test
  void aModuleIsFoundByWhatItsIncludedFileExports() throws IOException {
    write("lib.ref", "$INCLUDE \"part\"; Listed { = 6 }");
    write("part.refi", "$ENTRY Far { = 5 }");
    openRefal("$EXTERN Far, Listed;\n*> <Far>\n*> <Listed>\n");
    assertThat(editor.hints(uri)).contains("⇒ 5").doesNotContain("⇒ 6");
    editor.open(uriOf("part.refi"), "refal", "$ENTRY Listed;");
    assertThat(editor.hints(uri)).contains("⇒ 6").doesNotContain("⇒ 5");
  }

  @Test
  void theErrorsOfAnIncludedFileAreShownWhereItIsIncluded() throws IOException {
    write("outer.refi", "$INCLUDE \"inner\";");
    write("inner.refi", "\nNear { = <Nope> e.X }");
    Fixture file = openRefal("$INCLUDE \"outer\";\n*> <Own>\n$ENTRY Own { = 1 }");
    JsonElement error = editor.diagnostics(uri, 1).get(0);
    assertThat(Fixture.covered(file.text(), at(error, "range"))).isEqualTo("\"outer\"");
    assertThat(text(error, "message")).contains("inner.refi", "line 2", "Nope");
    assertThat(texts(at(error, "relatedInformation"), "location.uri"))
        .containsExactly(uriOf("inner.refi"), uriOf("inner.refi"));
    assertThat(editor.hints(uri)).contains("⇒ 1");
    editor.open(uriOf("inner.refi"), "refal", "Near { = <Own> }");
    assertThat(editor.diagnostics(uri, 0)).isEmpty();
  }

  @Test
  void unusedNamesAreFadedAndAreNoProblems() {
    openRefal("$EXTERN Far;\nLonely { = }");
    assertThat(texts(editor.diagnostics(uri, 2), "severity")).containsExactly("4", "4");
    assertThat(editor.diagnostics(uri, 2))
        .allMatch(each -> at(each, "tags").toString().equals("[1]"));
  }

  @Test
  void liveValuesFollowAssignmentsAndNestedFunctions() {
    openRefal(
        """
        $EXTERN Map;
        *> <F 2>
        F {
          s.N
            = <Add s.N 1> : s.N^
            = <Map {
                s.X = <Mul s.X s.N>;
              } 5 6>;
        }
        """);
    assertThat(editor.hints(uri))
        .containsExactly(
            "⇒ 15 18", "◂ result 15 18", "◂ s.N = 2", "◂ s.N = 3", "◂ result 15", "◂ s.X = 5");
  }

  @Test
  void recordedCallsNameANestedFunctionAndHideWhatItCaptured() {
    openRefal("$EXTERN Map;\n*> <F 2>\nF { s.N = <Map { s.X = s.X s.N } 5> }");
    JsonElement calls = at(editor.command("tetra.calls", json("{uri: %s, line: 1}", uri)), "calls");
    assertThat(texts(calls, "function")).containsExactly("F", "{F}");
    assertThat(texts(calls, "argument")).containsExactly("2", "5");
    assertThat(texts(calls, "result")).containsExactly("5 2", "5 2");
  }

  @Test
  void completionOffersWhatIsInScope() {
    Fixture file =
        openRefal("$INCLUDE \"LibraryEx\";\nF { s.A e._ = { s.Gone = } : s.A^ = { s.In = $0 } }");
    assertThat(texts(at(editor.ask("completion", uri, file.cursor()), "items"), "label"))
        .contains("s.A", "s.In", "MapAccum")
        .doesNotContain("s.Gone", "e._")
        .doesNotHaveDuplicates();
  }
}
