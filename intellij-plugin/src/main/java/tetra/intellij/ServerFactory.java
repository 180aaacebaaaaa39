package tetra.intellij;

import com.intellij.openapi.project.Project;
import com.redhat.devtools.lsp4ij.LanguageServerFactory;
import com.redhat.devtools.lsp4ij.server.StreamConnectionProvider;
import com.redhat.devtools.lsp4ij.settings.contributors.LanguageServerSettingsContributor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives LSP4IJ the language server and its settings. */
public final class ServerFactory implements LanguageServerFactory {
  @Override
  public StreamConnectionProvider createConnectionProvider(Project project) {
    // LSP4IJ reaches an action only if the server does not list its command.
    List<String> commands = new ArrayList<>();
    Feature.RUN
        .attempt(() -> Class.forName("tetra.intellij.RunAction"))
        .ifPresent(loaded -> commands.add("tetra.run"));
    Feature.DEBUG
        .attempt(() -> Class.forName("tetra.intellij.DebugAction"))
        .ifPresent(loaded -> commands.add("tetra.debug"));
    // LSP4IJ gives the IDE's name as the client's, and the server must allow for how it shows text.
    Map<String, Object> options =
        Map.of(
            "client",
            "lsp4ij",
            "trusted",
            Trust.of(project).orElse(false),
            "clientCommands",
            commands);
    return new ServerProcess(Launcher.tetra("lsp"), options);
  }

  @Override
  public @Nullable LanguageServerSettingsContributor createLanguageServerSettingsContributor() {
    return Feature.SETTINGS.attempt(() -> SettingsPage.create()).orElse(null);
  }
}
