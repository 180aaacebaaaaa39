package tetra.evaluator.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.evaluator.Evaluations;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Program;
import tetra.parser.text.Edit;
import tetra.parser.text.Span;

/** Holds the warnings to what really happens in a run. */
class WarningsTest {
  private static final Pifagor PIFAGOR = new Pifagor();

  private static List<Diagnostic> warnings(String text) {
    Program program = Evaluations.link(PIFAGOR, text);
    return program.model(program.sources().get(0)).diagnostics();
  }

  @Test
  void whatIsSaidToFailDoesFail() {
    int warned = 0;
    for (int seed = 0; seed < 600; seed++) {
      ProgramGenerator generator = new ProgramGenerator(seed, false);
      String application =
          ("[" + generator.expression() + "]:" + generator.predefinedFunction())
              .replace("40000:slow", "0");
      if (warnings("a << " + application).stream()
          .anyMatch(warning -> warning.location().text().equals(application))) {
        warned++;
        String handled = application + " else funcdef { \"failed\":out }";
        assertThat(Evaluations.evaluate(PIFAGOR, "", handled).output())
            .as(application)
            .contains("failed");
      }
    }
    assertThat(warned).isGreaterThan(50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "(1, (n, (n, 1):-:f):*):[((n, 1):[<=, >]):?] >> return @ 120",
        "ways << (n, ((n, 1):-:f, (n, 2):-:f):+); return << [((n, 2):[<, >=]):?]^ways @ 5",
        "(n, n):* @ 25"
      })
  void theFixesGiveAProgramThatWorks(String body, String expected) {
    String text = "f << funcdef n { " + body + " }";
    for (int round = 0; round < 3 && !warnings(text).isEmpty(); round++) {
      List<Edit> edits = warnings(text).get(0).fixes().get(0).edits();
      StringBuilder fixed = new StringBuilder(text);
      for (int i = edits.size() - 1; i >= 0; i--) {
        Span span = edits.get(i).location().span();
        fixed.replace(span.start(), span.end(), edits.get(i).replacement());
      }
      text = fixed.toString();
    }
    assertThat(warnings(text)).isEmpty();
    assertThat(Evaluations.evaluate(PIFAGOR, text, "5:f").value()).isEqualTo(expected);
  }
}
