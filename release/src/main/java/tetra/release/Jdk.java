package tetra.release;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** A JDK for any system, as its {@code release} file describes it. */
record Jdk(Path home, Platform platform, String vendor, Runtime.Version version) {
  static Jdk at(Path folder) throws IOException {
    Path macHome = folder.resolve("Contents/Home");
    Path home = Files.isDirectory(macHome) ? macHome : folder;
    if (!Files.isRegularFile(home.resolve("release"))) {
      throw new IOException(folder + " is not a JDK: it has no file named release.");
    }
    Properties release = new Properties();
    try (Reader reader = Files.newBufferedReader(home.resolve("release"))) {
      release.load(reader);
    }
    release.replaceAll((key, value) -> value.toString().replace("\"", ""));
    return new Jdk(
        home,
        Platform.of(release.getProperty("OS_NAME", ""), release.getProperty("OS_ARCH", "")),
        release.getProperty("IMPLEMENTOR", "its vendor"),
        Runtime.Version.parse(
            release.getProperty("JAVA_RUNTIME_VERSION", release.getProperty("JAVA_VERSION"))));
  }
}
