package tetra.server.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Works around a fault of Java before version 24. It compares a jar's path with the jar's URL, so
 * it leaves a jar's classes out of an archive if the path has a space or a Cyrillic letter. The
 * archive is therefore made from a copy at a plain path, and that path is then overwritten in the
 * archive with the real one.
 */
final class StandInJar {
  private static final int FIRST_CORRECT_JAVA = 24;
  private static final Pattern PLAIN = Pattern.compile("[\\w./\\\\:+~@-]+");
  private static final String NAME = "tetra.jar";
  private static final String NOTE = "stand-in";

  private final byte[] realPath;
  private final String classPath;

  private StandInJar(File jar, Path folder) {
    realPath = jar.getPath().getBytes(Charset.forName(System.getProperty("sun.jnu.encoding")));
    // The padding leaves room for the real path.
    int missing = Math.max(0, realPath.length - folder.resolve(NAME).toString().length());
    classPath = folder + (File.separator + ".").repeat((missing + 1) / 2) + File.separator + NAME;
  }

  static boolean isNeededFor(File jar) throws IOException {
    return Runtime.version().feature() < FIRST_CORRECT_JAVA && !isPlain(jar);
  }

  /** Copies the jar, and leaves a note in {@code drafts} from which {@link #delete} finds it. */
  static StandInJar copy(File jar, Path drafts) throws IOException {
    Path folder = Files.createTempDirectory(plainFolder(), "tetra").toRealPath();
    Files.writeString(drafts.resolve(NOTE), folder.toString());
    // An archive also records the jar's size and time.
    Files.copy(jar.toPath(), folder.resolve(NAME), StandardCopyOption.COPY_ATTRIBUTES);
    return new StandInJar(jar, folder);
  }

  static void delete(Path drafts) throws IOException {
    Path note = drafts.resolve(NOTE);
    String folder = Files.exists(note) ? Files.readString(note) : "";
    if (!folder.isEmpty()) {
      new File(folder, NAME).delete();
      new File(folder).delete();
    }
  }

  String classPath() {
    return classPath;
  }

  /** The archive holds the path once, as a string that ends with a zero byte. */
  void replaceIn(Path archive) throws IOException {
    byte[] bytes = Files.readAllBytes(archive);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int start = text.indexOf(classPath + "\0");
    if (start < 0 || start != text.lastIndexOf(classPath + "\0")) {
      throw new IOException("This Java's archive does not hold its class path as expected.");
    }
    int length = classPath.length();
    System.arraycopy(Arrays.copyOf(realPath, length), 0, bytes, start, length);
    archive.toFile().setWritable(true);
    Files.write(archive, bytes);
  }

  /** On Windows the temporary folder is inside the user's home, so it may not be plain either. */
  private static Path plainFolder() throws IOException {
    Stream<String> names =
        Stream.of(System.getProperty("java.io.tmpdir"), System.getenv("ProgramData"), "/tmp");
    for (File folder : names.filter(Objects::nonNull).map(File::new).toList()) {
      if (folder.isDirectory() && isPlain(folder)) {
        return folder.toPath();
      }
    }
    throw new IOException("No temporary folder has a plain path.");
  }

  private static boolean isPlain(File file) throws IOException {
    return PLAIN.matcher(file.getCanonicalPath()).matches();
  }
}
