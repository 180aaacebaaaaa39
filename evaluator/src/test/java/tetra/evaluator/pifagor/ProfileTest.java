package tetra.evaluator.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.parallel.Strand;
import tetra.evaluator.profile.Profile;
import tetra.evaluator.profile.Profiler;

/** Every figure here is counted by hand. */
class ProfileTest {
  private static final String PRELUDE =
      """
      late << 1:-:-
      twice << funcdef x { (x, x):+ >> return }
      idle << funcdef x { x:-:-:-; x >> return }
      both << funcdef x { {{x:-:-}, {x:-}} :return }
      fact << funcdef n { (1, {(n, (n, 1):-:fact):*}):[((n, 1):[<=, >]):?]:. >> return }
      down << funcdef n { (0, {(n, 1):-:down}):[(n:bool:int, 1):+]:. >> return }
      """;

  private static Profile profile(String expression) {
    Profiler profiler = new Profiler();
    Evaluations.watched(new Pifagor(), PRELUDE, expression, profiler).value();
    return profiler.profile();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          lists cost nothing              @ (1, [2, 3], {4:-})                              @ 0   @ 0
          independent operands            @ ((1, 2):+, (3, 4):+):*                          @ 3   @ 2
          independent statements          @ block { a << 1:-:-; b << 2:-; (a, b):+:break }  @ 4   @ 3
          many arguments                  @ (1, 100):..:[]:-                                @ 102 @ 3
          many functions                  @ (7, 8, 9):[(1, 3):..]                           @ 4   @ 2
          pairs                           @ ((1, 8):.., (1, 8):..):#:[]:+                   @ 12  @ 4
          elements do not wait            @ [1:-:-:-, {2:-:-:-}]:-                          @ 8   @ 4
          a data list waits               @ (1:-:-:-, 2):2                                  @ 4   @ 4
          a delay starts when opened      @ ({1:-:-}, 0):[1:-:-]:.                          @ 5   @ 5
          a delay is computed once        @ block { d << {1:-:-}; (d:-, d:-:-):break }      @ 5   @ 4
          delays open side by side        @ 1:both                                          @ 4   @ 3
          a constant takes its time       @ (late, 2:-):+                                   @ 4   @ 3
          a captured name takes its time  @ block { a << 1:-:-:-; 0:funcdef { a:-:return } :break } @ 5 @ 4
          unused work counts              @ 1:idle:-                                        @ 5   @ 4
          a handler follows the failure   @ (1, 0):/ else 1                                 @ 2   @ 2
          recursion                       @ 5:fact                                          @ 33  @ 28
          """)
  void workAndSpan(String rule, String expression, long work, long span) {
    assertThat(profile(expression).total()).as(rule).isEqualTo(new Profile.Cost(work, span));
  }

  @Test
  void aFunctionSumsItsOutermostCalls() {
    assertThat(profile("[2:fact, 2:fact:twice]").functions())
        .extracting(share -> List.of(share.name(), share.calls(), share.cost()))
        .containsExactly(
            List.of("fact", 4L, new Profile.Cost(24, 20)),
            List.of("twice", 1L, new Profile.Cost(2, 2)));
  }

  @Test
  void aLoopOfTailCallsOutlastsTheDeepestRecursion() {
    long turns = Strand.MAX_DEPTH + 1;
    assertThat(profile(turns + ":down").total().work()).isEqualTo(6 * turns + 5);
  }
}
