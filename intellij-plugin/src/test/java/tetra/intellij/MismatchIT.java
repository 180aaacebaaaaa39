package tetra.intellij;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An IDE whose classes differ from our declarations loses one feature, and the user is told. */
class MismatchIT extends PluginTestBase {
  @Test
  void serverWorksAndRunsProgramsWhenEveryOptionalClassIsMissing() throws Exception {
    plugin.hide(
        "com\\.intellij\\.(?!openapi\\.(project|vfs|application)\\.).*|com\\.redhat.*\\.(commands\\.|dap\\.|ServerConfigurationContributor).*|com\\.google\\..*");
    assertThat(factory().createLanguageServerSettingsContributor()).isNull();
    try (var editor = new Lsp4ij(plugin, SETTINGS)) {
      var file =
          editor.open(folder.resolve("a.pfg"), "pifagor", "main << funcdef { (6, 7):* >> return }");
      editor.click(editor.lens(file, "tetra.run"));
      assertThat(editor.shown(false)).contains("42");
      editor.click(editor.lens(file, "tetra.debug"));
      assertThat(editor.client.messages.take()).contains("tetra", "jar", "dap");
    }
  }

  @ParameterizedTest
  @CsvSource({"en, settings page, does not fit", "ru, Страница настроек, не подходит"})
  void saysOnceWhatIsLost(String language, String feature, String reason) throws Exception {
    ide.locale = Locale.forLanguageTag(language);
    plugin.hide(".*ServerConfigurationContributor");
    assertThat(factory().createLanguageServerSettingsContributor()).isNull();
    assertThat(factory().createLanguageServerSettingsContributor()).isNull();
    assertThat(options())
        .containsEntry("clientCommands", List.of("tetra.run", "tetra.debug"))
        .containsEntry("trusted", true);
    assertThat(ide.notifications)
        .singleElement()
        .asString()
        .contains(feature, reason, "ServerConfigurationContributor");
  }

  @Test
  void asksAnOlderIdeAboutTrust() throws Exception {
    plugin.hide(".*trustedProjects.*");
    assertThat(options()).containsEntry("trusted", true).containsEntry("client", "lsp4ij");
    ide.trusted = false;
    assertThat(options()).containsEntry("trusted", false);
    assertThat(ide.notifications).isEmpty();
  }

  @Test
  void distrustsAProjectIfItCannotAsk() throws Exception {
    plugin.hide(".*TrustedProjects");
    assertThat(options()).containsEntry("trusted", false);
    assertThat(ide.notifications).singleElement().asString().contains("whether you trust");
  }

  @Test
  void endsAProgramThatGetsNoConsole() throws Exception {
    plugin.hide(".*RunContentExecutor");
    Path file = Files.writeString(folder.resolve("a.ref"), "$ENTRY Go { = <Card> }");
    ide.click(plugin, "tetra.run", Map.of("uri", file.toUri().toString()));
    assertThat(ide.notifications).singleElement().asString().contains("Run console");
    assertThat(ide.processes.get(0).waitFor(60, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void saysThatItCannotDebug() throws Exception {
    plugin.hide(".*RunManager");
    ide.click(plugin, "tetra.debug", Map.of("uri", folder.resolve("a.ref").toUri().toString()));
    assertThat(ide.notifications).singleElement().asString().contains("debugger", "RunManager");
  }

  @Test
  void hasEveryMessageInBothLanguages() throws Exception {
    assertThat(keys("messages_ru")).isNotEmpty().isEqualTo(keys("messages"));
  }

  private Set<Object> keys(String bundle) throws Exception {
    Properties messages = new Properties();
    try (InputStream in = plugin.getResourceAsStream("tetra/intellij/" + bundle + ".properties")) {
      messages.load(in);
    }
    return messages.keySet();
  }
}
