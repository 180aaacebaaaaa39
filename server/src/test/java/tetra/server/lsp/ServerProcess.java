package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The packaged jar, serving an {@link Editor}. */
record ServerProcess(Process process, Editor editor, Path log) implements AutoCloseable {

  static ServerProcess launch(String locale, String... jvmOptions) throws IOException {
    return launch(Map.of("LC_ALL", locale), jvmOptions);
  }

  static ServerProcess launch(Map<String, String> variables, String... jvmOptions)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of("-jar", System.getProperty("tetra.jar"), "lsp"));
    Path log = Files.createTempFile("tetra", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().putAll(variables);
    Process process = builder.start();
    return new ServerProcess(
        process, new Editor(process.getInputStream(), process.getOutputStream()), log);
  }

  static ServerProcess launch() throws IOException {
    return launch("C.UTF-8");
  }

  /** The process in which it runs a program, once that has been busy for a while. */
  ProcessHandle awaitBusyChild() throws InterruptedException {
    for (int tries = 0; tries < 600; tries++) {
      Optional<ProcessHandle> child =
          process.children().filter(each -> cpuMillis(each) > 1000).findFirst();
      if (child.isPresent()) {
        return child.get();
      }
      Thread.sleep(100);
    }
    throw new AssertionError("No run started");
  }

  void awaitIdle() throws InterruptedException {
    for (int tries = 0; tries < 60; tries++) {
      long before = cpuMillis(process.toHandle());
      Thread.sleep(500);
      if (cpuMillis(process.toHandle()) - before <= 20) {
        return;
      }
    }
    throw new AssertionError("The server stays busy");
  }

  /** An orphan that nothing reaps counts as alive, but no longer has a command. */
  static void awaitEnd(ProcessHandle process) throws InterruptedException {
    for (int tries = 0; tries < 300; tries++) {
      if (!process.isAlive() || process.info().command().isEmpty()) {
        return;
      }
      Thread.sleep(100);
    }
    process.destroyForcibly();
    throw new AssertionError("The process lives on");
  }

  /** Ends it as an editor would, and checks that it leaves cleanly. */
  void shutDown() throws InterruptedException {
    editor.close();
    assertThat(process.waitFor()).isZero();
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    String logged = Files.readString(log, StandardCharsets.ISO_8859_1);
    Files.delete(log);
    assertThat(logged.lines()).allMatch(line -> line.contains("Picked up"));
  }

  private static long cpuMillis(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
  }
}
