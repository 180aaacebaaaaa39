package tetra.intellij;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts Tetra on the IDE's own Java runtime, so that the user needs no other. */
final class Launcher {
  private static final String ARGUMENTS = "TETRA_ARGUMENTS";

  private Launcher() {}

  static Path jar() {
    return PluginFolder.resolve("server/tetra.jar");
  }

  /** The words go in a variable, since on Windows an argument loses quotes and foreign letters. */
  static ProcessBuilder tetra(String... words) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + PluginFolder.resolve("server/jvm.options"),
            "-Dtetra.arguments=" + ARGUMENTS,
            "-jar",
            jar().toString());
    String line =
        Stream.concat(Stream.of("--locale", Messages.language()), Stream.of(words))
            .map(Launcher::quoted)
            .collect(Collectors.joining(" "));
    builder.environment().put(ARGUMENTS, line);
    return builder;
  }

  /** By the rules of Windows: backslashes are doubled only before a quote. */
  private static String quoted(String word) {
    return '"' + word.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("(\\\\+)\\z", "$1$1") + '"';
  }
}
