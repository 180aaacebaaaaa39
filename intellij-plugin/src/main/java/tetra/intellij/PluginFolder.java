package tetra.intellij;

import com.intellij.openapi.application.PathManager;
import java.nio.file.Path;
import java.util.Objects;

/** Finds what the plugin's zip holds beside its own jar. */
final class PluginFolder {
  private PluginFolder() {}

  static Path resolve(String name) {
    Path jar = Path.of(Objects.requireNonNull(PathManager.getJarPathForClass(PluginFolder.class)));
    return jar.resolve("../..").resolve(name).normalize();
  }
}
