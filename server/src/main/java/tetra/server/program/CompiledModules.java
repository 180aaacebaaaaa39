package tetra.server.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks into the files that another compiler has made, only to name one in a message. */
final class CompiledModules {
  private static final int MAX_FILES = 100;
  private static final int MAX_BYTES = 1 << 20;

  private CompiledModules() {}

  /** The first such file in a folder that holds the word and has no source beside it. */
  static Optional<String> holding(Path folder, String compiled, String source, String word) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(compiled))
          .filter(
              name ->
                  !Files.exists(
                      folder.resolve(
                          name.substring(0, name.length() - compiled.length()) + source)))
          .sorted()
          .limit(MAX_FILES)
          .filter(name -> holds(folder.resolve(name), word))
          .findFirst();
    } catch (IOException | UncheckedIOException unreadable) {
      return Optional.empty();
    }
  }

  private static boolean holds(Path file, String word) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MAX_BYTES), StandardCharsets.UTF_8).contains(word);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
