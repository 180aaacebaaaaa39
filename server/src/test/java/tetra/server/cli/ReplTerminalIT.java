package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tetra.server.TetraProcess;

/** The jar at a pseudo-terminal, which util-linux's {@code script} provides. */
@EnabledOnOs(OS.LINUX)
class ReplTerminalIT {
  private static final String CTRL_C = "\u0003";
  private static final String CTRL_D = "\u0004";
  private static final String UP = "\u001BOA";

  /** JLine turns bracketed paste on once the terminal is ready for keys. */
  private static final String READY = "\u001B[?2004h";

  @TempDir Path home;
  private Process process;
  private Reader screen;
  private String noColour = "";

  private void start(String locale) throws IOException {
    // A build that runs in the background ignores Ctrl+C, and its children inherit that.
    String java =
        "exec env --default-signal=INT \"$JAVA\" -XX:+UseSerialGC -Duser.home=. -jar \"$JAR\" repl";
    process =
        TetraProcess.in(home)
            .variable("LC_ALL", locale)
            .variable("TERM", "xterm")
            .variable("NO_COLOR", noColour)
            .variable("SHELL", "/bin/sh")
            .variable("JAVA", TetraProcess.JAVA.toString())
            .variable("JAR", TetraProcess.JAR.toString())
            .startCommand(
                List.of("script", "-qefc", "stty cols 100 rows 40; " + java, "/dev/null"));
    screen = new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8);
    await(READY);
  }

  @AfterEach
  void stop() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  /** Returns what was shown up to the text. */
  private String await(String text) throws IOException {
    StringBuilder shown = new StringBuilder();
    while (shown.indexOf(text, Math.max(0, shown.length() - text.length())) < 0) {
      int c = screen.read();
      assertThat(c).as("`%s` after:%n%s", text, shown).isNotNegative();
      shown.append((char) c);
    }
    return shown.toString();
  }

  /** Returns what was shown before the next prompt. */
  private String enter(String keys) throws IOException {
    type(keys + "\r");
    return await(READY);
  }

  @Test
  void editsInterruptsReloadsAndRemembers() throws Exception {
    Path file = Files.writeString(home.resolve("мой файл.pfg"), "version << 101");
    start("C.UTF-8");
    assertThat(enter("endless << funcdef x {\r x:endless >> return }"))
        .contains("       | ", "Defined endless.");
    type("\"пошёл!\":out:endl\t\r");
    await("пошёл!\r\n");
    type(CTRL_C);
    assertThat(await(READY)).contains("run.cancelled", "`endless` was running");

    type("((1, 1000000):.., 1000000):dup\r");
    await("1001, ");
    type(CTRL_C);
    assertThat(await(READY)).contains("cancelled");

    type("(half typed");
    await("typed");
    type(CTRL_C);
    await(READY);
    assertThat(enter(":lo\tмой\t")).contains("Loaded мой файл.pfg.");
    Files.writeString(file, "version << 202");
    enter(":reload");
    assertThat(enter("(endless, vers\t)")).contains("(endless, 202)\r\n");
    enter("'\\\\':int");
    type(CTRL_D);
    assertThat(process.waitFor()).isZero();

    start("C");
    assertThat(enter(UP)).contains("92\r\n");
    enter(":lang u");
    enter("++ ask = @{ _ :: ['() write '(Who? ); '() readf []].1 }");
    assertThat(enter("++ name = ask.0")).contains("Who? ");
    type("Оля\r");
    assertThat(await(READY)).contains("Defined name.");
    enter("[ask.0; '() write '(too late)]");
    type(CTRL_C);
    assertThat(await(READY)).contains("run.cancelled").doesNotContain("too late\r", "\ntoo late");
    assertThat(enter("name")).contains("[\"Оля]\r\n");
    type(":quit\r");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void entriesAndErrorsHaveColourUnlessItIsRefused() throws Exception {
    start("C.UTF-8");
    assertThat(enter("(7, \"a\", oops)")).contains("\u001B[36m7", "\u001B[32m", "\u001B[31merror");
    for (String language : List.of("smile", "u", "refal")) {
      enter(":lang " + language);
      assertThat(enter("7")).as(language).contains("\u001B[36m7");
    }
    stop();

    noColour = "1";
    start("C.UTF-8");
    assertThat(enter("(7, \"a\", oops)"))
        .contains("error")
        .doesNotContainPattern("\u001B\\[[\\d;]*m");
  }

  @Test
  void otherCommandsNeverLoadTheLineEditor() throws Exception {
    String loaded = TetraProcess.in(home).javaOption("-Xlog:class+load").run("eval", "1").out();
    assertThat(loaded).contains("tetra.server.cli.command.EvalCommand").doesNotContain("org.jline");
  }
}
