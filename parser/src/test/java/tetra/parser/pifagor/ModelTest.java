package tetra.parser.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tetra.parser.model.Definition;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Role;
import tetra.parser.text.Source;

class ModelTest {
  @Test
  void aUseFindsTheInnermostBindingBeforeIt() {
    assertThat(Fixture.of("f << funcdef x { block { x << $0x:- } }").symbol().role())
        .isEqualTo(Role.PARAMETER);
    assertThat(
            Fixture.of("f << funcdef x { block { x << 1; x$0 } }")
                .symbol()
                .definitions()
                .get(0)
                .signature())
        .isEqualTo("x << 1");
  }

  @Test
  void documentationLeavesOutMarkersRulersAndExamples() {
    Definition definition =
        Fixture.of(
                """
        // Not this.

        //------
        // Doubles
        /* a number. */
        //> 2:twice ⇒ 4
        tw$0ice[2.50] << funcdef n { (n, 2):* >> return }
        """)
            .symbol()
            .definitions()
            .get(0);
    assertThat(definition.documentation()).isEqualTo("Doubles\na number.");
    assertThat(definition.signature()).isEqualTo("twice[2.5] << funcdef n");
  }

  @Test
  void signsAndSelectorsHaveEntriesButOtherNumbersDoNot() {
    assertThat(Fixture.of("a << (1, 2):$0+").symbol().predefined().name()).isEqualTo("+");
    assertThat(Fixture.of("a << (1, 2):[1, $0-2]").symbol().predefined().name()).isEqualTo("n");
    Fixture number = Fixture.of("a << ($01, 2):1");
    assertThat(number.model().occurrenceAt(number.cursor())).isEmpty();
  }

  @Test
  void occurrencesIncludeExamples() {
    Fixture fixture = Fixture.of("//> 1:f\n$0f << funcdef x { x:f }");
    assertThat(fixture.model().occurrences())
        .filteredOn(each -> each.symbol().equals(fixture.symbol()))
        .extracting(Occurrence::definition)
        .containsExactly(false, true, false);
  }

  @Test
  void completionWorksInHalfTypedCode() {
    assertThat(
            Fixture.of(
                    "f << funcdef x {\n  a << 1;\n  {hidden << 2};\n  b << (a, $0\ng << funcdef y {}")
                .completions())
        .startsWith("a", "x", "f", "g")
        .contains("dup", "return")
        .doesNotContain("hidden", "y");
    assertThat(Fixture.of("f << funcdef x {}$0").completions()).doesNotContain("x");
    assertThat(Fixture.of("//> 1: $0\nf << funcdef x {}").completions()).startsWith("f");
  }

  @Test
  void nothingIsOfferedInTextOrComments() {
    for (String text : List.of("a << \"x$0y\"", "a << \"x$0", "// x$0", "/* $0 */", "//> 1 ⇒ $0")) {
      assertThat(Fixture.of(text).completions()).as(text).isEmpty();
    }
    assertThat(Fixture.of("a << \"x\"$0").completions()).isNotEmpty();
  }

  @Test
  void theCallIsTheInnermostAroundTheCursor() {
    assertThat(Fixture.of("a << (1, $02):dup:|").call()).isEqualTo("dup 1");
    assertThat(Fixture.of("a << (1, ($02, 3):+):dup").call()).isEqualTo("+ 0");
    assertThat(Fixture.of("a << (1,$0 ):dup").call()).isEqualTo("dup 1");
    assertThat(Fixture.of("f << funcdef x { dup^(x, $0").call()).isEqualTo("dup 1");
    assertThat(Fixture.of("a << (1, $02)").call()).isEqualTo("none");
  }

  @Test
  void examplesAreCommentsAndConstants() {
    Fixture fixture = Fixture.of("//> \"⇒\":| ==> 1\nk << 2\n//> k\n//>\nf << funcdef {}");
    Source source = fixture.source();
    assertThat(fixture.model().examples())
        .extracting(
            each ->
                source.text(each.expression())
                    + "/"
                    + (each.expected() == null ? "" : source.text(each.expected()))
                    + "/"
                    + each.inComment())
        .containsExactly("\"⇒\":|/1/true", "k//false", "k//true");
  }

  @Test
  void theOutlineHasBrokenFunctionsAndInnerOnes() {
    List<Definition> outline =
        Fixture.of("f << funcdef x { g << funcdef {}; (x\nT << typedef x {}\nk << 1")
            .model()
            .outline();
    assertThat(outline)
        .extracting(each -> each.name() + " " + each.role())
        .containsExactly("f FUNCTION", "T TYPE", "k CONSTANT");
    assertThat(outline.get(0).children()).extracting(Definition::name).containsExactly("g");
  }

  @Test
  void anExampleIsColouredAsCode() {
    Fixture fixture = Fixture.of("//> 1:f ⇒ 2\nf << funcdef x { \"😀\":| }");
    assertThat(fixture.model().highlights())
        .extracting(each -> fixture.source().text(each.span()).strip() + " " + each.role())
        .containsExactly(
            "//> COMMENT",
            "1 NUMBER",
            "f FUNCTION",
            "⇒ 2 COMMENT",
            "f FUNCTION",
            "funcdef KEYWORD",
            "x PARAMETER",
            "\"😀\" STRING",
            "| OPERATOR");
  }
}
