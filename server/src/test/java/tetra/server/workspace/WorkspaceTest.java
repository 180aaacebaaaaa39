package tetra.server.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.parser.text.Source;
import tetra.server.program.Document;
import tetra.server.program.Uris;
import tetra.server.project.Languages;

class WorkspaceTest {
  @TempDir Path folder;
  private final Workspace workspace = new Workspace(Languages.all());

  private Document open(String name, String text) {
    String uri = Uris.of(folder.resolve(name));
    workspace.open(uri, "pifagor", text, 1);
    return workspace.document(uri).orElseThrow();
  }

  @Test
  void editLinksAgainOnlyWhatDependsOnIt() {
    Document helper = open("helper.pfg", "helper << funcdef x { x >> return }");
    Document user = open("user.pfg", "c << 1:helper;");
    Document stranger = open("stranger.pfg", "c << 1;");
    Analysis userBefore = workspace.analysis(user);
    Analysis strangerBefore = workspace.analysis(stranger);
    workspace.edit(helper, "", 2);
    assertThat(workspace.analysis(stranger)).isSameAs(strangerBefore);
    assertThat(workspace.analysis(user).program()).isNotSameAs(userBefore.program());
    assertThat(workspace.analysis(user).source()).isSameAs(userBefore.source());
  }

  @Test
  void projectKeepsTheParsesOfUntouchedFiles() throws IOException {
    Files.writeString(folder.resolve("tetra.json"), "{\"sources\": [\"*\"]}");
    Files.writeString(folder.resolve("a.pfg"), "a << 1;");
    Document edited = open("b.pfg", "b << a;");
    Source before = workspace.analysis(edited).members().get(0);
    workspace.sweep();
    workspace.edit(edited, "b << 2;", 2);
    workspace.diskMayHaveChanged();
    assertThat(workspace.analysis(edited).members()).hasSize(2).first().isSameAs(before);
    Files.writeString(folder.resolve("a.pfg"), "a << 100;");
    workspace.diskMayHaveChanged();
    assertThat(workspace.analysis(edited).members().get(0).text()).isEqualTo("a << 100;");
  }

  @Test
  void questionAboutClosedFileSeesItsChangesAndSparesOtherPrograms() throws IOException {
    Document open = open("a.pfg", "a << 1;");
    Analysis before = workspace.analysis(open);
    for (String text : List.of("b << 1;", "b << 100;")) {
      String uri = Uris.of(Files.writeString(folder.resolve("b.pfg"), text));
      assertThat(workspace.analysis(uri).orElseThrow().source().text()).isEqualTo(text);
    }
    workspace.sweep();
    assertThat(workspace.analysis(open)).isSameAs(before);
  }

  @Test
  void spellingsOfOneUriNameOneFile() {
    assertThat(Uris.path("file:///w/тест 1+2 100%.pfg"))
        .isPresent()
        .isEqualTo(Uris.path("file:/w/x/../%D1%82%D0%B5%D1%81%D1%82%201%2B2%20100%25.pfg"));
    assertThat(Uris.fileName("file:///w/%D1%8F 1+2.pfg")).isEqualTo("я 1+2.pfg");
    assertThat(Uris.path("untitled:Untitled-1")).isEmpty();
    assertThat(Uris.path("file:///a%00b")).isEmpty();
  }
}
