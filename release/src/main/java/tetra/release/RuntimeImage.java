package tetra.release;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Cuts a JDK down to the modules that the jar uses. */
final class RuntimeImage {
  private static final String DESKTOP = "java.desktop";

  private final Set<String> modules;

  RuntimeImage(Path jar) throws IOException {
    modules = modulesUsed(jar, ".*");
    // It takes 7 MB. ELK names it for placing comments and JLine for pictures, and neither is used.
    modules.remove(DESKTOP);
    modules.addAll(modulesUsed(jar, "tetra\\..*"));
    // Charsets are looked up by name, which jdeps cannot see. ELK has XML through the desktop.
    modules.addAll(List.of("jdk.charsets", "java.xml"));
  }

  void link(Jdk jdk, Path image) throws IOException {
    if (jdk.version().feature() != Runtime.version().feature()) {
      throw new IOException(
          "%s is Java %d. Run Maven on the same version, which alone can link it."
              .formatted(jdk.home(), jdk.version().feature()));
    }
    List<String> options = new ArrayList<>();
    // Since version 24 a JDK may come without jmods, and then links from itself.
    if (!Files.isSameFile(jdk.home(), Path.of(System.getProperty("java.home")))) {
      options.add("--module-path=" + jdk.home().resolve("jmods"));
    }
    options.add("--add-modules=" + String.join(",", modules));
    options.addAll(List.of("--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"));
    options.add("--output=" + image);
    run("jlink", options.toArray(String[]::new));
    replaceLinks(image);
    Files.writeString(image.resolve("NOTICE.txt"), notice(jdk));
  }

  private static String notice(Jdk jdk) {
    return """
        This folder is a part of OpenJDK, which jlink chose for Tetra.

        Version: %s
        Built by: %s

        OpenJDK is under the GNU General Public License, version 2, with the Classpath Exception.
        The folder "legal" holds that licence, and those of the libraries inside OpenJDK.
        The source code comes from the builder named above, and from https://openjdk.org/.
        A runtime for Windows also holds Microsoft's redistributable C and C++ libraries.
        """
        .formatted(jdk.version(), jdk.vendor());
  }

  /** jlink makes links of equal licences, and neither a .vsix nor a zip on Windows keeps links. */
  private static void replaceLinks(Path image) throws IOException {
    try (Stream<Path> paths = Files.walk(image)) {
      for (Path link : paths.filter(Files::isSymbolicLink).toList()) {
        Files.copy(link.toRealPath(), link, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private static Set<String> modulesUsed(Path jar, String classes) throws IOException {
    String list =
        run(
            "jdeps",
            "--print-module-deps",
            "--ignore-missing-deps",
            "--no-recursive",
            "--multi-release",
            "17",
            "-include",
            classes,
            jar.toString());
    return new TreeSet<>(List.of(list.strip().split(",")));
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
}
