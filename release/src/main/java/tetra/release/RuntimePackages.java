package tetra.release;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The build runs this with the server's jar, the plain zip and a list of JDKs. For each JDK it
 * leaves a zip with a runtime, and that runtime in {@code runtimes} for the VS Code extension.
 */
public final class RuntimePackages {
  private static final long MAX_ZIP_BYTES = 40_000_000;

  private RuntimePackages() {}

  public static void main(String[] arguments) throws IOException {
    Path plainZip = Path.of(arguments[1]);
    // A JDK that is named later replaces the build's own for the same platform.
    Map<Platform, Jdk> jdks = new EnumMap<>(Platform.class);
    for (String folder : arguments[2].split(File.pathSeparator, -1)) {
      Jdk jdk = Jdk.at(Path.of(folder));
      jdks.put(jdk.platform(), jdk);
    }
    Path runtimes = plainZip.resolveSibling("runtimes");
    delete(runtimes);
    for (Platform platform : Platform.values()) {
      Files.deleteIfExists(zipFor(platform, plainZip));
    }
    RuntimeImage image = new RuntimeImage(Path.of(arguments[0]));
    for (Jdk jdk : jdks.values()) {
      Path runtime = runtimes.resolve(jdk.platform().vscodeName());
      image.link(jdk, runtime);
      pack(plainZip, runtime, zipFor(jdk.platform(), plainZip));
    }
  }

  static Path zipFor(Platform platform, Path plainZip) {
    return plainZip.resolveSibling(releaseName(plainZip) + "-" + platform.zipName() + ".zip");
  }

  private static void pack(Path plainZip, Path runtime, Path zip) throws IOException {
    Files.copy(plainZip, zip, StandardCopyOption.REPLACE_EXISTING);
    try (FileSystem entries =
            FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
        Stream<Path> files = Files.walk(runtime)) {
      for (Path file : files.toList()) {
        String name = runtime.relativize(file).toString().replace(File.separatorChar, '/');
        Path entry = Files.copy(file, entries.getPath(releaseName(plainZip), "runtime", name));
        String mode = Files.isExecutable(file) ? "rwxr-xr-x" : "rw-r--r--";
        Files.setPosixFilePermissions(entry, PosixFilePermissions.fromString(mode));
      }
    }
    if (Files.size(zip) >= MAX_ZIP_BYTES) {
      throw new IOException(
          "%s has %,d bytes, and must stay under %,d."
              .formatted(zip, Files.size(zip), MAX_ZIP_BYTES));
    }
  }

  private static String releaseName(Path plainZip) {
    return plainZip.getFileName().toString().replaceFirst("\\.zip$", "");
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
