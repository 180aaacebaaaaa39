package tetra.intellij;

import java.util.List;
import org.jetbrains.plugins.textmate.api.TextMateBundleProvider;

/** Offers the VS Code extension's grammars, brackets and snippets as one TextMate bundle. */
public final class Grammars implements TextMateBundleProvider {
  @Override
  public List<PluginBundle> getBundles() {
    return List.of(new PluginBundle("Tetra", PluginFolder.resolve("textmate")));
  }
}
