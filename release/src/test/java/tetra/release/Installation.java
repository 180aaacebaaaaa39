package tetra.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A release zip, unpacked in the home folder of a user who has nothing else of Tetra. */
final class Installation {
  static final String VERSION = System.getProperty("release.version");
  static final Path PLAIN_ZIP = Path.of(System.getProperty("release.plain"));
  private static final int HANG_SECONDS = 180;

  private final Path home;
  private final Path javaHome;
  private final Path root;

  Installation(Path zip, Path home, Path javaHome) throws IOException {
    this.home = home;
    this.javaHome = javaHome;
    this.root = unpack(zip, home.resolve("мои программы"));
  }

  /** Returns the release's own folder. */
  static Path unpack(Path zip, Path folder) throws IOException {
    try (FileSystem files =
            FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(files.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = folder.resolve(entry.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
      }
    }
    return folder.resolve("tetra-" + VERSION);
  }

  Path file(String name) {
    return root.resolve(name);
  }

  /** Starts a line of Bash in the unpacked folder, with its {@code bin} on the PATH. */
  Process start(String script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(List.of("bash", "-c", script));
    builder.directory(root.toFile()).redirectError(errors().toFile());
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.put("PATH", file("bin") + ":/usr/bin:/bin");
    environment.put("HOME", home.toString());
    environment.put("JAVA_HOME", javaHome.toString());
    Process process = builder.start();
    CompletableFuture.delayedExecutor(HANG_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    return process;
  }

  /** The output of a line of Bash, which must succeed. */
  String output(String script) throws Exception {
    Process process = start(script);
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEndsQuietly(process);
    return output;
  }

  void assertEndsQuietly(Process process) throws Exception {
    int status = process.waitFor();
    assertThat(Files.readString(errors())).isEmpty();
    assertThat(status).isZero();
  }

  private Path errors() {
    return home.resolve("errors");
  }
}
