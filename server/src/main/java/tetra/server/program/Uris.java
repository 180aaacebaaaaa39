package tetra.server.program;

import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/** Reads the URIs of editors, which differ in what they percent-encode. */
public final class Uris {
  private Uris() {}

  /** Empty unless the URI names a file that this system could have. */
  public static Optional<Path> path(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      return Optional.empty();
    }
    String plain =
        uri.replaceFirst("(?i)^(file:/+[a-z])%3A", "$1:").replace("://localhost/", ":///");
    // With three slashes the bytes of the name reach the system whatever the locale.
    String full = plain.replaceFirst("(?i)^file:/(?!/)", "file:///");
    if (File.separatorChar == '\\') {
      // Java refuses a server's name such as wsl$, unless it is a part of the path.
      full = full.replaceFirst("(?i)^file://(?!/|[a-z](:|%3A))", "file:////");
    }
    try {
      return Optional.of(Path.of(URI.create(encoded(full))).toAbsolutePath().normalize());
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  /** The last part of the URI, as the user reads it. */
  public static String fileName(String uri) {
    int slash = uri.lastIndexOf('/');
    String last = uri.substring((slash >= 0 ? slash : uri.indexOf(':')) + 1);
    return URI.create("file:///" + encoded(last)).getPath().substring(1);
  }

  public static String of(Path path) {
    // Java puts a server such as wsl$ after four slashes, which VS Code refuses.
    return encoded(path.toUri().toString().replaceFirst("^file:////", "file://"));
  }

  private static String encoded(String uri) {
    // One character for each byte.
    String bytes = new String(uri.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    StringBuilder encoded = new StringBuilder();
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      boolean kept =
          c == '%'
              ? i + 2 < bytes.length()
                  && HexFormat.isHexDigit(bytes.charAt(i + 1))
                  && HexFormat.isHexDigit(bytes.charAt(i + 2))
              : c > ' ' && c < 0x7F && "\"#<>?[\\]^`{|}".indexOf(c) < 0;
      encoded.append(kept ? String.valueOf(c) : String.format("%%%02X", (int) c));
    }
    return encoded.toString();
  }
}
