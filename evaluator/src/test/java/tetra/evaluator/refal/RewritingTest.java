package tetra.evaluator.refal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Snippet;

/** Each case runs both interpreted and compiled. */
class RewritingTest {
  private static void check(String program, String expression, String value) {
    for (Refal refal : Tiers.BOTH) {
      assertThat(Evaluations.evaluate(refal, program, expression).value()).isEqualTo(value);
    }
  }

  private static void checkError(String program, String expression, String... lines) {
    Catalogue catalogue = new Catalogue();
    for (Refal refal : Tiers.BOTH) {
      Diagnostic error = Evaluations.evaluate(refal, program, expression).diagnostic();
      List<String> found =
          new ArrayList<>(
              List.of(error.location().text() + " | " + catalogue.text(error.message())));
      error
          .related()
          .forEach(
              note -> found.add(note.location().text() + " | " + catalogue.text(note.message())));
      assertThat(found).hasSameSizeAs(lines);
      for (int i = 0; i < lines.length; i++) {
        assertThat(found.get(i)).startsWith(lines[i]).hasSizeLessThan(400);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      F { = <Step> <Step> }                                              | <F>           | 1 2
      F { , <Step> : s.1, <Step> : { s.2 = s.1 s.2 <Step> } }            | <F>           | 1 3 5
      F { e.1 s.X e.2, s.X : 3 = <Step> }                                | <F 1 2 3>     | 4
      F { s.M = <Mu s.M 1 2> <Mu G> <+ 1 2> <Step> } G { = }             | <F Add>       | 3 3 6
      F { s.A s.B = <+ s.A s.B> <- s.B s.A> <* s.A s.A> </ s.A s.B> }    | <F 4294967295 1> | 1 0 '-' 4294967294 4294967294 1 4294967295
      F { (e.A) e.B = <% (e.A) e.B> <Compare (e.A) e.B> }                | <F ('-' 7) 2> | '-' 1 '-'
      F { s.A = <Compare s.A 1> <% s.A 10> }                             | <F 4294967295> | '+' 5
      F { s.A s.B = s.B s.A } G { = <F <H> <I>> } H { = } I { = 1 2 }    | <G>           | 2 1
      F { 0 e.X = e.X; s.N e.X = s.N <F <G s.N> e.X> } G { s.N = <- s.N 1> x } | <F 2>   | 2 1 x x
      F { t.A e.B t.C t.D = t.D t.C e.B t.A } G { e.X = <F 1 e.X 2 3> <F e.X> } | <G a b c> | 3 2 a b c 1 c b a
      F { (s.A e.B) = (s.A e.B) (e.B s.A) (s.A s.A e.B) }                | <F (1 2 3)>   | (1 2 3) (2 3 1) (1 1 2 3)
      F { '語' = Yes; s.X = No }                                          | <F <Chr 35486>> <F '誤'> | Yes No
      F { 3 = <ОПРФ (F (2) '=' (New))> <F 2>; s.N = s.N <F <- s.N 1>> }  | <F 5>         | 5 4 New
      F { = Old } G { = <F> <ОПРФ (F (('e' 1)) '=' (New))> <F> <F 1> }   | <G>           | Old New New
      F { s.X, <УБРФ F> : 1 = First; s.X = Second }                      | <F 0>         | Second
      """)
  void rewrites(String program, String expression, String value) {
    check(program, expression, value);
  }

  @Test
  void tailCallsTakeNoStackEvenThroughMuOrAfterOtherTerms() {
    String program =
        "A { 0 = ; s.N = <Skip> <B <- s.N 1>> } B { s.N = x <Mu A s.N> } Skip { = } Count { s.N e.1 = s.N }";
    for (Refal refal : Tiers.BOTH) {
      // This much memory allows a depth of 65536.
      Limits small = new Limits(null, 8 << 20);
      assertThat(
              Evaluations.evaluate(
                      refal, program, "<Count <Lenw <A 100000>>>", Evaluations.within(small))
                  .value())
          .isEqualTo("100000");
    }
  }

  @Test
  void aFunctionMayHaveThousandsOfSentences() {
    for (int count : List.of(400, 5000)) {
      String sentences =
          IntStream.range(0, count)
              .mapToObj(n -> "W" + n + " = " + n + ";")
              .collect(Collectors.joining());
      check(
          "F { " + sentences + " Again = <F W7> }",
          "<F W" + (count - 1) + "> <F Again>",
          count - 1 + " 7");
    }
  }

  @Test
  void sourceTextMayNestBracketsDeeply() {
    String deep = "(".repeat(20_000) + "%s" + ")".repeat(20_000);
    check("F { " + deep.formatted("s.X") + " = s.X }", "<F " + deep.formatted("7") + ">", "7");
  }

  @Test
  void changesAndTheStoreLastForOneEvaluation() {
    tetra.parser.model.Program program = Evaluations.link(Tiers.COMPILED, "F { = Old }");
    tetra.evaluator.Session session = Tiers.COMPILED.load(program);
    Snippet snippet =
        Evaluations.snippet(program, "<F> <Dg k> <Br k '=' 1> <ОПРФ (F () '=' (New))> <F>");
    for (int i = 0; i < 2; i++) {
      assertThat(
              session
                  .evaluate(snippet, Host.of(new CapturedWorld(0), Limits.NONE))
                  .value()
                  .excerpt(99)
                  .text())
          .isEqualTo("Old New");
    }
  }

  @Test
  void recognitionImpossibleShowsTheNearestSentenceAndTheWaitingCalls() {
    checkError(
        "Sum { = 0; t.X e.R = <+ <Get1 t.X> <Sum e.R>> } Get1 { t.X, <Pair t.X> : s.Y = s.Y } Pair { 0 = 0; (s.A B) = s.A }",
        "<Prout <Sum 0 0 0 (1 C)>>",
        "<Pair t.X> | Recognition impossible: no sentence fits the call `<Pair (1 C)>`",
        "B | The nearest sentence stops at `B`, where the value goes on with `C`.",
        "<Pair t.X> | `Get1` waits for this condition.",
        "<+ <Get1 t.X> <Sum e.R>> | This call of `Add` waits for its argument. (4 times)",
        "<Prout <Sum 0 0 0 (1 C)>> | This call of `Prout` waits");
  }

  @Test
  void aLoopReportsItsLatestCallAndCutsLongValues() {
    checkError(
        "F { 'a' e.X = <F e.X> }",
        "(<F '" + "a".repeat(100) + "b".repeat(1000) + "'>)",
        "<F e.X> | Recognition impossible: no sentence fits the call `<F 'bbb",
        "'a' | The nearest sentence stops");
  }

  @Test
  void conditionsAndBlocksAreExplained() {
    checkError(
        "F { s.X, s.X : 1 = }",
        "<F 2>",
        "<F 2> | Recognition impossible",
        "s.X : 1 | The pattern of this sentence matches, but");
    checkError(
        "F { s.X, s.X 5 : { 2 = }; e.Y = }",
        "<F 2>",
        "s.X 5 | Recognition impossible in `<F 2>`: no sentence of the block fits `2 5`",
        " | The nearest pattern ends here, but the value goes on with `5`",
        "<F 2> | The call is written here");
  }

  @Test
  void aBuiltinSaysWhatItTakes() {
    checkError(
        "F { s.X = </ 1 s.X> }",
        "<F 0>",
        "</ 1 s.X> | The call `<Div 1 0>` failed. The divisor is zero.");
    checkError(
        "F { s.X = <Mu First s.X> }",
        "<F x>",
        "<Mu First s.X> | The call `<First x>` failed. Its argument does not fit the format `<First s.N e.Any>`.");
  }
}
