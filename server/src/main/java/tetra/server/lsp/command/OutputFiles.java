package tetra.server.lsp.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Temporary files that show the output of runs, or pictures. Only the latest few are kept. */
final class OutputFiles {
  private static final int KEPT = 20;

  private final Deque<Path> files = new ArrayDeque<>();
  private final String prefix;
  private final String extension;

  OutputFiles(String prefix, String extension) {
    this.prefix = prefix;
    this.extension = extension;
  }

  synchronized Path write(String output) throws IOException {
    if (files.size() == KEPT) {
      delete(files.remove());
    }
    Path file = Files.createTempFile(prefix, extension);
    files.add(file);
    return Files.write(file, output.getBytes(StandardCharsets.UTF_8));
  }

  synchronized void deleteAll() {
    files.forEach(OutputFiles::delete);
    files.clear();
  }

  /** One that an editor holds open may resist, and is then left to the system. */
  private static void delete(Path file) {
    file.toFile().delete();
  }
}
