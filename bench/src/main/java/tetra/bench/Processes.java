package tetra.bench;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs and times whole processes. */
final class Processes {
  static final String TETRA = Path.of("tetra").toAbsolutePath().toString();

  private Processes() {}

  /** What one process did. */
  record Run(double seconds, String output) {}

  /** A JVM with its default options, and only the benchmark's own classes to search. */
  static List<String> java(Class<?> main) {
    String classes = System.getProperty("java.class.path").split(File.pathSeparator, 2)[0];
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        classes,
        main.getName());
  }

  static Run time(List<String> command, Path folder) throws IOException, InterruptedException {
    return time(new ProcessBuilder(command).directory(folder.toFile()));
  }

  static Run time(ProcessBuilder builder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(builder.command() + " failed, having printed " + output);
    }
    return new Run((System.nanoTime() - start) / 1e9, output);
  }

  /** The most memory that the command has resident at once, in megabytes. */
  static long peakMegabytes(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    long peak = 0;
    while (!process.waitFor(2, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
    }
    return peak;
  }

  /** So far. Zero where there is no {@code /proc}, or once the process has ended. */
  static long peakMegabytes(Process process) {
    try (Stream<String> status = Files.lines(Path.of("/proc", "" + process.pid(), "status"))) {
      return status
              .filter(line -> line.startsWith("VmHWM"))
              .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
              .sum()
          / 1024;
    } catch (IOException | UncheckedIOException gone) {
      return 0;
    }
  }
}
