package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tetra.server.TetraProcess;
import tetra.server.TetraProcess.Result;

/** The shell launcher in a checkout of its own, where a stand-in for Maven copies the real jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void layOutACheckout() throws IOException {
    checkout = Files.createDirectories(folder.resolve("my checkout"));
    Files.copy(
        TetraProcess.ROOT.resolve("tetra"),
        checkout.resolve("tetra"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(
        TetraProcess.ROOT.resolve("config/jvm.options"),
        Files.createDirectories(checkout.resolve("config")).resolve("jvm.options"));
    Files.writeString(checkout.resolve("pom.xml"), "");
    for (String module : List.of("parser", "evaluator", "server")) {
      Files.createDirectories(checkout.resolve(module + "/src/main"));
      Files.writeString(checkout.resolve(module + "/pom.xml"), "");
    }
    script("bin/mvn", "cat; echo built; cp '" + TetraProcess.JAR + "' server/target/tetra.jar");
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/tetra"));
  }

  @AfterEach
  void stopMakingTheArchive() {
    ClassArchiveIT.killMakersIn(folder);
  }

  private void script(String name, String body) throws IOException {
    Path path = folder.resolve(name);
    Files.createDirectories(path.getParent());
    assertThat(Files.writeString(path, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  private TetraProcess shell() {
    return TetraProcess.in(folder)
        .variable("JAVA_HOME", System.getProperty("java.home"))
        .variable("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
  }

  private Result launch(TetraProcess shell, String... arguments) throws Exception {
    return shell.runCommand(
        Stream.concat(Stream.of(folder.resolve("bin/link").toString()), Stream.of(arguments))
            .toList());
  }

  @Test
  void buildsOnlyWhenStaleAndLeavesTheStreamsAlone() throws Exception {
    Result first = launch(shell().input("{\"expr\": \"(3,5):+\"}\n"), "eval", "--jsonl");
    assertThat(first.out()).startsWith("{").contains("\"value\":\"8\"").hasLineCount(1);
    assertThat(first.err()).contains("built");

    // With -Xshare:on, Java refuses to start unless the archive fits.
    ClassArchiveIT.awaitFile(checkout.resolve("server/target/tetra.jsa.made"));
    assertThat(checkout.resolve("server/target/tetra.jsa")).isNotEmptyFile();
    assertThat(
            launch(shell().variable("TETRA_JAVA_OPTS", "-Xshare:on -Xmx64m"), "eval", "( 1,  2 )"))
        .isEqualTo(new Result(0, "(1, 2)\n", ""));

    Path jar = checkout.resolve("server/target/tetra.jar");
    Files.setLastModifiedTime(
        jar, FileTime.fromMillis(Files.getLastModifiedTime(jar).toMillis() - 3_600_000));
    try (Stream<Path> paths = Files.walk(checkout)) {
      for (Path path : paths.filter(each -> !each.startsWith(jar.getParent())).toList()) {
        Files.setLastModifiedTime(path, FileTime.fromMillis(0));
      }
    }
    assertThat(launch(shell(), "eval", "1"))
        .as("with a stale archive")
        .isEqualTo(new Result(0, "1\n", ""));

    Files.writeString(checkout.resolve("parser/src/main/New.java"), "");
    script("bin/mvn", "exit 1");
    Result broken = launch(shell(), "eval", "1");
    assertThat(broken.status()).isEqualTo(2);
    assertThat(broken.err()).contains("could not be built");
  }

  @Test
  void startsWhateverCollectorOrHeapTheEnvironmentChooses() throws Exception {
    Map<String, String> choices = new LinkedHashMap<>();
    // The first launch also checks Java's version, and this collector left Java in version 14.
    choices.put("JAVA_TOOL_OPTIONS", "-XX:+UseConcMarkSweepGC -XX:+UseG1GC -verbose:gc");
    choices.put("_JAVA_OPTIONS", "-XX:+UseParallelGC -Xmx24m -XX:+PrintCommandLineFlags");
    choices.put("JDK_JAVA_OPTIONS", "-XX:+UseZGC -Xms8m");
    choices.put("TETRA_JAVA_OPTS", "-XX:+UseG1GC -Xmn8m");
    for (Map.Entry<String, String> choice : choices.entrySet()) {
      Result result = launch(shell().variable(choice.getKey(), choice.getValue()), "eval", "1");
      assertThat(result.out()).as("%s: %s", choice, result.err()).isEqualTo("1\n");
      assertThat(result.status()).isZero();
    }
  }

  @Test
  void usesTheSerialCollectorAndBothCompilersByDefault() throws Exception {
    assertThat(
            shell()
                .variable("TETRA_JAVA_OPTS", "-XX:+PrintFlagsFinal")
                .runCommand(List.of("sh", "-c", "bin/link eval 1 2>&1"))
                .out())
        .containsPattern("UseSerialGC += true")
        .containsPattern("TieredStopAtLevel += 4")
        .containsPattern("CompilationMode += default")
        .containsPattern("ProfileInterpreter += true");
  }

  @Test
  void saysWhatIsMissingOrTooOld() throws Exception {
    script("old/bin/java", "echo 'openjdk version \"11.0.2\" 2019-01-15' >&2");
    assertThat(launch(shell().variable("JAVA_HOME", folder.resolve("old").toString())).err())
        .contains("Java 17", "11.0.2", "JAVA_HOME");
    List<String> direct = List.of(checkout.resolve("tetra").toString());
    assertThat(
            shell()
                .variable("JAVA_HOME", "")
                .variable("PATH", folder.toString())
                .runCommand(direct)
                .err())
        .contains("Java 17", "found none");
    assertThat(shell().variable("PATH", folder.toString()).runCommand(direct).err())
        .contains("needs Maven");
  }
}
