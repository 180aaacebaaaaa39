package tetra.evaluator.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * What lies beyond a program's output. A relative name starts from the current folder, and a
 * missing file is a {@link java.nio.file.NoSuchFileException}.
 */
public interface SystemAccess {
  /**
   * Standard input. It is buffered and keeps its position from one evaluation to the next, so read
   * single bytes and do not close it.
   */
  InputStream input(Decoding decoding);

  /** The caller buffers and closes it. */
  InputStream read(String name, Decoding decoding) throws IOException;

  /**
   * Creates the file if need be. The caller buffers and closes it. What is appended gets the
   * encoding in which the file would be read.
   */
  OutputStream write(String name, boolean append, Decoding decoding) throws IOException;

  /** Writes a whole text. If the encoding cannot hold it, the file stays as it was. */
  default void writeText(String name, String text, boolean append) throws IOException {
    try (OutputStream file = write(name, append, Decoding.DETECTED)) {
      file.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Writes a whole file. If that fails, the file stays as it was. */
  void replace(String name, byte[] content) throws IOException;

  boolean isRegularFile(String name);

  void remove(String name) throws IOException;

  String currentFolder();

  /** The words after {@code --} on the command line. */
  List<String> arguments();

  Optional<String> environmentVariable(String name);

  /** Flushes standard output, runs a command of the system's shell, and gives its exit status. */
  int shell(String command) throws IOException;

  long processId();

  long parentProcessId();

  default ZonedDateTime now() {
    return ZonedDateTime.now(java.time.ZoneId.systemDefault());
  }

  /** For measuring intervals, as {@link System#nanoTime()}. */
  default long nanoTime() {
    return System.nanoTime();
  }

  /**
   * A reading of the clock that the evaluator took by itself, such as at its start. A run that is
   * being repeated gets the reading of the first run instead.
   */
  default long repeatable(long reading) {
    return reading;
  }

  /** 64 random bits, to use as they are or as a seed. */
  default long random() {
    return ThreadLocalRandom.current().nextLong();
  }
}
