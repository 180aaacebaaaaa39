package tetra.parser.text;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * File names as UTF-8. Under the C locale Java takes them for ASCII and garbles the rest, but their
 * bytes still pass through URIs.
 */
public final class FileNames {
  private FileNames() {}

  public static boolean areAsciiOnly() {
    return "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"));
  }

  /**
   * The normalised path that a name leads to from a folder.
   *
   * @throws IllegalArgumentException if no file can have the name
   */
  public static Path resolve(Path folder, String name) {
    if (!areAsciiOnly()) {
      return folder.resolve(name).normalize();
    }
    StringBuilder uri = new StringBuilder(name.startsWith("/") ? "file://" : uriOf(folder));
    for (byte b : name.replaceAll("/+", "/").getBytes(StandardCharsets.UTF_8)) {
      uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
    }
    return Path.of(URI.create(uri.toString())).normalize();
  }

  /** The text of a path, from a folder if it starts with that. */
  public static String describe(Path path, Path folder) {
    boolean below = path.startsWith(folder);
    if (!areAsciiOnly() || path.equals(folder)) {
      return (below ? folder.relativize(path) : path).toString();
    }
    int start = below ? URI.create(uriOf(folder)).getPath().length() : 0;
    return path.toUri().getPath().substring(start);
  }

  private static String uriOf(Path folder) {
    String uri = folder.toUri().toString();
    return uri.endsWith("/") ? uri : uri + "/";
  }
}
