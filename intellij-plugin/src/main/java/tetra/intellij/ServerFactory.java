package tetra.intellij;

import com.intellij.openapi.project.Project;
import com.redhat.devtools.lsp4ij.LanguageServerFactory;
import com.redhat.devtools.lsp4ij.server.StreamConnectionProvider;
import java.nio.file.Path;
import java.util.List;

/** Starts {@code tetra lsp} on the IDE's own Java runtime, so that the user needs no other. */
public final class ServerFactory implements LanguageServerFactory {
  @Override
  public StreamConnectionProvider createConnectionProvider(Project project) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path options = PluginFolder.resolve("server/jvm.options");
    Path jar = PluginFolder.resolve("server/tetra.jar");
    return new ServerProcess(
        List.of(java.toString(), "@" + options, "-jar", jar.toString(), "lsp"));
  }
}
