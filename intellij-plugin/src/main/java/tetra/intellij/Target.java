package tetra.intellij;

import com.redhat.devtools.lsp4ij.commands.LSPCommand;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a Run or Debug lens stands above.
 *
 * @param expression an example, or null for the program's entry point
 */
record Target(Path file, @Nullable String expression) {
  static Target of(LSPCommand command) {
    Map<?, ?> argument = command.getArgumentAt(0, Map.class);
    return new Target(
        Path.of(URI.create(String.valueOf(argument.get("uri")))), (String) argument.get("expr"));
  }

  String title() {
    return String.valueOf(file.getFileName());
  }
}
