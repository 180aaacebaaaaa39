package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
    String java = TetraProcess.JAVA.toString();
    TetraProcess.Result result =
        TetraProcess.in(folder)
            .variable("LC_ALL", "C")
            .runCommand(List.of("sh", "script", java, TetraProcess.JAR.toString(), extension));
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("Привет");
    assertThat(result.status()).isZero();
  }
}
