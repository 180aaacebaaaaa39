package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsCommandLineTest {
  @TempDir Path folder;

  /** An apostrophe stands for a double quote, and a slash for a backslash, both ways. */
  private List<String> split(String line) {
    return WindowsCommandLine.split(line.replace('\'', '"').replace('/', '\\'), folder.toFile())
        .stream()
        .map(word -> word.replace('"', '\'').replace('\\', '/'))
        .toList();
  }

  @Test
  void followsTheRulesOfMicrosoftsLibrary() {
    assertThat(split(" ")).isEmpty();
    assertThat(split("'a b c'\td  '' é⇒")).containsExactly("a b c", "d", "", "é⇒");
    assertThat(split("'ab/'c' '//' d")).containsExactly("ab'c", "/", "d");
    assertThat(split("a///b d'e f'g h")).containsExactly("a///b", "de fg", "h");
    assertThat(split("a///'b c d")).containsExactly("a/'b", "c", "d");
    assertThat(split("a////'b c' d e")).containsExactly("a//b c", "d", "e");
    assertThat(split("'(''a'', ''b'')' x")).containsExactly("('a', 'b')", "x");
    assertThat(split("'say /' twice/''")).containsExactly("say ' twice'");
  }

  @Test
  void aQuotedFolderMayEndWithABackslash() throws IOException {
    Files.createDirectories(folder.resolve("my work"));
    Files.createDirectories(folder.resolve("src"));
    assertThat(split("check './my work/' './src/' --json"))
        .containsExactly("check", "./my work/", "./src/", "--json");
    assertThat(split("check './no such/' --json")).containsExactly("check", "./no such/", "--json");
  }

  @Test
  void unquotedWildcardsMatchFiles() throws IOException {
    Files.createDirectories(folder.resolve("src"));
    for (String name : List.of("b.pfg", "A.PFG", "c.ref", "src/d1.u", "src/d22.u")) {
      Files.writeString(folder.resolve(name), "");
    }
    assertThat(split("*.pfg src/d?.u '*.ref' *.smile (2,3):*"))
        .containsExactly("A.PFG", "b.pfg", "src/d1.u", "*.ref", "*.smile", "(2,3):*");
  }
}
