package tetra.parser.refal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import tetra.parser.model.Definition;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.RewritingRules;
import tetra.parser.text.Span;

class ModelTest {
  private static Definition definition(Fixture fixture) {
    return fixture
        .model()
        .occurrenceAt(fixture.cursor())
        .orElseThrow()
        .symbol()
        .definitions()
        .get(0);
  }

  private static List<String> completions(String text) {
    Fixture fixture = Fixture.of(text);
    return fixture.model().completionsAt(fixture.cursor()).stream().map(Symbol::name).toList();
  }

  private static String call(String text) {
    Fixture fixture = Fixture.of(text);
    return fixture
        .model()
        .callAt(fixture.cursor())
        .map(call -> call.callee().name() + " " + call.argument())
        .orElse("none");
  }

  @Test
  void aVariableIsDefinedWhereItsSentenceFirstBindsIt() {
    assertThat(definition(Fixture.of("F { e.X = ;\n1 e.X e.X, : { e.Y = e.$0X } }")).location())
        .hasToString("f0.ref:2:3");
    assertThat(definition(Fixture.of("F { , : { e.Y = ;\ne.Y = e.$0Y } }")).location())
        .hasToString("f0.ref:2:1");
  }

  @Test
  void aFunctionIsFoundFromCallsWordsDeclarationsAndExamples() {
    for (String use :
        List.of(
            "$EXTERN F; G { = <$0F> }",
            "$EXTERN F; G { = <Mu $0F> }",
            "$EXTERN $0F;",
            "$EXTERN F;\n*> <$0F>")) {
      assertThat(definition(Fixture.of(use, "$ENTRY F { = }")).location())
          .hasToString("f1.ref:1:8");
    }
  }

  @Test
  void anImportPrefersTheModuleThatIsNamedAboveIt() {
    String text = "*$FROM A\n$EXTERN F, Own;\n*$FROM B.ref\n$EXTERN G; Own { = <F> }";
    assertThat(Fixture.of(text).program().modules().get(0).file().imports())
        .map(wanted -> wanted.name() + wanted.hints() + wanted.called())
        .containsExactly("F[A.ref, B.ref]true", "G[B.ref, A.ref]false");
  }

  @Test
  void theFormatInACommentIsTheSignature() {
    Definition sort =
        definition(
            Fixture.of(
                "/**\n  <Sort e.Items> == e.Sorted\n\n  Keeps equal items in order.\n*/\n$ENTRY So$0rt { = }"));
    assertThat(sort.signature()).isEqualTo("<Sort e.Items> == e.Sorted");
    assertThat(sort.documentation()).isEqualTo("Keeps equal items in order.");
  }

  @Test
  void completionFitsThePlace() {
    assertThat(completions("F { s.A = ; e.B (t.C) = $0 }"))
        .startsWith("e.B", "t.C", "F")
        .doesNotContain("s.A");
    assertThat(completions("F { e.B = e.$0 }")).containsExactly("e.B");
    assertThat(completions("F { e.B = <$0 }"))
        .startsWith("F")
        .contains("Prout", "ЗАПИСЬ")
        .doesNotContain("e.B");
    assertThat(completions("*> <$0\nF { = }")).startsWith("F");
    assertThat(completions("F { = }\n$0")).startsWith("$ENTRY");
    assertThat(completions("F { = 'a$0' }")).isEmpty();
    assertThat(completions("* note $0\nF { = }")).isEmpty();
  }

  @Test
  void signatureHelpCountsTheTermsOfTheInnermostCall() {
    assertThat(call("F { = <Open 'r' <Add (1 2) 3> $0> }")).isEqualTo("Open 2");
    assertThat(call("F { = <Prout <Add (1 2 $0")).isEqualTo("Add 0");
    assertThat(call("F { = <Prout> $0 }")).isEqualTo("none");
  }

  @Test
  void onlyASentenceThatGivesTheResultOfItsCallIsARule() {
    String text = "F { s.X = 1 : { 1 = Middle } : s.Y = 2 : { 2 = <{ = [F s.X] }> } }";
    RewritingRules rules = Fixture.of(text).model().capability(RewritingRules.class).orElseThrow();
    Function<String, Optional<List<String>>> parts =
        rule ->
            rules
                .resultOf(new Span(text.indexOf(rule), text.indexOf(rule) + rule.length()))
                .map(all -> all.stream().map(RewritingRules.Part::text).toList());
    assertThat(parts.apply("1 = Middle")).isEmpty();
    assertThat(parts.apply("2 = <{ = [F s.X] }>")).contains(List.of("<", "{…}", ">"));
    assertThat(parts.apply("= [F s.X]")).contains(List.of("[F", "s.X", "]"));
  }
}
