package tetra.parser.u;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.parser.ReferenceTable;
import tetra.parser.Snapshots;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.CallSite;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.Symbol;
import tetra.parser.text.Source;

class ModelTest {
  private static final UFrontend FRONTEND = new UFrontend();

  /** Of a text in which {@code $0} may mark the cursor. */
  private static FileModel model(String marked) {
    Source source = Source.withoutFile("text", marked.replace("$0", ""));
    return FRONTEND.linkAlone(source).model(source);
  }

  @Test
  void theReferencePageIsCurrent() throws IOException {
    ReferenceTable.check(FRONTEND);
  }

  @Test
  void wordingAndPlacesAreAsRecorded() throws IOException {
    Snapshots.checkDiagnostics(
        Path.of("src/test/resources/tetra/parser/u/diagnostics.txt"),
        text -> model(text).diagnostics());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '`',
      textBlock =
          """
          1+f.x ⇒ 1+(f.x)
          `#.q=#.q` ⇒ `#.q=(#.q)`
          x -1 ⇒ x - 1
          f .5 ⇒ f . 5
          f^3.x ⇒ f^3 .x
          q.0.1 ⇒ q.0 . 1
          -.5 ⇒ -0.5
          "hello world" ⇒ '(hello world)
          "note to self ⇒ " note to self
          6/2 ⇒ 6:2
          @{n (n>0)::1; n::2} ⇒ @{n (n>0)::1; n ($t)::2}
          ++ g = @{n::g.(n-1)} ⇒ ++ g = @{n::@.(n-1)}
          @{a\\b\\rest::rest} ⇒ @{a\\(b\\rest)::rest}
          f(x) ⇒ f.(x)
          - x ⇒ -.x
          y = 2 ⇒ ++ y = 2
          x – 1 ⇒ x - 1
          suм.q ⇒ sum.q
          $true ⇒ $t
          """)
  void aCommonMistakeHasAFixThatLeavesNothingWrong(String written, String meant) {
    String prelude = "++ f = _+1; ++ x = 2; ++ q = [[1;2]];\n";
    List<Diagnostic> found = model(prelude + written).diagnostics();
    assertThat(found).hasSize(1);
    StringBuilder text = new StringBuilder(prelude + written);
    found.get(0).fixes().get(0).edits().stream()
        .sorted(Comparator.comparingInt(edit -> -edit.location().span().start()))
        .forEach(
            edit ->
                text.replace(
                    edit.location().span().start(),
                    edit.location().span().end(),
                    edit.replacement()));
    assertThat(text).hasToString(prelude + meant);
    assertThat(model(text.toString()).diagnostics()).isEmpty();
  }

  @Test
  void aNameMeansTheLatestDefinitionOrEveryPatternThatSharesItsUse() {
    assertThat(definitions("++ x = 1; ++ x = $0x+1; x")).containsExactly(3);
    assertThat(definitions("++ x = 1; ++ x = x+1; $0x")).containsExactly(13);
    assertThat(definitions("@{[x] :: ; x :: $0x}")).containsExactly(3, 11);
  }

  private static List<Integer> definitions(String marked) {
    return model(marked)
        .occurrenceAt(marked.indexOf("$0"))
        .orElseThrow()
        .symbol()
        .definitions()
        .stream()
        .map(definition -> definition.location().span().start())
        .toList();
  }

  @Test
  void completionOffersWhatIsInScopeEvenInHalfTypedText() {
    assertThat(completions("++ a = 1; ++ f = @{x\\r :: m+$0 ++ m = 1}; ++ z = 2"))
        .startsWith("m", "x", "r", "a")
        .contains("sum", "$pi")
        .doesNotContain("f", "z", "+");
    assertThat(completions("\"> $0\n++ z = 2")).startsWith("z");
    assertThat(completions("'(a $0 b)")).isEmpty();
  }

  private static List<String> completions(String marked) {
    return model(marked).completionsAt(marked.indexOf("$0")).stream().map(Symbol::name).toList();
  }

  @ParameterizedTest
  @CsvSource({"iterate.[id;$03;1],iterate,1", "1 cut $0,cut,1", "sin.(2 gcd 4$0),gcd,1"})
  void signatureHelpFindsTheCall(String marked, String callee, int argument) {
    CallSite call = model(marked).callAt(marked.indexOf("$0")).orElseThrow();
    assertThat(call.callee().name()).isEqualTo(callee);
    assertThat(call.argument()).isEqualTo(argument);
  }

  @Test
  void theOutlineHasCommentsAndLocalFunctions() {
    List<Definition> outline =
        model("\" Halves.\n\"> f.2\n++ f = @{x :: g.x ++ g = _:2};\n++ a\\b = [1]").outline();
    assertThat(outline)
        .map(each -> each.name() + " " + each.role())
        .containsExactly("f FUNCTION", "a CONSTANT", "b CONSTANT");
    assertThat(outline.get(0).documentation()).isEqualTo("Halves.");
    assertThat(outline.get(0).children()).map(Definition::name).containsExactly("g");
  }
}
