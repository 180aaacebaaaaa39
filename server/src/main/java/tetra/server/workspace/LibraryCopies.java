package tetra.server.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Source;

/**
 * Read-only files with the text of the libraries that ship in the jar, since a file is the one
 * thing that every editor can open. They lie in a private temporary folder until the server ends.
 */
final class LibraryCopies {
  private final Map<String, Path> copies = new HashMap<>();

  /** Empty if the file cannot be written. */
  Optional<Path> of(Source library) {
    try {
      Path copy = copies.get(library.name());
      if (copy == null || !Files.exists(copy)) {
        copy = write(library);
        copies.put(library.name(), copy);
      }
      return Optional.of(copy);
    } catch (IOException noRoom) {
      return Optional.empty();
    }
  }

  boolean contains(@Nullable Path file) {
    return copies.containsValue(file);
  }

  private static Path write(Source library) throws IOException {
    Path folder = Files.createTempDirectory("tetra-library-").toRealPath();
    folder.toFile().deleteOnExit();
    Path copy = Files.writeString(folder.resolve(library.name()), library.text());
    copy.toFile().deleteOnExit();
    if (!copy.toFile().setReadOnly()) {
      throw new IOException(copy.toString());
    }
    return copy;
  }
}
