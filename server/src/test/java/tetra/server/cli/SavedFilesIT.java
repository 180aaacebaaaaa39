package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tetra.server.TetraProcess;

/** The jar under the C locale, where Java by itself can neither name nor print Cyrillic. */
class SavedFilesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("tetra.server.cli.SavedProgram#ofEveryLanguage")
  void aWindowsFileWithACyrillicPathRuns(SavedProgram program) throws Exception {
    String text = program.text("Удваивает число", "Привет").replace("\n", "\r\n") + "\u001A";
    Files.write(folder.resolve("saved"), text.getBytes("windows-1251"));
    Files.writeString(
        folder.resolve("script"),
        """
        mkdir 'Мои работы' && mv saved "Мои работы/Задача 1$3"
        "$1" -XX:+UseSerialGC -jar "$2" run "Мои работы/Задача 1$3"
        """);
    String extension = program.frontend().extension().toUpperCase(Locale.ROOT);
    TetraProcess.Result result = runScript(extension);
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("Привет");
    assertThat(result.status()).isZero();
  }

  @Test
  void aProjectAndAnInclusionMayNameCyrillicFiles() throws Exception {
    Files.writeString(
        folder.resolve("script"),
        """
        mkdir 'Мои работы' && cd 'Мои работы' && mkdir общее
        echo '{"sources": ["*.pfg", "общее/число?.pfg"]}' > tetra.json
        echo 'main << funcdef { seven >> return }' > a.pfg
        echo 'seven << 7' > общее/число7.pfg
        echo "++ '(общее/число.u); eight" > a.u
        echo '++ eight = 8' > общее/число.u
        for file in a.pfg a.u; do "$1" -XX:+UseSerialGC -jar "$2" run $file; done
        """);
    assertThat(runScript("")).isEqualTo(new TetraProcess.Result(0, "7\n8\n", ""));
  }

  private TetraProcess.Result runScript(String argument) throws Exception {
    String java = TetraProcess.JAVA.toString();
    return TetraProcess.in(folder)
        .variable("LC_ALL", "C")
        .runCommand(List.of("sh", "script", java, TetraProcess.JAR.toString(), argument));
  }
}
