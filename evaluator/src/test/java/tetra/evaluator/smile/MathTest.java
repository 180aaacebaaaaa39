package tetra.evaluator.smile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;
import tetra.parser.model.Schedule;

class MathTest {
  private static final List<Language> EVERY_WAY =
      List.of(new Smile(), new Smile(0), new Smile().under(Schedule.READY));

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          f << func x@int -> int { ((x:abs, 9):min, 2):max:return }         ¦ (-5, 1, 20)::f ¦ (5, 2, 9)
          f << func x@float -> float { ((x:abs, 9.0):min, 2.0):max:return } ¦ (-5.0, 1.0)::f ¦ (5.0, 2.0)
          f << func x@float -> int { (x:sqrt, 3.0):pow:floor:return }       ¦ (4.0, 2.0)::f  ¦ (8, 2)
          f << func x@float -> float { (x:log:exp, pi):*:return }           ¦ 1.0:f ¦ 3.141592653589793
          f << sqrt                                                         ¦ 4.0:f ¦ 2.0
          abs << func x@int -> int { 7:return }                             ¦ -1:abs ¦ 7
          abs << func x@int -> int { 7:return } g << func f@func int -> int -> int { 1:f:return } ¦ abs:g ¦ 7
          min << func x@char -> int { 1:return } min << func (a@int, b@int) -> int { 2:return } ¦ (5, 6):min ¦ 2
          pi << 3                                                           ¦ pi ¦ 3
          pi << func -> int { 3:return }                                    ¦ !:pi ¦ 3
          log << @(n@int, text@char)                                        ¦ (1, 'a'):log:.n ¦ 1
          f << func max@int -> int { floor << max; floor:return }           ¦ 4:f ¦ 4
          """)
  void theFunctionsWorkAndGiveWayToAProgramsOwn(String program, String expression, String value) {
    for (Language language : EVERY_WAY) {
      assertThat(Evaluations.evaluate(language, program, expression).value()).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          x:sqrt                ¦ REALERROR: -1.0 is negative, so it has no square root.
          x:log                 ¦ REALERROR: -1.0 is not positive, so it has no logarithm.
          (x, 0.5):pow          ¦ REALERROR: -1.0 to the power 0.5 is not a real number.
          (x, -1e3):*:exp       ¦ REALERROR: the result is too large for a float.
          (x, 1e10):*:floor:float ¦ INTERROR: -10000000000.0 does not fit in an `int`.
          """)
  void aNumberWithNoResultStopsTheRun(String body, String message) {
    String program = "f << func x@float -> float { " + body + ":return }";
    for (Language language : EVERY_WAY) {
      assertThat(Evaluations.evaluate(language, program, "-1.0:f").message()).isEqualTo(message);
    }
  }
}
