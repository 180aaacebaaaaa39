package tetra.intellij;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.redhat.devtools.lsp4ij.settings.contributors.LanguageServerSettingsContributor;
import com.redhat.devtools.lsp4ij.settings.contributors.ServerConfigurationContributor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;

/**
 * Fills LSP4IJ's settings page. The settings and their words are those of the VS Code extension.
 */
final class SettingsPage
    implements LanguageServerSettingsContributor, ServerConfigurationContributor {
  private static final String SERVER_SETTINGS = "tetra\\.(inlineEvaluation|liveValues)\\..*";

  private final JsonObject defaults = new JsonObject();
  private final JsonObject properties = new JsonObject();

  private SettingsPage() throws IOException {
    JsonObject words =
        read(Messages.language().equals("ru") ? "package.nls.ru.json" : "package.nls.json");
    JsonObject declared =
        read("package.json")
            .getAsJsonObject("contributes")
            .getAsJsonObject("configuration")
            .getAsJsonObject("properties");
    for (String name : declared.keySet()) {
      if (name.matches(SERVER_SETTINGS)) {
        JsonObject setting = declared.getAsJsonObject(name);
        String key = setting.remove("markdownDescription").getAsString().replace("%", "");
        setting.add("description", words.get(key));
        // LSP4IJ turns the dots of a name into nesting.
        defaults.add(name, setting.get("default"));
        properties.add(name, setting);
      }
    }
  }

  /** Its result type spares the caller from loading this class before it is needed. */
  static LanguageServerSettingsContributor create() throws IOException {
    return new SettingsPage();
  }

  @Override
  public ServerConfigurationContributor getServerConfigurationContributor() {
    return this;
  }

  @Override
  public String getDefaultConfigurationContent() {
    return written(defaults);
  }

  @Override
  public String getDefaultConfigurationSchemaContent() {
    return written(Map.of("type", "object", "properties", properties));
  }

  private static JsonObject read(String name) throws IOException {
    return JsonParser.parseString(Files.readString(PluginFolder.resolve("textmate/" + name)))
        .getAsJsonObject();
  }

  private static String written(Object json) {
    return new GsonBuilder().setPrettyPrinting().create().toJson(json);
  }
}
