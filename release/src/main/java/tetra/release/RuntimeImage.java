package tetra.release;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Cuts the build's own Java down to the modules that the jar uses. */
final class RuntimeImage {
  private RuntimeImage() {}

  static void link(Path jar, Path image) throws IOException {
    String modules =
        run(
            "jdeps",
            "--print-module-deps",
            "--ignore-missing-deps",
            "--multi-release",
            "17",
            jar.toString());
    delete(image);
    run(
        "jlink",
        // Charsets are looked up by name, which jdeps cannot see.
        "--add-modules=jdk.charsets," + modules.strip(),
        "--strip-java-debug-attributes",
        "--no-header-files",
        "--no-man-pages",
        "--output=" + image);
  }

  private static String run(String tool, String... arguments) throws IOException {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    ToolProvider provider =
        ToolProvider.findFirst(tool).orElseThrow(() -> new IOException("This JDK has no " + tool));
    if (provider.run(writer, writer, arguments) != 0) {
      throw new IOException(tool + " failed: " + output);
    }
    return output.toString();
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
