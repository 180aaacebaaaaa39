package tetra.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tetra.server.cli.CompletionScript;

/** The build runs this with libraries.json and the folder to fill. */
public final class Parts {
  private Parts() {}

  public static void main(String[] arguments) throws IOException {
    String libraries = Files.readString(Path.of(arguments[0]));
    Path folder = Path.of(arguments[1]);
    String dependencies = Files.readString(folder.resolve("dependencies.txt"));
    Files.writeString(folder.resolve("NOTICES.txt"), Notices.text(dependencies, libraries));
    Files.writeString(folder.resolve("tetra.bash"), CompletionScript.text());
  }
}
