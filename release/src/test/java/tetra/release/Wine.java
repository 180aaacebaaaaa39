package tetra.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A Windows machine with no Java, whose user is Иван. All of it lies in one folder. */
final class Wine {
  static final String RUSSIAN = "ru_RU";
  static final String AMERICAN = "en_US";
  private static final int HANG_SECONDS = 300;

  /** How a command ended. The text is its output and its errors. */
  record Result(int status, String text) {}

  private final Path folder;
  private final Map<String, String> variables = new HashMap<>();

  Wine(Path folder) throws IOException {
    this.folder = folder;
    variables.put("PATH", "/usr/bin:/bin");
    variables.put("USER", "Иван");
    variables.put("HOME", Files.createDirectory(folder.resolve("home")).toString());
    variables.put("TMPDIR", Files.createDirectory(folder.resolve("tmp")).toString());
    variables.put("LOCPATH", Files.createDirectory(folder.resolve("locales")).toString());
    variables.put("WINEPREFIX", Files.createDirectory(folder.resolve("prefix")).toString());
    variables.put("WINEDEBUG", "-all");
    // Otherwise Wine offers to download .NET and a browser, and writes menus for the desktop.
    variables.put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");
  }

  /** Russian gives the code pages 1251 and 866, and American 1252 and 437. */
  void boot(String locale) throws Exception {
    shutDown();
    String name = locale + ".UTF-8";
    String definition = variables.get("LOCPATH") + "/" + name;
    assertThat(unix("localedef", "-i", locale, "-f", "UTF-8", definition)).isZero();
    variables.put("LC_ALL", name);
    // Should the tests be killed, the server still ends a minute after its last program.
    assertThat(unix("wineserver", "-p60")).isZero();
    assertThat(unix("wine", "winecfg", "-v", "win10")).isZero();
  }

  /** Ends the programs of this machine only, and waits for that. */
  void shutDown() throws Exception {
    unix("wineserver", "-k");
    assertThat(unix("wineserver", "-w")).isZero();
  }

  Path drive() {
    return folder.resolve("prefix/drive_c");
  }

  Path home() {
    return drive().resolve("users/Иван");
  }

  /** What Windows calls a file of the drive. */
  String name(Path file) {
    return "C:\\" + drive().relativize(file).toString().replace('/', '\\');
  }

  void set(String variable, String value) {
    variables.put(variable, value);
  }

  /** Runs a line of cmd. It travels in a variable, since Wine would quote it anew. */
  Result run(Path directory, String line) throws Exception {
    return run(builder("wine", "cmd", "/c", "%LINE%"), directory, line);
  }

  /** Wine makes a console of the terminal that {@code script} gives it. */
  Result runInConsole(Path directory, String line) throws Exception {
    return run(builder("script", "-qec", "wine cmd /c %LINE%", "/dev/null"), directory, line);
  }

  private Result run(ProcessBuilder builder, Path directory, String line) throws Exception {
    Path output = Files.createTempFile(folder, "output", "");
    builder.environment().put("LINE", line);
    int status =
        start(builder.directory(directory.toFile()).redirectOutput(output.toFile())).waitFor();
    return new Result(status, new String(Files.readAllBytes(output), StandardCharsets.UTF_8));
  }

  /** Starts a line of cmd through the {@link PipeRelay}, which runs on the given Java. */
  Process startWithPipes(Path java, Path directory, String line) throws IOException {
    String classes = "Z:" + Path.of(System.getProperty("release.testClasses"));
    ProcessBuilder builder = builder("wine", name(java), "-cp", classes, PipeRelay.class.getName());
    builder.environment().put("LINE", line);
    // Under Wine every descendant inherits the Unix error stream, so that must not be the pipe.
    builder.redirectErrorStream(false).redirectError(Redirect.DISCARD);
    return start(builder.directory(directory.toFile()).redirectInput(Redirect.PIPE));
  }

  /** Makes the folder that Windows calls {@code \\server\share}. */
  Path share(String server, String share) throws IOException {
    return Files.createDirectories(folder.resolve("prefix/dosdevices/unc/" + server + "/" + share));
  }

  private int unix(String... command) throws Exception {
    return start(builder(command).redirectOutput(Redirect.DISCARD)).waitFor();
  }

  private ProcessBuilder builder(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(variables);
    return builder.redirectErrorStream(true).redirectInput(Path.of("/dev/null").toFile());
  }

  private static Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    CompletableFuture.delayedExecutor(HANG_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    return process;
  }
}
