package tetra.parser.smile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.CodeNotes;

class ModelTest {
  private static final String HEADER =
      """
      Point << @(x & y @int)
      Shape << @{Point, dot@signal}
      half << func x@float -> float { (x, 2.0):/:return }
      twice << func n@int -> int { (n, n):+:return }
      norm << func p@Point -> int { p.x:return }
      """;

  private final Catalogue catalogue = new Catalogue();

  private static List<String> completions(String text) {
    Fixture file = Fixture.of(HEADER + text);
    return file.model().completionsAt(file.cursor()).stream().map(Symbol::name).toList();
  }

  private List<String> notes(String text) {
    Fixture file = Fixture.of(HEADER + text);
    return file.model().capability(CodeNotes.class).orElseThrow().notesAt(file.cursor()).stream()
        .map(note -> file.model().source().text(note.span()) + " | " + catalogue.text(note.text()))
        .toList();
  }

  @Test
  void completionPutsFirstWhatAcceptsTheData() {
    assertThat(completions("c << 1.5:$0")).startsWith("half").containsSubsequence("sin", "twice");
    assertThat(completions("f << func n@int {\n  n:$0\n}"))
        .containsSubsequence("twice", "++", "n", "half", "sin");
    assertThat(completions("c << (1, 2):Point:n$0")).containsSubsequence("norm", "half");
    assertThat(completions("c << (1.5, 2.5)::$0")).startsWith("half");
    assertThat(completions("//> 1.5:$0")).startsWith("half");
  }

  @Test
  void completionAfterADotOffersFieldsOrLabels() {
    assertThat(completions("f << func p@Point { p.$0 }")).containsExactly("x", "y");
    assertThat(completions("c << (1, 2):Point:.$0")).containsExactly("x", "y");
    assertThat(completions("c << Shape.d$0")).containsExactly("dot");
  }

  @Test
  void completionRespectsScopesStringsAndComments() {
    assertThat(completions("f << func a@int { b << 1; block { c << 2; ! }; $0; d << 3 }"))
        .startsWith("b", "a")
        .doesNotContain("c", "d");
    assertThat(completions("c << \"a$0b\"")).isEmpty();
    assertThat(completions("// a$0")).isEmpty();
  }

  @Test
  void anyExpressionHasItsType() {
    assertThat(notes("c << $0(1, \"ab\"):0"))
        .containsExactly("(1, \"ab\") | Type: `(int, char(2))`");
    assertThat(notes("c << (1, 3)$0:..::float")).containsExactly("(1, 3):.. | Type: `int(*)`");
    assertThat(notes("c << (1, 3):..::fl$0oat"))
        .containsExactly("float | Here it takes `int` and gives `float`.");
    assertThat(notes("//> $0{1.5:half}")).containsExactly("{1.5:half} | Type: `float`");
    assertThat(notes("c << now$0here")).isEmpty();
  }

  @Test
  void namesWithoutAWrittenTypeGetAHint() {
    FileModel model =
        Fixture.of(
                "n << 2; I << int; f << func a@int { b << (a, 1.5); c@int << 1; b:1 >> d; e << nowhere }")
            .model();
    assertThat(
            model.capability(CodeNotes.class).orElseThrow().hints().stream()
                .map(hint -> model.source().text(hint.span()) + catalogue.text(hint.text())))
        .containsExactly("n@int", "b@(int, float)", "d@float");
  }

  @Test
  void theOutlineHasEveryKindOfDefinition() {
    FileModel model =
        Fixture.of(
                """
        A << @int; B << A; n << m << 2
        f << func int -> int
        f << func x@int
            -> int { g << func { ! }; x:return }
        :- << func a@A -> A { a:return }
        transform b@bool -> A { 1:A:return }
        """)
            .model();
    assertThat(
            model.outline().stream()
                .map(each -> each.role() + " " + each.name() + ": " + each.signature()))
        .containsExactly(
            "TYPE A: A << @int",
            "TYPE B: B << A",
            "CONSTANT n: n@int << 2",
            "CONSTANT m: m@int << 2",
            "FUNCTION f: f << func int -> int",
            "FUNCTION f: f << func x@int -> int",
            "FUNCTION -: :- << func a@A -> A",
            "FUNCTION -> A: transform b@bool -> A");
    assertThat(model.outline().get(5).children()).extracting(Definition::name).containsExactly("g");
  }
}
