package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tetra.server.TetraProcess;
import tetra.server.TetraProcess.Result;

/** The class archive, for a jar whose path Java itself cannot archive from. */
@DisabledOnOs(OS.WINDOWS)
class ClassArchiveIT {
  private static final Duration HANG = Duration.ofMinutes(5);

  @TempDir Path folder;

  static void awaitFile(Path file) throws InterruptedException {
    Instant end = Instant.now().plus(HANG);
    while (!Files.exists(file) && Instant.now().isBefore(end)) {
      Thread.sleep(20);
    }
    assertThat(file).exists();
  }

  static void killMakersIn(Path folder) {
    for (List<ProcessHandle> left = makersIn(folder); !left.isEmpty(); left = makersIn(folder)) {
      left.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** The makers for a test's own folder, and their steps. */
  private static List<ProcessHandle> makersIn(Path folder) {
    return ProcessHandle.allProcesses()
        .filter(process -> process.info().commandLine().orElse("").contains(folder + "/"))
        .toList();
  }

  @AfterEach
  void stopMakingTheArchive() {
    killMakersIn(folder);
  }

  private Result evaluate(String... options) throws Exception {
    String script = "exec \"$0\" %s -Dtetra.archive=tetra.jsa -jar \"$PWD\"/my*/tetra.jar eval 1";
    return TetraProcess.in(folder)
        .runCommand(
            List.of(
                "sh",
                "-c",
                script.formatted(String.join(" ", options)),
                TetraProcess.JAVA.toString()));
  }

  @Test
  void isMadeInTheBackgroundEvenAfterAnInterruption() throws Exception {
    Path programs = Files.createDirectory(folder.resolve("my programs"));
    Files.copy(TetraProcess.JAR, programs.resolve("tetra.jar"));
    Path drafts = folder.resolve("tetra.jsa.drafts");
    Path stamp = folder.resolve("tetra.jsa.made");

    assertThat(evaluate()).isEqualTo(new Result(0, "1\n", ""));
    assertThat(makersIn(folder)).as("the command ends before the maker").isNotEmpty();
    awaitFile(drafts.resolve("stand-in"));
    Thread.sleep(100);
    killMakersIn(folder);
    assertThat(stamp).doesNotExist();
    Path standIn = Path.of(Files.readString(drafts.resolve("stand-in")));

    assertThat(evaluate()).isEqualTo(new Result(0, "1\n", ""));
    awaitFile(stamp);
    assertThat(drafts).doesNotExist();
    assertThat(standIn).doesNotExist();

    killMakersIn(folder);
    assertThat(evaluate("-Xshare:on", "-XX:SharedArchiveFile=tetra.jsa", "-Xlog:class+load").out())
        .contains("tetra.server.cli.Main source: shared objects file");
    assertThat(makersIn(folder)).as("a fresh archive is left alone").isEmpty();
  }
}
