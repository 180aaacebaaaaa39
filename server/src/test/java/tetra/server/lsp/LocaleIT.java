package tetra.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.json;
import static tetra.server.lsp.Editor.text;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.server.TetraProcess;
import tetra.server.TetraProcess.Result;
import tetra.server.program.Uris;

/** Who chooses the language of messages, and what stays the same. */
class LocaleIT {
  private static final String RUSSIAN_SYSTEM = "ru_RU.UTF-8";

  @TempDir Path folder;

  private TetraProcess onRussianSystem() {
    return TetraProcess.in(folder).variable("LC_ALL", "").variable("LC_MESSAGES", RUSSIAN_SYSTEM);
  }

  @Test
  void onlyMessagesFollowTheSystemAndTheOptionWins() throws Exception {
    String requests = "{\"expr\": \"(1, 0.5):+\"}\n{\"expr\": \"missing\"}\n";
    Result russian = onRussianSystem().input(requests).run("eval", "--jsonl");
    Result english = onRussianSystem().input(requests).run("eval", "--locale", "en", "--jsonl");
    assertThat(russian.out()).contains("Имя `missing` не определено", "\"1.5\"");
    assertThat(english.out()).contains("`missing` is not defined");
    String message = "\"message\":\"[^\"]*\"";
    assertThat(russian.out().replaceAll(message, ""))
        .isEqualTo(english.out().replaceAll(message, ""));
  }

  @Test
  void theOptionReachesHelpAndUsageErrors() throws Exception {
    TetraProcess tetra = TetraProcess.in(folder);
    assertThat(tetra.run("--locale=ru", "--help").out()).contains("Вызов: tetra", "Команды:");
    assertThat(tetra.run("run", "--wrong", "--locale", "ru").err())
        .isEqualTo("ошибка: Эта команда не принимает `--wrong`.\nСм. `tetra run --help`.\n");
    Result unknown = tetra.run("--locale", "fr");
    assertThat(unknown.status()).isEqualTo(2);
    assertThat(unknown.err()).contains("no messages in `fr`", "en, ru");
  }

  @Test
  void theEditorsLocaleReachesDiagnosticsHoverAndRuns() throws Exception {
    try (ServerProcess server = ServerProcess.launch()) {
      Editor editor = server.editor().start("{capabilities: {}, locale: 'ru'}");
      String uri = Uris.of(folder.resolve("a.pfg"));
      Fixture fixture = Fixture.of("a << (missing, 2):d$0up");
      editor.open(uri, "pifagor", fixture.text());
      assertThat(editor.diagnostics(uri).toString())
          .contains("Имя `missing` не определено", "pifagor.unknown-name");
      assertThat(text(editor.ask("hover", uri, fixture.cursor()), "contents.value"))
          .contains("Повторяет значение.");
      editor.command("tetra.run", json("{uri: %s}", uri));
      assertThat(text(editor.awaitParams("window/showMessage"), "message"))
          .contains("ошибка[pifagor.unknown-name]");
      server.shutDown();
    }
  }
}
