package tetra.parser.smile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tetra.parser.ReferenceTable;
import tetra.parser.Snapshots;
import tetra.parser.message.Diagnostic;

class DiagnosticsTest {
  @Test
  void wordingAndPlacesAreAsRecorded() throws IOException {
    Snapshots.checkDiagnostics(
        Path.of("src/test/resources/tetra/parser/smile/diagnostics.txt"),
        text -> Fixture.of(text).model().diagnostics());
  }

  @Test
  void theReferencePageIsCurrent() throws IOException {
    ReferenceTable.check(Fixture.FRONTEND);
  }

  @Test
  void onlyTheErrorsOfWhatItNeedsBlockAnExpression() {
    Fixture file =
        Fixture.of(
            """
        good << func n@int -> int { n:++:return }
        broken << func n@int -> int { (n, :return }
        wrong << func n@int -> int { 1.5:return }
        user << func n@int -> int { n:wrong:return }
        f << func n@int -> int { n:return }
        f << func b@bool -> int { b:return }
        :+ << func c@char -> int { c:return }
        Bad << @(int, Missing)
        """);
    for (String sound : List.of("1:good", "1:f", "(1, 2):+")) {
      assertThat(file.snippet(sound).blockingErrors()).as(sound).isEmpty();
    }
    Map.of("1:broken", 2, "1:user", 3, "true:f", 6, "'a':+", 7, "(1, 2):Bad", 8)
        .forEach(
            (expression, line) ->
                assertThat(file.snippet(expression).blockingErrors())
                    .as(expression)
                    .isNotEmpty()
                    .allMatch(error -> error.location().line() == line));
  }

  @Test
  void typesThatShareTheirPartsAreCheckedAtOnce() {
    StringBuilder text = new StringBuilder("a0 << (1, 2); b0 << (1, 2, 3); f0 << (+, -);\n");
    for (int i = 1; i <= 200; i++) {
      text.append(
          "a# << (a@, a@); b# << (b@, b@); f# << (f@, f@);\n"
              .replace("#", "" + i)
              .replace("@", "" + (i - 1)));
    }
    text.append(
        "id << func x@any -> any { x:return }\nboth << [a200, b200]:id; all << (1, 2):f200;\n");
    text.append("deep << func v@int")
        .append("(*)".repeat(201))
        .append(" { ! }\nfits << a200:deep;\n");
    assertThat(Fixture.codes(text.toString())).isEmpty();
    List<Diagnostic> errors = Fixture.of(text + "wrong << a200:not").program().diagnostics();
    assertThat(errors).hasSize(1);
    assertThat(Snapshots.describe(errors.get(0))).hasSizeLessThan(1000);
  }

  @Test
  void whatIsTooLargeGetsOneError() {
    assertThat(Fixture.codes("T << @(int*2000000000)")).containsExactly("smile.type-too-large");
    assertThat(Fixture.codes("T << @int" + "(2)".repeat(50_000)))
        .containsExactly("smile.type-too-large");
    assertThat(Fixture.codes("T << @" + "func int -> ".repeat(50_000) + "int"))
        .containsExactly("smile.type-too-large");
    assertThat(Fixture.codes("f << func v@int(2000000000) { v:tuple }"))
        .containsExactly("smile.type-too-large");
    assertThat(Fixture.codes("c << 1" + ":(!, !)".repeat(2000)))
        .containsExactly("smile.type-too-large");
    assertThat(Fixture.codes("c << 1" + ":-".repeat(30_000))).containsExactly("smile.too-deep");
  }

  @Test
  void constantsMayFormALongChainInEitherOrder() {
    String chain =
        IntStream.range(0, 5000)
            .mapToObj(i -> "c%d << c%d;".formatted(i, i + 1))
            .collect(Collectors.joining("\n"));
    assertThat(Fixture.codes(chain + "c5000 << 2; T << @int(c0)")).isEmpty();
    assertThat(Fixture.codes(chain + "c5000 << c0; T << @int(c0)")).containsExactly("smile.cycle");
  }
}
