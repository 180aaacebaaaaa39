package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.at;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class RenameTest extends EditorTestBase {
  private static final String TWICE = "tw$0ice << funcdef x { (x, x):+ >> return }\n";

  private String language = "pifagor";

  private void use(String id, String file) {
    language = id;
    uri = uriOf(file);
  }

  private JsonObject rename(String written, String name) {
    Fixture fixture = Fixture.of(written);
    if (editor.capabilities() == null) {
      editor.start(folder);
    }
    editor.open(uri, language, fixture.text());
    return editor.response(
        editor.startRequest(
            "textDocument/rename",
            json(
                "{textDocument: {uri: %s}, position: %s, newName: %s}",
                uri, fixture.cursor(), name)));
  }

  private JsonObject changes(String written, String name) {
    JsonObject response = rename(written, name);
    assertThat(response.get("error")).isNull();
    return at(response, "result.changes").getAsJsonObject();
  }

  private String renamed(String written, String name) {
    return Fixture.edited(Fixture.of(written).text(), changes(written, name).get(uri));
  }

  private String refusal(String written, String name) {
    JsonObject response = rename(written, name);
    assertThat(response.has("error")).as("%s in %s", name, written).isTrue();
    assertThat(text(response, "error.code")).isEqualTo("-32803");
    return text(response, "error.message");
  }

  @Test
  void respectsScopeAndUpdatesExamples() {
    String rest = "shadow << funcdef twice { twice >> return } // twice\n//> 2:%s ⇒ 4\n";
    assertThat(renamed(TWICE + rest.formatted("twice"), "double"))
        .isEqualTo("double << funcdef x { (x, x):+ >> return }\n" + rest.formatted("double"));
    assertThat(renamed("f << funcdef x { $0x:funcdef x { x:return } }", "y"))
        .isEqualTo("f << funcdef y { y:funcdef x { x:return } }");
  }

  @Test
  void updatesOverloadsDeclarationsAndTheNamesThatResultsPrint() {
    String text = "%1$s << prefunc; %1$s[1] << funcdef {} funcdef {} >> %1$s[2]";
    assertThat(renamed("$0" + text.formatted("F"), "Go")).isEqualTo(text.formatted("Go"));
    String type = "%1$s << typedef x { true:return }\n//> (\"T\", 1:%1$s) ⇒ (\"T\", 1:%1$s)\n";
    assertThat(renamed("$0" + type.formatted("T"), "Tag")).isEqualTo(type.formatted("Tag"));
  }

  @Test
  void refusesAClash() {
    assertThat(refusal(TWICE + "other << 1", "other")).contains("a.pfg, line 2");
    assertThat(refusal(TWICE + "f << funcdef n { n:twice }", "n"))
        .contains("`twice` means in a.pfg, line 2");
    assertThat(refusal(TWICE + "f << funcdef n { n:out }", "out"))
        .contains("`out` means in a.pfg, line 2");
    assertThat(refusal("$0F[1] << funcdef {} G[2] << funcdef {}", "G")).contains("would change");
    assertThat(refusal("f << funcdef a { block { $0b << 1; a } }", "a")).contains("would change");
  }

  @Test
  void refusesWhatIsNoName() {
    for (String name :
        List.of("", "1x", "a b", "funcdef", "имя", "a << b", "a/**/", "return", "int")) {
      assertThat(refusal(TWICE, name)).containsAnyOf("cannot be used", "would cause an error");
    }
  }

  @Test
  void refusesPredefinedNamesAndBrokenCodeButNotABrokenExample() {
    assertThat(refusal("c << 1:$0out", "x")).contains("cannot be renamed");
    assertThat(refusal(TWICE + "c << (1", "x")).contains("syntax error at a.pfg:2");
    assertThat(renamed("$0c << 1\n//> (c", "d")).isEqualTo("d << 1\n//> (d");
    assertThat(changes(TWICE, "twice").keySet()).isEmpty();
  }

  @Test
  void prepareGivesTheNameOrNothing() {
    assertThat(ask("prepareRename", TWICE)).isEqualTo(Fixture.range(0, 0, 0, 5));
    assertThat(ask("prepareRename", "// com$0ment").isJsonNull()).isTrue();
  }

  @Test
  void reachesTheClosedFilesOfAProject() throws IOException {
    write("tetra.json", "{\"sources\": [\"**\"]}");
    write("deep/b.pfg", "c << 1:twice");
    JsonObject changes = changes(TWICE, "double");
    assertThat(changes.keySet()).containsExactlyInAnyOrder(uri, uriOf("deep/b.pfg"));
    assertThat(Fixture.edited("c << 1:twice", changes.get(uriOf("deep/b.pfg"))))
        .isEqualTo("c << 1:double");
    assertThat(refusal(TWICE, "c")).contains("would cause an error");
  }

  @Test
  void reachesNeighboursThatBorrowTheNameAndSeesTheirClashes() throws IOException {
    write("b.pfg", "c << 1:twice:half");
    write("c.pfg", "half << funcdef {}");
    write("elsewhere/d.pfg", "twice << funcdef {} c << 1:twice");
    assertThat(changes(TWICE, "double").keySet()).containsExactlyInAnyOrder(uri, uriOf("b.pfg"));
    assertThat(refusal(TWICE, "half")).contains("b.pfg");
  }

  @Test
  void closedFileInACodePageMustBeOpenedFirst() throws IOException {
    String text = "// Удвоение числа\nc << 1:twice";
    Files.writeString(folder.resolve("b.pfg"), text, Charset.forName("windows-1251"));
    assertThat(refusal(TWICE, "double")).contains("b.pfg", "encoding");
    editor.open(uriOf("b.pfg"), "pifagor", text);
    assertThat(changes(TWICE, "double").keySet()).contains(uriOf("b.pfg"));
  }

  @Test
  void smileRenamesOverloadsFieldsAndLabelsButNoSign() {
    use("smile", "a.smile");
    String overloads =
        "%1$s << func x@int -> int { x:return }\n%1$s << func x@bool -> int { 1:%1$s:return }\n";
    assertThat(renamed("$0" + overloads.formatted("f"), "go")).isEqualTo(overloads.formatted("go"));
    String label = "%1$s@signal, int}\n//> !:Shape.%1$s ⇒ !:Shape.%1$s\n";
    assertThat(renamed("Shape << @{$0" + label.formatted("dot"), "point"))
        .isEqualTo("Shape << @{" + label.formatted("point"));
    assertThat(refusal("P << @($0x & y @int)", "y")).contains("would cause an error");
    assertThat(refusal("P << @int\n:$0+ << func p@P -> int { 1:return }", "add"))
        .contains("cannot be renamed");
  }

  @Test
  void uRenamesThroughInclusionsFromOtherFolders() throws IOException {
    use("u", "lib/a.u");
    write("lib/a.u", "++ size = 1");
    write("lib/b.u", "++ more = size+1");
    write("main.u", "++ '(lib/a.u); ++ '(lib/b.u); more");
    assertThat(changes("++ $0size = 1", "размер").keySet())
        .containsExactlyInAnyOrder(uri, uriOf("lib/b.u"));
    assertThat(renamed("@{[$0a;b] (a>0) :: a; c :: {a ++ a = c}}", "n"))
        .isEqualTo("@{[n;b] (n>0) :: n; c :: {a ++ a = c}}");
    assertThat(refusal("++ $0f = 1; sum.[f]", "sum")).contains("would change");
    assertThat(refusal("++ $0f = 1", "a_b")).contains("cannot be used");
  }

  @Test
  void refalVariableKeepsItsKindAndItsSentence() {
    use("refal", "a.ref");
    String text = "F { e.$0X s.X e.Y, e.X : { e.X = s.X }; e.X = e.X }";
    for (String name : List.of("Head", "e.Head")) {
      assertThat(renamed(text, name))
          .isEqualTo("F { e.Head s.X e.Y, e.Head : { e.Head = s.X }; e.X = e.X }");
    }
    assertThat(refusal(text, "Y")).contains("would change");
    assertThat(refusal(text, "s.Head")).contains("cannot be used");
  }

  @Test
  void refalFunctionIsRenamedWhereItIsImportedOrPassedAsAWord() throws IOException {
    use("refal", "a.ref");
    String user = "$EXTERN %1$s;\n*> <Go> ⇒ %1$s 'Twice'\n$ENTRY Go { = <Mu %1$s> <%1$s> }";
    write("b.ref", user.formatted("Twice"));
    write("c.ref", "Twice { = <Twice> }");
    JsonObject changes = changes("$ENTRY $0Twice { = }", "Double");
    assertThat(changes.keySet()).containsExactlyInAnyOrder(uri, uriOf("b.ref"));
    assertThat(Fixture.edited(user.formatted("Twice"), changes.get(uriOf("b.ref"))))
        .isEqualTo(user.formatted("Double"));
    assertThat(refusal("$0F { Tag = }", "Tag")).contains("would change");
    assertThat(refusal("$EXTERN Lost; F { = <$0Lost> }", "Found")).contains("cannot be renamed");
  }
}
