package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tetra.server.TetraProcess;
import tetra.server.TetraProcess.Result;

/** What only a real process shows: locales, pipes, signals and the heap. */
class CommandLineIT {
  @TempDir Path folder;

  @Test
  void theExamplesPassTheirTestsWithoutWarnings() throws Exception {
    Result tested = TetraProcess.in(TetraProcess.ROOT).run("test", "examples");
    assertThat(tested.out()).as(tested.err()).matches("Examples: [1-9]\\d+ passed, 0 failed.\n");
    assertThat(tested.status()).isZero();
    assertThat(TetraProcess.in(TetraProcess.ROOT).run("check", "examples", "--format", "json"))
        .isEqualTo(new Result(0, "[]\n", ""));
  }

  @Test
  void anExampleRuns() throws Exception {
    assertThat(TetraProcess.in(TetraProcess.ROOT).run("run", "examples/pifagor/quicksort.pfg"))
        .isEqualTo(new Result(0, "(4, 5, 7, 8, 9, 9, 15, 26, 31, 35)\n", ""));
  }

  @Test
  void theVersionComesFromTheBuild() throws Exception {
    assertThat(TetraProcess.in(folder).run("--version").out())
        .matches("tetra \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void theDefaultCharsetDoesNotMatter() throws Exception {
    Files.writeString(folder.resolve("a.pfg"), "main << funcdef { \"да\":out >> return }");
    assertThat(
            TetraProcess.in(folder).javaOption("-Dfile.encoding=windows-1251").run("run", "a.pfg"))
        .isEqualTo(new Result(0, "да\n\"да\"\n", ""));
  }

  /** A script carries the names, since this test's own locale may be unable to. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void cyrillicArgumentsAndPathsWorkInAnyLocale() throws Exception {
    Files.writeString(
        folder.resolve("script"),
        """
        mkdir -p 'Мои программы' && cd 'Мои программы'
        echo 'same << funcdef x { x >> return }' > 'тест 1+2.pfg'
        echo 'a << b' > 'ошибка.pfg'
        "$1" -jar "$2" run 'тест 1+2.pfg' --call same --arg '"ёж"'
        "$1" -jar "$2" check .
        """);
    for (String locale : List.of("C", "C.UTF-8")) {
      Result result =
          TetraProcess.in(folder)
              .variable("LC_ALL", locale)
              .runCommand(
                  List.of(
                      "sh", "script", TetraProcess.JAVA.toString(), TetraProcess.JAR.toString()));
      assertThat(result.out()).as(result.err()).startsWith("\"ёж\"\nFiles: 2.");
      assertThat(result.err()).contains("--> ошибка.pfg:1:6");
    }
  }

  @Test
  void theLanguageServerAnswersOnStandardOutput() throws Exception {
    String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{}}";
    Result result =
        TetraProcess.in(folder)
            .input("Content-Length: " + request.length() + "\r\n\r\n" + request)
            .run("lsp", "--stdio");
    assertThat(result.out()).startsWith("Content-Length: ").contains("hoverProvider");
  }

  @Test
  void aReplyComesBeforeTheNextRequest() throws Exception {
    Process process = TetraProcess.in(folder).start("eval", "--jsonl");
    try (Writer requests = process.outputWriter(StandardCharsets.UTF_8)) {
      requests.append("{\"expr\": \"\\\"ёж\\\":2\"}\n").flush();
      assertThat(process.inputReader(StandardCharsets.UTF_8).readLine())
          .contains("\"value\":\"'ж'\"");
    }
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void outputAppearsWhileTheProgramRuns() throws Exception {
    Files.writeString(
        folder.resolve("a.pfg"),
        "spin << funcdef n { n:spin >> return }\nmain << funcdef { \"started\":out:spin >> return }");
    Process process = TetraProcess.in(folder).start("run", "a.pfg");
    try {
      assertThat(process.inputReader().readLine()).isEqualTo("started");
      assertThat(process.isAlive()).isTrue();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aClosedPipeEndsAnEndlessProgramQuietly() throws Exception {
    Files.writeString(folder.resolve("a.pfg"), "main << funcdef n { 1:out:main >> return }");
    Process process = TetraProcess.in(folder).start("run", "a.pfg");
    assertThat(process.inputReader().readLine()).isEqualTo("1");
    process.getInputStream().close();
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(process.getErrorStream()).isEmpty();
  }

  @Test
  void runningOutOfMemoryIsAMessage() throws Exception {
    Files.writeString(folder.resolve("a.pfg"), "main << funcdef x { (x, 1, 2):main >> return }");
    Result result = TetraProcess.in(folder).javaOption("-Xmx48m").run("run", "a.pfg");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("memory");
  }
}
