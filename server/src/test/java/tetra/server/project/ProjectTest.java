package tetra.server.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
  @TempDir Path root;

  private Project project(String json, String... files) throws IOException {
    for (String file : files) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.writeString(root.resolve(file), "");
    }
    return Project.read(Files.writeString(root.resolve("tetra.json"), json), "tetra.json");
  }

  private List<String> names(Project project) {
    return project.files(".pfg").stream()
        .map(file -> SourceFolders.withSlashes(root.relativize(file)))
        .toList();
  }

  @Test
  void listsMatchingFilesInPathOrder() throws IOException {
    Project project =
        project(
            "{\"sources\": [\"src/**/*.pfg\", \"./{m,n}?.*\", \"lib\"]}",
            "src/z.pfg",
            "src/a/B.PFG",
            "src/.old/c.pfg",
            "src/own/tetra.json",
            "src/own/d.pfg",
            "m1.pfg",
            "o1.pfg",
            "lib/e.pfg",
            "lib/f.txt");
    assertThat(names(project)).containsExactly("lib/e.pfg", "m1.pfg", "src/a/B.PFG", "src/z.pfg");
    assertThat(project.matches(root.resolve("src/unsaved.pfg"))).isTrue();
    assertThat(project.matches(root.resolve("o1.pfg"))).isFalse();
    assertThat(Project.nearest(root.resolve("src/own/d.pfg")))
        .contains(root.resolve("src/own/tetra.json"));
  }

  @Test
  void readsWhatPeopleWrite() throws IOException {
    Project project =
        project(
            """
        \uFEFF{ // the "sources"
          "name": "a \\"b\\" c", /* more */
          "sources": ["src\\new\\*.pfg", "lib\\\\**", "top\\", "\\u0061.pfg",],
        }""",
            "src/new/a.pfg",
            "lib/b.pfg",
            "top/c.pfg",
            "a.pfg");
    assertThat(project.diagnostics()).isEmpty();
    assertThat(names(project)).containsExactly("a.pfg", "lib/b.pfg", "src/new/a.pfg", "top/c.pfg");
  }

  @Test
  void otherFieldsAndOddBlanksAreSkipped() throws IOException {
    for (String json :
        List.of(
            "{\"a\": {\"sources\": 5, \"b\": [-1.5e3, null, true, [,], {},]}, \"sources\": [\"a.pfg\"]}",
            "{\u00A0\"sources\"/**/:\r[\"a.pfg\" // \"]\r]} // end",
            "{\"url\": \"http://x/*\", \"sources\": [\"a.pfg\"], \"sources\": []}")) {
      assertThat(names(project(json, "a.pfg"))).as(json).containsExactly("a.pfg");
    }
  }

  @Test
  void aWrongFileGetsAnErrorAtItsLine() throws IOException {
    Map<String, String> wrong =
        Map.of(
            "{\r\"sources\": [\"a\"\r \"b\"]}", "file.project.syntax 3",
            "{\n\"sources\": 5}", "file.project.sources 2",
            "{\"source\": []}", "file.project.sources 1",
            "{\"sources\": [\n\"{a\"]}", "file.project.pattern 2",
            "", "file.project.syntax 1");
    for (Map.Entry<String, String> entry : wrong.entrySet()) {
      assertThat(project(entry.getKey()).diagnostics())
          .map(d -> d.message().key() + " " + d.location().line())
          .containsExactly(entry.getValue());
    }
  }
}
