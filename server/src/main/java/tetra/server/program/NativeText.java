package tetra.server.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import tetra.parser.text.FileNames;

/**
 * Arguments and file names as UTF-8. Under the C locale Java takes both for ASCII and garbles the
 * rest. The bytes of arguments can still be had from Linux.
 */
public final class NativeText {
  private NativeText() {}

  public static List<String> arguments(String[] decoded) {
    if (!FileNames.areAsciiOnly() || String.join("", decoded).indexOf('\uFFFD') < 0) {
      return List.of(decoded);
    }
    try {
      String line =
          new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8);
      List<String> words = List.of(line.split("\0", -1));
      int end = words.size() - 1;
      return end > decoded.length ? words.subList(end - decoded.length, end) : List.of(decoded);
    } catch (IOException e) {
      return List.of(decoded);
    }
  }

  /** The absolute, normalised path that the user means by a name. */
  public static Path path(String name) throws UsageException {
    return path(name, currentFolder());
  }

  /** A relative name starts from the folder. */
  public static Path path(String name, Path folder) throws UsageException {
    try {
      if (name.isEmpty()) {
        throw new InvalidPathException(name, "");
      }
      return FileNames.resolve(folder, name).toAbsolutePath();
    } catch (IllegalArgumentException e) {
      throw new UsageException("cli.path.invalid", name);
    }
  }

  /** What messages call a file: its path from the current folder, if it lies below that. */
  public static String name(Path path) {
    String name = FileNames.describe(path, currentFolder());
    return name.isEmpty() ? "." : name;
  }

  /** The whole of an absolute path. */
  public static String fullName(Path path) {
    return FileNames.areAsciiOnly() ? path.toUri().getPath() : path.toString();
  }

  private static Path currentFolder() {
    Path known = Path.of("").toAbsolutePath();
    try {
      return FileNames.areAsciiOnly() ? Files.readSymbolicLink(Path.of("/proc/self/cwd")) : known;
    } catch (IOException e) {
      return known;
    }
  }
}
