package tetra.intellij;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The server in the zip, with LSP4IJ's capabilities and order of requests. */
class ServerIT extends PluginTestBase {
  private static final String RANKED =
      "f[2.5] << funcdef x { (x, 9):< >> return }\nf[1.5] << funcdef x { (x, 2):| >> return }\n";

  @Test
  void answersWhatIsAskedOnOpeningInEachLanguage() throws Exception {
    List<List<String>> programs =
        List.of(
            List.of("a 1+2.pfg", "pifagor", "f << funcdef x {\n  (x, 7):* >> return\n}\n//> 6:f\n"),
            List.of("a.smile", "smile", "//> (6, 7):*\n"),
            List.of("a.u", "u", "\"> 6*7\n"),
            List.of("a.ref", "refal", "F { s.X = <Mul s.X 7> }\n*> <F 6>\n"));
    try (var editor = new Lsp4ij(plugin, SETTINGS)) {
      var requests = editor.server.getTextDocumentService();
      for (List<String> program : programs) {
        var file = editor.open(folder.resolve(program.get(0)), program.get(1), program.get(2));
        var start = new Position(0, 0);
        assertThat(requests.semanticTokensFull(new SemanticTokensParams(file)).get().getData())
            .isNotEmpty();
        assertThat(requests.codeLens(new CodeLensParams(file)).get()).isNotEmpty();
        requests.foldingRange(new FoldingRangeRequestParams(file)).get();
        requests.documentSymbol(new DocumentSymbolParams(file)).get();
        requests.documentHighlight(new DocumentHighlightParams(file, start)).get();
        requests
            .codeAction(
                new CodeActionParams(
                    file, new Range(start, start), new CodeActionContext(List.of())))
            .get();
        assertThat(editor.awaitValues(file))
            .anyMatch(hint -> hint.contains("⇒ 42"))
            .allMatch(part -> part.length() <= 30);
        requests.didClose(new DidCloseTextDocumentParams(file));
      }
      assertThat(editor.serverCommands).doesNotContain("tetra.run", "tetra.debug");
      assertThat(ide.notifications).isEmpty();
    }
  }

  @Test
  void reportsAnErrorInTheLanguageOfTheIde() throws Exception {
    ide.locale = Locale.forLanguageTag("ru-RU");
    try (var editor = new Lsp4ij(plugin, SETTINGS)) {
      pifagor(editor, "f << funcdef x { (x, unknown):+ >> return }");
      assertThat(editor.client.diagnostics.take().getDiagnostics())
          .anySatisfy(
              found -> {
                assertThat(found.getRange()).isEqualTo(range(0, 21, 28));
                assertThat(found.getMessage().getLeft()).containsPattern("[а-я]{3}");
              });
    }
  }

  @Test
  void showsRanksInAHoverAndOnAPageAndTheGraphInTheBrowser() throws Exception {
    try (var editor = new Lsp4ij(plugin, SETTINGS)) {
      var file = pifagor(editor, RANKED);
      assertThat(editor.hover(file, 0, 0))
          .containsSubsequence(
              "<table>", "<code>1.5</code>", "a.pfg#L2\">", "<code>2.5</code>", "</table>");
      editor.click(editor.lens(file, "tetra.showOverloads"));
      assertThat(editor.shown(true))
          .containsSubsequence("1.5", "a.pfg:2", "(x, 2):|", "2.5", "a.pfg:1", "(x, 9):&lt;");
      editor.click(editor.lens(file, "tetra.showGraph"));
      assertThat(editor.shown(true)).contains("<svg");
    }
  }

  @Test
  void showsAPictureInAHoverAndInTheBrowser() throws Exception {
    try (var editor = new Lsp4ij(plugin, SETTINGS)) {
      var file =
          editor.open(
              folder.resolve("a.u"),
              "u",
              "++ ring = [-1;1;-1;1] picture [['C;[0;0;0];1;0.1;0;0;0.9;0;360]];\n");
      editor.awaitValues(file);
      String data =
          editor.hover(file, 0, 4)
              .split("<img src=\"data:image/png;base64,", -1)[1]
              .split("\"", -1)[0];
      // The IDE decodes it in the same way.
      BufferedImage ring = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(data)));
      int size = ring.getWidth();
      assertThat(ring.getRGB(size / 2, size / 2)).isEqualTo(0xFFFFFFFF);
      assertThat(ring.getRGB(size / 20, size / 20)).isEqualTo(0xFFFFFFFF);
      assertThat(ring.getRGB(size / 2, size / 20)).isEqualTo(0xFF000000);
      assertThat(ring.getRGB(size - size / 20, size / 2)).isEqualTo(0xFF000000);
      editor.click(editor.lens(file, "tetra.openPicture"));
      assertThat(editor.shown(true)).contains("<svg");
    }
  }

  @Test
  void showsTheValueOfASelectionAsItIs() throws Exception {
    String text = "'*a* <b>_c_ ~~d~~ [e](f)'";
    try (var editor = new Lsp4ij(plugin, SETTINGS)) {
      var file = editor.open(folder.resolve("a.ref"), "refal", "F { = " + text + " }");
      var selection =
          new CodeActionParams(
              file, range(0, 6, 6 + text.length()), new CodeActionContext(List.of()));
      editor.click(
          editor.server.getTextDocumentService().codeAction(selection).get().stream()
              .map(action -> action.getRight().getCommand())
              .filter(command -> command != null && command.getCommand().equals("tetra.evaluate"))
              .findFirst()
              .orElseThrow());
      assertThat(Lsp4ij.html(editor.client.messages.take()))
          .contains("⇒ '*a* &lt;b&gt;_c_ ~~d~~ [e](f)'")
          .doesNotContain("<em>", "<del>", "<a ");
    }
  }

  @ParameterizedTest
  @CsvSource({"false, true", "true, false"})
  void evaluatesNothingUnaskedInSafeModeOrIfTurnedOff(boolean trusted, boolean enabled)
      throws Exception {
    ide.trusted = trusted;
    try (var editor = new Lsp4ij(plugin, Map.of("inlineEvaluation", Map.of("enabled", enabled)))) {
      var file = pifagor(editor, "//> (6, 7):*\n");
      editor.client.diagnostics.take();
      // By the end of an evaluation that is asked for, an unasked one would have ended too.
      editor.click(
          new Command(
              "", "tetra.evaluate", List.of(Map.of("uri", file.getUri(), "expr", "(6, 7):*"))));
      assertThat(editor.hints(file)).isEmpty();
    }
  }

  @Test
  void offersTheSettingsOfTheServerInTheLanguageOfTheIde() throws Exception {
    ide.locale = Locale.forLanguageTag("ru");
    var page =
        factory().createLanguageServerSettingsContributor().getServerConfigurationContributor();
    JsonObject defaults =
        JsonParser.parseString(page.getDefaultConfigurationContent()).getAsJsonObject();
    JsonObject schema =
        JsonParser.parseString(page.getDefaultConfigurationSchemaContent())
            .getAsJsonObject()
            .getAsJsonObject("properties");
    assertThat(defaults.get("tetra.inlineEvaluation.timeoutMs").getAsInt()).isEqualTo(1000);
    assertThat(defaults.keySet())
        .contains("tetra.liveValues.enabled")
        .doesNotContain("tetra.java.path")
        .isEqualTo(schema.keySet());
    assertThat(schema.asMap().values())
        .allSatisfy(
            setting ->
                assertThat(setting.getAsJsonObject().get("description").getAsString())
                    .containsPattern("[а-я]"));
  }

  @Test
  void tellsOfACrash() throws Exception {
    try (var editor = new Lsp4ij(plugin, SETTINGS)) {
      ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
      assertThat(editor.crashed.await(60, TimeUnit.SECONDS)).isTrue();
      assertThat(editor.connection.isAlive()).isFalse();
    }
  }

  @Test
  void passesOnWhatTheJvmSaysWhenItCannotStart() throws Exception {
    Files.delete(folder.resolve("my plugins/tetra/server/tetra.jar"));
    var log = new LinkedBlockingQueue<String>();
    var crashed = new CountDownLatch(1);
    var failing = factory().createConnectionProvider(null);
    failing.addLogErrorHandler(log::add);
    failing.addUnexpectedServerStopHandler(crashed::countDown);
    failing.start();
    crashed.await();
    assertThat(log).anyMatch(line -> line.contains("tetra.jar"));
  }

  private TextDocumentIdentifier pifagor(Lsp4ij editor, String text) throws Exception {
    return editor.open(folder.resolve("a.pfg"), "pifagor", text);
  }

  private static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }
}
