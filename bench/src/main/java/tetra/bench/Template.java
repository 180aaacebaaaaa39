package tetra.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a long program from a header, a block that is repeated, and a footer. */
final class Template {
  private static final String EXTENSION = ".txt";
  private static final int BLOCKS = 300;

  private Template() {}

  /** The file itself, unless it is a template. */
  static Path programOf(Path file) throws IOException {
    String name = file.getFileName().toString();
    if (!name.endsWith(EXTENSION)) {
      return file;
    }
    String[] parts = Files.readString(file).split("(?m)^---\\R", 3);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int n = 1; n <= BLOCKS; n++) {
      text.append(parts[1].replace("{n}", "" + n).replace("{previous}", "" + (n - 1)));
    }
    Path folder = Files.createDirectories(Path.of("bench", "target").toAbsolutePath());
    Path program = folder.resolve(name.substring(0, name.length() - EXTENSION.length()));
    return Files.writeString(program, text.append(parts[2]));
  }
}
