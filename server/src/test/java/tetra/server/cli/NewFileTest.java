package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs that VS Code puts into a new file. */
class NewFileTest {
  @ParameterizedTest
  @CsvSource({"pifagor,pfg", "smile,smile", "u,u", "refal,ref"})
  void eachIsCleanAndRunsAndSoDoesItsExample(String language, String extension) throws IOException {
    for (String name : List.of("new.", "new.ru.")) {
      Path path = Path.of("../vscode-extension/languages", language, name + extension);
      String file = path.toString();
      assertThat(CommandRun.of("", "check", "--format", "json", file).out())
          .isEqualToIgnoringWhitespace("[]");
      assertThat(CommandRun.of("", "fmt", "--check", file).status()).as(file).isZero();
      assertThat(CommandRun.of("", "run", file).out()).isEqualToIgnoringWhitespace("3628800");
      String example = Files.readAllLines(path).get(3).replaceFirst("^\\S+> ", "");
      assertThat(CommandRun.of("", "eval", "--load", file, example).out()).endsWith("120\n");
    }
  }
}
