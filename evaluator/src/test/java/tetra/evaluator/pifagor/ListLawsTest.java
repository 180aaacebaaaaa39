package tetra.evaluator.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;

/** The equivalences of the model of computation, on random operands. */
class ListLawsTest {
  private static final String[][] LAWS = {
    {"[A]", "A"},
    {"(A, [B, [C]], .)", "(A, B, C)"},
    {"[A, B]:F", "[A:F, B:F]"},
    {"(A, B):[F, G]", "[(A, B):F, (A, B):G]"},
    {"(A, B):(F, G)", "((A, B):[F, G])"},
    {"{A, B}:F", "[A, B]:F"},
    {"{{{A}}}:F", "[A]:F"},
    {"(A, B):{F, G}", "(A, B):[F, G]"},
    {"F^[A]", "[A]:F"},
    {"((A, B):[])", "(A, B)"},
  };

  @Property(seed = "7", tries = 60)
  void bothSidesGiveTheSameValue(@ForAll long seed) {
    ProgramGenerator generator = new ProgramGenerator(seed, false);
    String prelude =
        "slow << funcdef { 0 >> return }; A << %s; B << %s; C << %s; F << %s; G << %s;"
            .formatted(
                generator.expression(),
                generator.expression(),
                generator.expression(),
                generator.predefinedFunction(),
                generator.predefinedFunction());
    Language pifagor = new Pifagor();
    for (String[] law : LAWS) {
      String left = Evaluations.evaluate(pifagor, prelude, law[0]).value();
      assertThat(left)
          .as("%s in %s", law[0], prelude)
          .isEqualTo(Evaluations.evaluate(pifagor, prelude, law[1]).value());
    }
  }
}
