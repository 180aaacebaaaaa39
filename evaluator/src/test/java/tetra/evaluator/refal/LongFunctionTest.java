package tetra.evaluator.refal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tetra.evaluator.Evaluations;

/** The interpreter looks up the sentences of a long function, and must find what a scan finds. */
class LongFunctionTest {
  private static final List<String> CONSTANTS = List.of("A", "1000", "'я'", "'ab'", "'ლ'");
  private static final List<String> ANY = List.of("A", "1000", "'я'", "'a'", "s.1", "t.2", "e.3");

  @Property(seed = "1", tries = 15)
  void sentencesAreTriedInTheOrderOfCompiledCode(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder program = new StringBuilder("F {");
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i < 120; i++) {
      String value = expression(random, CONSTANTS, 2);
      String pattern = random.nextBoolean() ? value : expression(random, ANY, 2);
      program.append(pattern).append(", <Prout ").append(i).append("> : Never = ;");
      calls.append("<F ").append(value).append(">");
    }
    String text = program + "e.X = <Prout End> }";
    assertThat(Evaluations.evaluate(Tiers.INTERPRETED, text, calls.toString()).output())
        .contains("End")
        .isEqualTo(Evaluations.evaluate(Tiers.COMPILED, text, calls.toString()).output());
  }

  @Test
  void lookUpsFollowTheChangesOfAFunction() {
    String program =
        """
        F { s.N = Unknown }
        Fill { 0 = ; s.N = <AddSentences (F (s.N) '=' (<Mul s.N 2>))> <F s.N> : e.1 = <Fill <Sub s.N 1>> }
        Show { = <Prout <F 1> <F 200> <F 301>> }
        """;
    String calls =
        "<Fill 300> <Show> <AddSentences (F (200) '=' (New))> <Show>"
            + " <DefineFunctions (F (1) '=' (One)) (F (200) '=' ()) (F (301) '=' (Last))>"
            + " <Fill 100> <Show>";
    for (Refal refal : Tiers.BOTH) {
      assertThat(Evaluations.evaluate(refal, program, calls).output())
          .isEqualTo("2 400 Unknown \n2 New Unknown \n2 Last \n");
    }
  }

  private static String expression(Random random, List<String> terms, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append(
          depth > 0 && random.nextInt(4) == 0
              ? "(" + expression(random, terms, depth - 1) + ")"
              : terms.get(random.nextInt(terms.size())) + " ");
    }
    return text.toString();
  }
}
