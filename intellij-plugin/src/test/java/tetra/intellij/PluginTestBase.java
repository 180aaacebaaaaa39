package tetra.intellij;

import com.redhat.devtools.lsp4ij.LanguageServerFactory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Installs the plugin in a fake IDE. */
@Timeout(120)
abstract class PluginTestBase {
  /** Generous, since the machine may be busy. */
  static final Map<String, Object> SETTINGS =
      Map.of("inlineEvaluation", Map.of("timeoutMs", 30_000));

  @TempDir Path folder;
  FakeIde ide;
  InstalledPlugin plugin;

  @BeforeEach
  void install() throws Exception {
    ide = new FakeIde();
    plugin = new InstalledPlugin(folder.resolve("my plugins"));
  }

  @AfterEach
  void uninstall() throws Exception {
    ide.close();
    plugin.close();
  }

  LanguageServerFactory factory() throws Exception {
    return plugin.instantiate("server", "factoryClass", LanguageServerFactory.class);
  }

  Map<Object, Object> options() throws Exception {
    return new HashMap<>(
        (Map<?, ?>) factory().createConnectionProvider(null).getInitializationOptions(null));
  }
}
