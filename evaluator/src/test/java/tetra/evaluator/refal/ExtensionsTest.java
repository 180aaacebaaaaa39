package tetra.evaluator.refal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;

/** The forms of Refal-5λ. Each case runs both interpreted and compiled. */
class ExtensionsTest {
  private static final String LIBRARY = "$INCLUDE \"LibraryEx\"; ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      F { e.X = e.X : e._ s.N e._, <Compare s.N 9> : '+' = s.N }                  | <F 3 12 40>     | 12
      F { e._ s.X e._, s.X : { 1 = No; s.Y = s.Y s.Y } : s.Z s.Z = s.Z }          | <F 1 5>         | 5
      F { s.X = s.X : { s.A = <G s.A> : { e.B = e.B s.A } } : { e.C = (e.C) <G 0> } } G { s.1 = s.1 x } | <F 1> | (1 x 1) 0 x
      F { s.X = 2 : s.X^ = s.X 3 : s.X^ s.X^ = s.X }                              | <F 1>           | 3
      F { e.X = 1 2 1 2 : e.X^ e.X = e.X }                                        | <F a>           | 1 2
      F { s.A e.B = { s.A = Same e.B; s.A^ = s.A { = s.A e.B } } }                | <<F 1 2 3> 1> <{ s.1 s.2 = <s.2> } <<F 1 2> 7>> | Same 2 3 7 2
      F { e.X = { e.X e.X = Twice; e._ = Other } }                                | <<F a b> a b a b> <<F a> a> <<F>> | Twice Other Twice
      F { = { = } } G { = { = } } Same { t.X t.X = Y; e._ = N }                   | <Same <F> <F>> <Same <F> <G>> | Y N
      $ENUM T, U; F { t.X t.X = Y; e._ = N }                                      | <F ([T (1)]) ([T (1)])> <F [T 1] [U 1]> <F [T 1] (1)> <F [T 1] [T 2]> | Y N N N
      $ENUM T; F { s._ = S; [T e.A '+' e.B] = [T e.B <Lenw e.A>] }                | <F [T 'ab+c']>  | [T 'c' 2 'ab']
      $ENUM T; F { = <Br [T k] '=' 1> <Dg [T k]> <Dn [T (x)]> }                   | <F>             | 1 [T (x)]
      $ENUM T; F { = <AddSentences (G ([T 1] &F) '=' ([T]))> <Mu G [T 1] &F> }    | <F>             | [T]
      F { s.G e.X = <s.G e.X> < &Add 1 2> }                                       | <F &Mu Sub 5 1> | 4 3
      $SWAP B; F { s.X = <B s.X> }                                                | (<F 1>) <F 2> <Mu &B> | () 1 2
      $EXTERN Map; Twice { t.X = t.X t.X }                                        | <Map (Mu Twice) 1> <Mu Inc 1> | 1 1 2
      """)
  void rewrites(String program, String expression, String value) {
    for (Refal refal : Tiers.BOTH) {
      assertThat(Evaluations.evaluate(refal, program, expression).value()).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      F { s.X = <Add s.X 1> : 1 = ; e._ = }       | <F 1>     | <Add s.X 1> | in `<F 1>`: `2` does not fit the assignment
      F { e._ s.X e._ = s.X : s.Y, s.Y : 2 = }    | <F 1 2>   | s.X         | `1` does not fit the assignment
      F { s.X = s.X : { 1 = 2 } : { 3 = } }       | <F 1>     | s.X : { 1 = 2 } | no sentence of the block fits `2`
      F { s.X = <{ s.X = } 2> }                   | <F 1>     | <{ s.X = } 2> | the call `<{F} 2>`
      F { s.X = <s.X 1> }                         | <F Add>   | <s.X 1>     | `<Add 1>` failed. Its first term is not a function
      $EXTERN Map; F { = (<Map Gone 1>) }         | <F>       | <Map Gone 1> | There is no function `Gone`
      $EXTERN Reduce; F { e._ = 1 2 }             | <Reduce F 0 1> | <Reduce F 0 1> | the function that it called gave `1 2`
      F { = <Mu Inc 1> }                          | <F>       | <Mu Inc 1>  | There is no function `Inc`
      $SWAP B;                                    | <RemoveFunctions B> | <RemoveFunctions B> | cannot change it
      $INCLUDE "LibraryEx";                       | <RemoveFunctions Map> | <RemoveFunctions Map> | cannot change it
      F { = }                                     | <Metacode 'G { e._ = }'> | <Metacode 'G { e._ = }'> | `G` uses an extension
      $EXTERN UnBracket;                          | <UnBracket 1> | <UnBracket 1> | inside LibraryEx, in `<UnBracket 1>`. Check that the argument fits
      $EXTERN Sort; $ENUM T;                      | <Sort 1 [T]> | <Sort 1 [T]> | inside LibraryEx
      $EXTERN Sort;                               | <Sort 1 { = }> | <Sort 1 { = }> | failed
      """)
  void fails(String program, String expression, String place, String message) {
    for (Refal refal : Tiers.BOTH) {
      Evaluations.Result result = Evaluations.evaluate(refal, program, expression);
      assertThat(result.message()).contains(message);
      assertThat(result.diagnostic().location().text()).isEqualTo(place);
    }
  }

  @Test
  void theLibraryOrdersEveryKindOfTerm() {
    for (Refal refal : Tiers.BOTH) {
      assertThat(
              Evaluations.evaluate(
                      refal,
                      LIBRARY,
                      "<Sort () 1 'a' &Sub Z &Add \"\"> <TermCompare-T (1 (a)) (1 (a))>")
                  .value())
          .isEqualTo("\"\" Z &Add &Sub 'a' 1 () '=' (1 (a)) (1 (a))");
    }
  }

  @Test
  void loopsThroughClosuresBlocksAndTheLibraryTakeNoStack() {
    String program =
        LIBRARY
            + """
        Loop { s.Step = { s.Self 0 = ; s.Self s.N = s.N : { s.M = <Sub s.M s.Step> } : { s.M = s.M <s.Self s.Self s.M> } } }
        Sum { = <Loop 1> : s.F = <Reduce &Max 0 <Map &Inc <s.F s.F 100000>>> }
        """;
    for (Refal refal : Tiers.BOTH) {
      // This much memory allows a depth of 65536.
      Limits small = new Limits(null, 8 << 20);
      assertThat(Evaluations.evaluate(refal, program, "<Sum>", Evaluations.within(small)).value())
          .isEqualTo("100000");
    }
  }

  @Property(seed = "5", tries = 150)
  void theCompilerAgreesWithTheInterpreter(@ForAll long seed) {
    String program = "$ENUM T; F " + new RandomCode(new Random(seed)).body(List.of(), 3);
    for (String call : List.of("<F 1>", "<F 1 2 [T 1] 2>")) {
      Evaluations.Result expected = Evaluations.evaluate(Tiers.INTERPRETED, program, call);
      Evaluations.Result found = Evaluations.evaluate(Tiers.COMPILED, program, call);
      assertThat(expected.outcome().status())
          .as(program)
          .isIn(Outcome.Status.OK, Outcome.Status.FAILED);
      assertThat(summary(found)).as(program).isEqualTo(summary(expected));
    }
  }

  private static String summary(Evaluations.Result result) {
    return result.output() + (result.outcome().value() == null ? result.message() : result.value());
  }

  /** Writes sentences that mix all the forms, use only bound variables, and print as they go. */
  private record RandomCode(Random random) {
    String body(List<String> outer, int depth) {
      String last = random.nextInt(8) == 0 ? "" : "e._ = Other";
      return "{ " + sentence(outer, depth) + "; " + sentence(outer, depth) + "; " + last + " }";
    }

    String sentence(List<String> outer, int depth) {
      List<String> bound = new ArrayList<>(outer);
      StringBuilder text = new StringBuilder(pattern(bound));
      for (int i = random.nextInt(3); i > 0; i--) {
        text.append(pick(List.of(", ", ", ", " = ")))
            .append(chain(bound, depth))
            .append(" : ")
            .append(pattern(bound));
      }
      return text + " = " + chain(bound, depth);
    }

    String chain(List<String> bound, int depth) {
      String text = term(bound, depth) + " " + term(bound, depth);
      while (depth > 0 && random.nextInt(4) == 0) {
        text += " : " + body(bound, depth - 1);
      }
      return text;
    }

    String term(List<String> bound, int depth) {
      return switch (random.nextInt(depth > 0 ? 9 : 6)) {
        case 0 -> pick(List.of("1", "2", "&T"));
        case 1 -> "[T " + term(bound, 0) + "]";
        case 2 -> "<&Print " + term(bound, 0) + ">";
        case 6 -> "<" + body(bound, depth - 1) + " " + term(bound, 0) + ">";
        default -> bound.isEmpty() ? "1" : pick(bound);
      };
    }

    String pattern(List<String> bound) {
      String variable = pick(List.of("e.1", "e.2", "t.3", "s.4"));
      String written = variable + pick(List.of("", "^", "^"));
      bound.add(variable);
      return pick(List.of("e._ %s e._", "%s e._", "e._ %s", "e._ [T %s] e._", "e._ %s 2 e._"))
          .formatted(written);
    }

    String pick(List<String> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
