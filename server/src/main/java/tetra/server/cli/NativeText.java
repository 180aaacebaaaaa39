package tetra.server.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * Arguments and file names as UTF-8. Under the C locale Java takes both for ASCII and garbles the
 * rest. The bytes of arguments can still be had from Linux, and those of paths pass through URIs.
 */
final class NativeText {
  private NativeText() {}

  private static boolean isAsciiOnly() {
    return "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));
  }

  static List<String> arguments(String[] decoded) {
    if (!isAsciiOnly() || String.join("", decoded).indexOf('\uFFFD') < 0) {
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
  static Path path(String name) throws UsageException {
    return path(name, currentFolder());
  }

  /** A relative name starts from the folder. */
  static Path path(String name, Path folder) throws UsageException {
    try {
      if (name.isEmpty()) {
        throw new InvalidPathException(name, "");
      }
      if (!isAsciiOnly()) {
        return folder.resolve(name).toAbsolutePath().normalize();
      }
      StringBuilder uri =
          new StringBuilder(name.startsWith("/") ? "file://" : folder.toUri().toString());
      for (byte b : name.replaceAll("/+", "/").getBytes(StandardCharsets.UTF_8)) {
        uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
      }
      return Path.of(URI.create(uri.toString())).normalize();
    } catch (IllegalArgumentException e) {
      throw new UsageException("cli.path.invalid", name);
    }
  }

  /** What messages call a file: its path from the current folder, if it lies below that. */
  static String name(Path path) {
    Path folder = currentFolder();
    boolean below = path.startsWith(folder) && !path.equals(folder);
    if (!isAsciiOnly()) {
      return (below ? folder.relativize(path) : path).toString();
    }
    return path.toUri().getPath().substring(below ? folder.toUri().getPath().length() : 0);
  }

  /** The whole of an absolute path. */
  static String fullName(Path path) {
    return isAsciiOnly() ? path.toUri().getPath() : path.toString();
  }

  private static Path currentFolder() {
    Path known = Path.of("").toAbsolutePath();
    try {
      return isAsciiOnly() ? Files.readSymbolicLink(Path.of("/proc/self/cwd")) : known;
    } catch (IOException e) {
      return known;
    }
  }
}
