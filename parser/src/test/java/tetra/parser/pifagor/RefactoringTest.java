package tetra.parser.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.parser.model.capability.Refactorings;
import tetra.parser.text.Edit;
import tetra.parser.text.Span;

/** In these texts {@code $0} is the cursor, and a second one ends a selection. */
class RefactoringTest {
  private static final String NOT_OFFERED = "not offered";

  private static String after(String code, String marked) {
    Fixture fixture = Fixture.of(marked);
    int end = Math.max(fixture.cursor(), marked.lastIndexOf("$0") - 2);
    return fixture
        .model()
        .capability(Refactorings.class)
        .orElseThrow()
        .refactorings(new Span(fixture.cursor(), end))
        .stream()
        .filter(refactoring -> refactoring.title().baseKey().equals(code))
        .map(refactoring -> Edit.applied(fixture.source().whole(), refactoring.edits()))
        .findFirst()
        .orElse(NOT_OFFERED);
  }

  private static void checkBody(String code, String marked, String expected) {
    String function = "say << funcdef x { x:out >> return } f << funcdef x { %s }";
    assertThat(after(code, function.formatted(marked)))
        .isEqualTo(expected.equals(NOT_OFFERED) ? expected : function.formatted(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      textBlock =
          """
          x$0:f → f^x
          f$0^x → x:f
          x$0:f:g → f^x:g
          x:f:$0g → g^[x:f]
          $0g^[x:f] → x:f:g
          f^x:$0g → g^f^x
          g^f$0^x → g^[x:f]
          g^[x$0:f] → g^f^x
          x:f$0^y → x:[y:f]
          x$0:f^y → [f^y]^x
          x$0:f else h → f^x else h
          f^x:$0g else h → g^[f^x] else h
          g^[x$0:f] else h → g^[f^x] else h
          x:$0return → return^x
          -$0^x>>r → x:- >>r
          x$0:say:say → say^x:say
          x$0 /* why */ :f → not offered
          [x >> y]$0:y → not offered
          (x:say)$0:[x:say] → not offered
          (x$0:f → not offered
          """)
  void switchesNotation(String marked, String expected) {
    checkBody("refactor.notation", marked, expected);
  }

  @Test
  void switchDoesNotJoinTwoDefinitions() {
    assertThat(after("refactor.notation", "a << \"s\"$0:f \"t\" >> b")).isEqualTo(NOT_OFFERED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      textBlock =
          """
          ($0x:1$0, 2):+ >> return → part << x:1; (part, 2):+ >> return
          part << 1; $0 x:1 $0>> return → part << 1;  part2 << x:1; part2 >> return
          x:f else$0(1)$0 → x:f else block { part << (1); part >> break }
          (0, {$0x:1$0:f}):x → (0, {block { part << x:1; part:f >> break }}):x
          x:$01:f$0 → not offered
          (x >> y, $0y:1$0) → not offered
          $0(x >> y)$0:y → not offered
          x:$0return$0 → not offered
          (x:out, $0x:say$0) → not offered
          ($0x:say$0, x:out) → part << x:say; (part, x:out)
          """)
  void extracts(String marked, String expected) {
    checkBody("refactor.extract", marked, expected);
  }

  @Test
  void extractedBindingGetsALineLikeItsStatement() {
    assertThat(after("refactor.extract", "f << funcdef x {\r\n\t$0x:1$0:- >> return\r\n}"))
        .isEqualTo("f << funcdef x {\r\n\tpart << x:1;\r\n\tpart:- >> return\r\n}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      textBlock =
          """
          $0a << x:1; (a, a:-, x:a, f^a) → (x:1, x:1:-, x:[x:1], f^[x:1])
          x:- >> a; $0a>>return → x:- >>return
          ($0a << x:1, a) → (x:1, x:1)
          $0g << funcdef y { y:return }; x:g → x:funcdef y { y:return }
          $0g << funcdef y { y:g:return }; x:g → not offered
          $0T << typedef y { true:return }; (x:T, T):in → not offered
          $0a << x:1; funcdef x { a:return } → not offered
          $0a << f; f << 1; a → not offered
          $0a << x:say; (a, a) → not offered
          $0a << /* why */ 1; a → not offered
          $0a << 1; x → not offered
          $0x:1 → not offered
          """)
  void inlines(String marked, String expected) {
    checkBody("refactor.inline", marked, expected);
  }

  @Test
  void newOverloadRanksAfterAllOthers() {
    assertThat(after("refactor.overload", "F[$01] << funcdef n {}; // one\nF[2.5] << funcdef {}"))
        .isEqualTo(
            """
            F[1] << funcdef n {}; // one

            F[3] << funcdef n {
              . >> return
            };
            F[2.5] << funcdef {}""");
  }

  @Test
  void plainFunctionBecomesTheFirstOverloadAndAConstantHasNone() {
    assertThat(after("refactor.overload", "$0F << funcdef {}\n"))
        .isEqualTo("F[1] << funcdef {}\n\nF[2] << funcdef {\n  . >> return\n}\n");
    assertThat(after("refactor.overload", "$0c << 1")).isEqualTo(NOT_OFFERED);
  }
}
