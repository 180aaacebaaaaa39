package tetra.server.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.parser.model.Example;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Snippet;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.server.program.Uris;
import tetra.server.project.Languages;
import tetra.server.project.SourceFolders;
import tetra.server.reply.StatedResult;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.Workspace;

/** Renames, one after another, all that an example of any language defines. */
class RenameExamplesTest {
  private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();
  private static final String NEW = "Renamed";

  @TestFactory
  Stream<DynamicTest> statedResultsStillHold() {
    return SourceFolders.below(EXAMPLES).stream()
        .filter(file -> Languages.all().byFileName(file.toString()).isPresent())
        .map(
            file ->
                DynamicTest.dynamicTest(
                    EXAMPLES.relativize(file).toString(), () -> check(Uris.of(file))));
  }

  private static void check(String uri) throws RefusedException {
    Workspace workspace = new Workspace(Languages.all());
    Analysis file = workspace.analysis(uri).orElseThrow();
    int occurrences = file.model().occurrences().size();
    for (int i = 0; i < occurrences; i++) {
      Occurrence name = file.model().occurrences().get(i);
      if (name.definition()
          && name.symbol().predefined() == null
          && !name.symbol().name().contains(NEW)) {
        List<Edit> edits =
            Rename.at(workspace, file, name.span().start()).orElseThrow().to(NEW + i);
        Map<Source, List<Edit>> bySource =
            edits.stream().collect(Collectors.groupingBy(edit -> edit.location().source()));
        bySource.forEach(
            (source, own) ->
                workspace.open(workspace.uriOf(source), "", Edit.applied(source.whole(), own), 1));
        file = workspace.analysis(uri).orElseThrow();
      }
    }
    assertThat(file.model().outline())
        .allMatch(
            definition ->
                definition.name().contains(NEW)
                    || !Character.isLetter(definition.name().charAt(0)));
    for (Example example : file.model().examples()) {
      if (example.expected() != null) {
        Snippet snippet =
            file.program().snippet(file.source().at(example.expression()), file.source());
        Host host = Host.of(new CapturedWorld(1 << 16), Limits.ofTime(Duration.ofMinutes(1)));
        Outcome outcome = file.language().load(file.program()).evaluate(snippet, host);
        assertThat(outcome.status()).as(snippet.location().text()).isEqualTo(Outcome.Status.OK);
        assertThat(StatedResult.matches(file.source().text(example.expected()), outcome.value()))
            .as(file.source().text(example.extent()))
            .isTrue();
      }
    }
  }
}
