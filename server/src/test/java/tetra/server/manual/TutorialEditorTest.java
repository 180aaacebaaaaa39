package tetra.server.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static tetra.server.lsp.Editor.text;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.server.lsp.EditorTestBase;
import tetra.server.manual.Page.Block;

/** The editor shows what the tutorials tell their readers to look for. */
class TutorialEditorTest extends EditorTestBase {
  private static final Pattern LIVE_VALUE = Pattern.compile("`([\\w.]+ = (?:\\d+|'\\w+'))`");

  private Page openTutorial(String language) {
    Page tutorial = Page.read(Page.ROOT.resolve("docs/tutorial/" + language + ".md"));
    uri = "untitled:tour";
    editor.start(
        "{capabilities: {}, initializationOptions: {inlineEvaluation: {timeoutMs: 8000}}}");
    editor.open(
        uri,
        language,
        tutorial.blocks().stream()
            .filter(block -> block.label().equals(language))
            .map(Block::code)
            .collect(Collectors.joining("\n")));
    return tutorial;
  }

  private String hints() {
    return String.join("\n", editor.hints(uri));
  }

  @ParameterizedTest
  @CsvSource({"pifagor", "smile", "u", "refal"})
  void theLiveValuesAreThoseThatThePageNames(String language) {
    String page = openTutorial(language).text();
    assertThat(hints())
        .contains(LIVE_VALUE.matcher(page).results().map(value -> value.group(1)).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pifagor | call 1 of 5 · factorial | n = 4 · result 24",
        "smile   | call 1 of 5 · factorial | n = 4 · result 24",
        "u       | call 1 of 6 · factorial | result 24",
        "refal   | call 1 of 5 · Reverse   | s.First = 't' · e.Rest = 'ar'"
      })
  void nextLeadsToTheSecondCall(String language, String firstCall, String secondValues) {
    openTutorial(language);
    assertThat(hints()).doesNotContain(secondValues);
    List<JsonElement> lenses = editor.ask("codeLens", uri).getAsJsonArray().asList();
    String line = text(titled(lenses, firstCall), "range.start.line");
    editor.click(
        titled(
            lenses.stream().filter(lens -> text(lens, "range.start.line").equals(line)).toList(),
            "next"));
    assertThat(hints()).contains(secondValues);
  }

  private static JsonElement titled(List<JsonElement> lenses, String title) {
    return lenses.stream()
        .filter(lens -> text(lens, "command.title").startsWith(title))
        .findFirst()
        .orElseThrow();
  }
}
