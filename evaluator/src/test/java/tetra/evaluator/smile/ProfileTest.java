package tetra.evaluator.smile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.profile.Profile;
import tetra.evaluator.profile.Profiler;

/** Every figure here is counted by hand. */
class ProfileTest {
  private static final String PRELUDE =
      """
      late << 1:-:-;
      idle << func x@int -> int { x:-:-:-; x:return }
      on << func (x@int, f@func int -> int) -> int { x:f:return }
      feed << func q@int{} { (1:-:-, q):push }
      fact << func n@int -> int { ((1, {(n, n:--:fact):*}), (n, 1):<=):pick:return }
      pick << func (ways@(int, int), first@bool) -> int { ways:first:return }
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          displays cost nothing      ~ (1, [2, 3], {4}):!                                     ~ 0   ~ 0
          independent operands       ~ ((1, 2):+, (3, 4):+):*                                 ~ 3   ~ 2
          independent statements     ~ block { a << 1:-:-; b << 2:-; (a, b):+:break }         ~ 4   ~ 3
          each element               ~ (1, 100):..::-                                         ~ 101 ~ 2
          many functions             ~ (7, 8):(+, -, *)                                       ~ 3   ~ 1
          pairs                      ~ ((1, 8):.., (1, 8):..):#::+                            ~ 11  ~ 3
          a delay starts when opened ~ ({1:-:-}, 0):{0:-:-}:!                                 ~ 5   ~ 5
          a delay is computed once   ~ block { d << {1:-:-}; (d:-, d:-:-):break }             ~ 5   ~ 4
          delays open side by side   ~ ({1:-:-}, {2:-:-}):+                                   ~ 5   ~ 3
          a constant starts at once  ~ (1:-:-:-, ({late}, 0):{0:-}:!):+                       ~ 8   ~ 4
          unused work counts         ~ 1:idle:-                                               ~ 5   ~ 4
          a sign as a function       ~ (1, -):on                                              ~ 2   ~ 2
          a read follows the write   ~ block { a@int; 1:-:-:a; a:-:break }                    ~ 4   ~ 4
          slots fill side by side    ~ block { v@int(2); 1:-:v(0); 2:-:v(1); v:+:break }      ~ 5   ~ 3
          a queue filled by a call   ~ block { q@int{}; q:feed; q:get:break }                 ~ 5   ~ 5
          recursion                  ~ 2:fact                                                 ~ 10  ~ 10
          """)
  void workAndSpan(String rule, String expression, long work, long span) {
    Profiler profiler = new Profiler();
    Evaluations.watched(new Smile(), PRELUDE, expression, profiler).value();
    assertThat(profiler.profile().total()).as(rule).isEqualTo(new Profile.Cost(work, span));
  }
}
