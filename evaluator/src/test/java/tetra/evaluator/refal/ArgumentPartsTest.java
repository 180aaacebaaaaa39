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
import tetra.evaluator.result.Outcome;
import tetra.parser.refal.syntax.Alphabet;

/**
 * A call passes its argument in the parts that the callee's patterns share. Nothing may show it.
 */
class ArgumentPartsTest {
  private static final int FUNCTIONS = 5;
  private static final String HELPERS =
      """
      None { = }  One { = 1 }  Two { = 1 2 }
      Ends { s.A e.B t.C = (s.A) (e.B) (t.C) }
      Pair { t.A t.B = t.B t.A }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <Ends <One> 5 <One>>   | (1) (5) (1)
      <Ends <Two> 5 <None>>  | (1) (2) (5)
      <Ends <None> <Two>>    | (1) () (2)
      <Pair <None> <Two>>    | 2 1
      <Ends 'abc'>           | ('a') ('b') ('c')
      <Mu Pair <Two>>        | 2 1
      <Add <Two> <One>>      | 2 2
      <Sub <One> 2>          | '-' 1
      <Mul 4294967295 4294967295> | 4294967294 1
      """)
  void aCallInAnArgumentMayGiveAnyNumberOfTerms(String call, String value) {
    String expected = Evaluations.evaluate(Tiers.INTERPRETED, "", value).value();
    for (Refal refal : Tiers.BOTH) {
      for (String body : List.of(call, call + " <None>")) {
        assertThat(Evaluations.evaluate(refal, HELPERS + "F { = " + body + " }", "<F>").value())
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void aRunningCallKeepsItsPartsWhenItsFunctionChanges() {
    String program =
        """
        F {
          s.A s.B, <AddSentences (F () '=' (Empty))> <F> : Never = ;
          s.A s.B = s.B s.A <F>;
        }
        G { = <F 1 2> }
        """;
    for (Refal refal : Tiers.BOTH) {
      assertThat(Evaluations.evaluate(refal, program, "<G> <G>").value())
          .isEqualTo("2 1 Empty 2 1 Empty");
    }
  }

  @Property(seed = "1", tries = 150)
  void resultsStepsAndErrorsAreThoseOfCompiledCode(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder program = new StringBuilder(HELPERS);
    for (int i = 0; i < FUNCTIONS; i++) {
      program.append(function(random, i));
    }
    String calls = "<Prout <F0 1 (2) 3> <Step>> <F0 1 2> <F0 (1) 2 3 4> <Step>";
    List<Object> seen = new ArrayList<>();
    for (Refal refal : List.of(Tiers.INTERPRETED, Tiers.COMPILED, new Refal(Alphabet.UNICODE, 2))) {
      Evaluations.Result result = Evaluations.evaluate(refal, program.toString(), calls);
      seen.add(
          List.of(
              result.output(),
              result.status() == Outcome.Status.OK ? result.value() : result.message(),
              result.outcome().diagnostics().stream()
                  .flatMap(error -> error.related().stream())
                  .map(waiting -> waiting.location().span())
                  .toList()));
    }
    assertThat(seen).as(program.toString()).containsOnly(seen.get(0));
  }

  /** It calls only the functions after it, so every run ends. */
  private static String function(Random random, int number) {
    List<String> format = new ArrayList<>(List.of("e.M"));
    for (int i = random.nextInt(3); i > 0; i--) {
      format.add(random.nextBoolean() ? 0 : format.size(), "t." + i);
    }
    String pattern = String.join(" ", format);
    return "F%d { %s = %s; %s = %s }\n"
        .formatted(
            number,
            pattern.replace("e.M", "e.M 2 e.N"),
            result(random, format, number, 2),
            pattern,
            result(random, format, number, 2));
  }

  private static String result(Random random, List<String> variables, int number, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      int kind = random.nextInt(depth > 0 && number + 1 < FUNCTIONS ? 8 : 4);
      String inside = kind < 4 ? "" : result(random, variables, number, depth - 1);
      String callee = "F" + (number + 1 + random.nextInt(Math.max(1, FUNCTIONS - number - 1)));
      text.append(
              switch (kind) {
                case 0 -> List.of("2", "1 2", "<None>", "<One>", "<Two>").get(random.nextInt(5));
                case 4 -> "(" + inside + ")";
                case 5 -> "<Mu " + callee + " " + inside + ">";
                case 6, 7 -> "<" + callee + " " + inside + ">";
                default -> variables.get(random.nextInt(variables.size()));
              })
          .append(' ');
    }
    return text.toString();
  }
}
