package tetra.server.lsp;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tetra.server.program.Uris;

/** A fresh server in this process, with a folder of its own. */
public abstract class EditorTestBase {
  @TempDir public Path folder;
  public Editor editor;
  public String uri;

  @BeforeEach
  void connect() throws IOException {
    editor = Editor.embedded();
    uri = uriOf("a.pfg");
  }

  @AfterEach
  void disconnect() throws InterruptedException {
    editor.close();
  }

  public String uriOf(String name) {
    return Uris.of(folder.resolve(name));
  }

  public Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Opens the text as a.pfg, first starting the server as a capable editor if nothing else has. */
  public Fixture open(String written) {
    if (editor.capabilities() == null) {
      editor.start(folder);
    }
    Fixture fixture = Fixture.of(written);
    editor.open(uri, "pifagor", fixture.text());
    return fixture;
  }

  /** Asks at the cursor, once the examples are evaluated. */
  JsonElement ask(String method, String written) {
    Fixture fixture = open(written);
    editor.hints(uri);
    return editor.ask(method, uri, fixture.cursor());
  }

  String hover(String written) {
    return Editor.text(ask("hover", written), "contents.value");
  }
}
