package tetra.intellij;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.jetbrains.plugin.structure.base.plugin.PluginCreationSuccess;
import com.jetbrains.plugin.structure.intellij.plugin.IdePluginManager;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jetbrains.plugins.textmate.api.TextMateBundleProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class PackageIT {
  private record ExtensionPoint(String plugin, List<String> attributes) {}

  private static final String LSP4IJ = "com.redhat.devtools.lsp4ij";
  private static final String PLATFORM = "com.intellij.modules.platform";

  /** As their plugins declare them. JetBrains' check accepts a misspelt one. */
  private static final Map<String, ExtensionPoint> EXTENSION_POINTS =
      Map.of(
          LSP4IJ + ".server",
          new ExtensionPoint(LSP4IJ, List.of("id", "name", "factoryClass")),
          LSP4IJ + ".fileNamePatternMapping",
          new ExtensionPoint(LSP4IJ, List.of("serverId", "patterns", "languageId")),
          LSP4IJ + ".debugAdapterServer",
          new ExtensionPoint(LSP4IJ, List.of("id", "name", "factoryClass")),
          "com.intellij.fileEncodingProvider",
          new ExtensionPoint(PLATFORM, List.of("implementation")),
          "com.intellij.notificationGroup",
          new ExtensionPoint(PLATFORM, List.of("id", "displayType")),
          "com.intellij.textmate.bundleProvider",
          new ExtensionPoint("org.jetbrains.plugins.textmate", List.of("implementation")));

  @TempDir Path folder;
  private InstalledPlugin plugin;

  @BeforeEach
  void install() throws Exception {
    plugin = new InstalledPlugin(folder);
  }

  @AfterEach
  void unload() throws Exception {
    plugin.close();
  }

  @Test
  void passesTheStructureCheckOfJetBrains() {
    assertThat(
            IdePluginManager.createManager(folder.resolve("check"))
                .createPlugin(InstalledPlugin.ZIP))
        .isInstanceOfSatisfying(
            PluginCreationSuccess.class,
            success -> {
              assertThat((List<?>) success.getWarnings()).isEmpty();
              assertThat((List<?>) success.getUnacceptableWarnings()).isEmpty();
            });
  }

  @Test
  void usesOnlyKnownExtensionPointsOfPluginsThatItDependsOn() throws Exception {
    assertThat(plugin.descriptor("//extensions/*"))
        .isNotEmpty()
        .allSatisfy(
            extension -> {
              String namespace =
                  ((Element) extension.getParentNode()).getAttribute("defaultExtensionNs");
              ExtensionPoint point = EXTENSION_POINTS.get(namespace + "." + extension.getTagName());
              assertThat(point).isNotNull();
              assertThat(point.attributes())
                  .allMatch(extension::hasAttribute)
                  .hasSize(extension.getAttributes().getLength());
              assertThat(plugin.descriptor("//depends"))
                  .extracting(Element::getTextContent)
                  .contains(point.plugin());
            });
  }

  @Test
  void shipsNoClassThatTheIdeProvides() {
    assertThat(plugin.getURLs()).hasSize(1);
    assertThat(plugin.findResource("com/redhat/devtools/lsp4ij/LanguageServerFactory.class"))
        .isNull();
    assertThat(plugin.findResource("org/eclipse/lsp4j/Range.class")).isNull();
  }

  @Test
  void holdsEveryFileThatTheBundleNames() throws Exception {
    Map<String, String> fields =
        Map.of("languages", "configuration", "grammars", "path", "snippets", "path");
    for (var field : fields.entrySet()) {
      assertThat(contributed(field.getKey()))
          .isNotEmpty()
          .allSatisfy(
              entry ->
                  assertThat(bundle().resolve(entry.get(field.getValue()).getAsString()))
                      .isNotEmptyFile());
    }
  }

  @Test
  void givesTheServerEachLanguageOfTheBundle() throws Exception {
    Map<String, String> expected = new HashMap<>();
    for (JsonObject language : contributed("languages")) {
      expected.put(
          language.get("id").getAsString(),
          language.getAsJsonArray("extensions").asList().stream()
              .map(extension -> "*" + extension.getAsString())
              .collect(Collectors.joining(";")));
    }
    Map<String, String> mapped = new HashMap<>();
    for (Element mapping :
        plugin.descriptor("//fileNamePatternMapping[@serverId = //server/@id]")) {
      mapped.put(mapping.getAttribute("languageId"), mapping.getAttribute("patterns"));
    }
    assertThat(mapped).containsEntry("pifagor", "*.pfg").isEqualTo(expected);
  }

  private Path bundle() throws Exception {
    return plugin
        .instantiate("textmate.bundleProvider", "implementation", TextMateBundleProvider.class)
        .getBundles()
        .get(0)
        .path();
  }

  private List<JsonObject> contributed(String kind) throws Exception {
    return JsonParser.parseString(Files.readString(bundle().resolve("package.json")))
        .getAsJsonObject()
        .getAsJsonObject("contributes")
        .getAsJsonArray(kind)
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }
}
