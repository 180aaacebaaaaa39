package tetra.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Starts the packaged jar, or any other command, as a user would. */
public final class TetraProcess {
  public static final Path JAR = Path.of(System.getProperty("tetra.jar"));
  public static final Path ROOT = Path.of(System.getProperty("tetra.root"));
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final int HANG_SECONDS = 180;

  /** How a process ended. */
  public record Result(int status, String out, String err) {}

  private final ProcessBuilder builder = new ProcessBuilder();
  private final List<String> javaOptions = new ArrayList<>(List.of("-XX:+UseSerialGC"));
  private String input = "";

  private TetraProcess(Path folder) {
    builder.directory(folder.toFile()).environment().put("LC_ALL", "C.UTF-8");
  }

  public static TetraProcess in(Path folder) {
    return new TetraProcess(folder);
  }

  public TetraProcess javaOption(String option) {
    javaOptions.add(option);
    return this;
  }

  public TetraProcess variable(String name, String value) {
    builder.environment().put(name, value);
    return this;
  }

  public TetraProcess input(String text) {
    input = text;
    return this;
  }

  /** Leaves the streams to the caller. A process that hangs is killed. */
  public Process start(String... arguments) throws IOException {
    return startCommand(jarCommand(arguments));
  }

  public Result run(String... arguments) throws Exception {
    return runCommand(jarCommand(arguments));
  }

  /** Runs to the end, and checks that no stack trace was shown. */
  public Result runCommand(List<String> command) throws Exception {
    Process process = startCommand(command);
    CompletableFuture<String> out = drain(process.getInputStream());
    CompletableFuture<String> err = drain(process.getErrorStream());
    try (OutputStream stdin = process.getOutputStream()) {
      stdin.write(input.getBytes(StandardCharsets.UTF_8));
    }
    Result result = new Result(process.waitFor(), out.get(), err.get());
    assertThat(result.err()).doesNotContain("\tat ", "Exception", "fault of its own");
    return result;
  }

  private List<String> jarCommand(String... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA.toString()));
    command.addAll(javaOptions);
    command.addAll(List.of("-jar", JAR.toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  public Process startCommand(List<String> command) throws IOException {
    Process process = builder.command(command).start();
    CompletableFuture.delayedExecutor(HANG_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    return process;
  }

  private static CompletableFuture<String> drain(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task).start());
  }
}
