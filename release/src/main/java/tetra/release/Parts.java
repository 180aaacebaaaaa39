package tetra.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tetra.server.cli.CompletionScript;

/** The build runs this with the server's jar, libraries.json and the folder to fill. */
public final class Parts {
  private Parts() {}

  public static void main(String[] arguments) throws IOException {
    Path jar = Path.of(arguments[0]);
    String libraries = Files.readString(Path.of(arguments[1]));
    Path folder = Path.of(arguments[2]);
    String dependencies = Files.readString(folder.resolve("dependencies.txt"));
    Files.writeString(folder.resolve("NOTICES.txt"), Notices.text(dependencies, libraries));
    Files.writeString(folder.resolve("tetra.bash"), CompletionScript.text());
    RuntimeImage.link(jar, folder.resolve("runtime"));
  }
}
