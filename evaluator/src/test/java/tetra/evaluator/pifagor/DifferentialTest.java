package tetra.evaluator.pifagor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.profile.Profiler;

class DifferentialTest {
  private static final int NEVER = Integer.MAX_VALUE;

  @Property(seed = "20261221", tries = 100, shrinking = ShrinkingMode.OFF)
  void compilingAndThreadsChangeNothing(@ForAll long seed, @ForAll boolean prints) {
    ProgramGenerator generator = new ProgramGenerator(seed, prints);
    String program = generator.program();
    String calls = generator.calls();
    // Only the real work is left out of the slow reference run.
    List<String> expected =
        behaviour(NEVER, 1, program.replace("40000:", "0:"), calls.replace("40000:", "0:"));
    for (int[] mode : new int[][] {{0, 1}, {0, 3}, {1, 1}, {2, 2}}) {
      assertThat(behaviour(mode[0], mode[1], program, calls))
          .as("%s%s%n%s", program, calls, Arrays.toString(mode))
          .isEqualTo(expected);
    }
  }

  @Property(seed = "20261221", tries = 100, shrinking = ShrinkingMode.OFF)
  void meteringChangesNothing(@ForAll long seed, @ForAll boolean prints) {
    ProgramGenerator generator = new ProgramGenerator(seed, prints);
    String program = generator.program().replace("40000:", "3:");
    String calls = generator.calls().replace("40000:", "3:");
    Profiler profiler = new Profiler();
    Evaluations.Result metered = Evaluations.watched(new Pifagor(), program, calls, profiler);
    assertThat(List.of(metered.value(), metered.output()))
        .as(program + calls)
        .isEqualTo(behaviour(NEVER, 1, program, calls));
    assertThat(profiler.profile().total().span()).isBetween(1L, profiler.profile().total().work());
  }

  @Property(seed = "20261224", tries = 100, shrinking = ShrinkingMode.OFF)
  void typedCodeChangesNothing(@ForAll long seed) {
    TypedProgramGenerator generator = new TypedProgramGenerator(seed);
    String program = generator.program();
    String calls = generator.calls();
    List<String> expected = behaviour(NEVER, 1, program, calls);
    for (int threads = 1; threads <= 2; threads++) {
      assertThat(behaviour(1, threads, program, calls)).as(program + calls).isEqualTo(expected);
    }
  }

  @Property(seed = "20261221", tries = 50, shrinking = ShrinkingMode.OFF)
  void watchingChangesNothing(@ForAll long seed, @ForAll boolean prints) {
    ProgramGenerator generator = new ProgramGenerator(seed, prints);
    String program = generator.program().replace("40000:", "3:");
    String calls = generator.calls().replace("40000:", "3:");
    List<String> expected = behaviour(NEVER, 1, program, calls);
    for (int shift = 0; shift < Interest.values().length; shift++) {
      Probe probe = Evaluations.changingInterest(shift);
      Evaluations.Result watched = Evaluations.watched(new Pifagor(1), program, calls, probe);
      assertThat(List.of(watched.value(), watched.output()))
          .as(program + calls)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"+", "-", "*", "/", "%", "<", "<=", ">", ">=", "=", "!="})
  void compiledOperatorsAgreeOnTheEdgesOfFloats(String operator) {
    String program = "f << funcdef p { (p:1, p:2):" + operator + " >> return }";
    List<String> numbers = List.of("0.0", "0.0:-", "2.5", "1.0e308", "-1.0e308", "2");
    for (String left : numbers) {
      for (String right : numbers) {
        String call = "(" + left + ", " + right + "):f";
        assertThat(behaviour(0, 1, program, call))
            .as(call)
            .isEqualTo(behaviour(NEVER, 1, program, call));
      }
    }
  }

  /** Each text is a statement that uses {@code a} and {@code b}, which take every kind of value. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(((a, b):*, 0.5):+, ((a, 2):/, (1, b):-):<=, ((a, b):-, 0):=)",
        "(a:-, a:[], (b, a:[]))",
        "((a, b):[<, =, >]:?, (a, b):?, ((a, b):[<, <=]):?)",
        "(a, b, 3):swap",
        "(3, a, b):loop",
        "(3, b):[a:closure]",
        "b:[(a:closure, a):compose]"
      })
  void compiledShortCutsAgreeOnEveryKindOfValue(String expression) {
    String program =
        """
        sign << funcdef i { ((i, 0):[=, >]):? >> return }
        swap << funcdef p { ({p}, {(p:2, (p:1, 1.5):*, (p:3, 1):-):swap}):[p:3:sign]:. >> return }
        step << funcdef s { ((s:1, 1):-, s:3:., s:2:[]) >> return }
        loop << funcdef s { ({s}, {s:step:loop}):[s:1:sign]:. >> return }
        closure << funcdef k {
          again << funcdef p { ({(k, p:2)}, {((p:1, 1):-, k:1):again}):[p:1:sign]:. >> return };
          again >> return
        }
        compose << funcdef fs { funcdef x { (2, x):[fs:1]:[fs:2] >> return } >> return }
        f << funcdef p { a << p:1; b << p:2; %s >> return }
        """
            .formatted(expression);
    List<String> all =
        List.of(
            "1; (-2147483647, 1):-; 0.0; 2.5; 1.0e308; true; (.); (7); (1, 2.5); {4:out}; sign"
                .split("; "));
    for (String left : all) {
      String calls =
          all.stream().map(right -> "((" + left + ", " + right + "):f)").collect(joining(", "));
      List<String> expected = behaviour(NEVER, 1, program, "(" + calls + ")");
      assertThat(expected.get(0)).startsWith("((");
      assertThat(behaviour(0, 1, program, "(" + calls + ")")).as(calls).isEqualTo(expected);
    }
  }

  private static List<String> behaviour(int threshold, int threads, String program, String calls) {
    Evaluations.Result result =
        Evaluations.evaluate(
            new Pifagor(threshold), program, calls, host -> host.withThreads(threads));
    return List.of(result.value().replace("40000:", "0:"), result.output().replace("40000:", "0:"));
  }

  @Test
  void workTakenByOtherThreadsPrintsInTextOrder() {
    String program =
        """
        fib << funcdef n { (n, {((n,1):-:fib, (n,2):-:fib):+}):[((n,2):[<,>=]):?]:. >> return }
        show << funcdef n { a << n:fib; b << (n,1):-:fib; (a:out, b):+ >> return }
        Both[1] << funcdef n { n:show >> return }
        Both[2] << funcdef n { (n,2):-:show >> return }
        """;
    String expression = "((28,22,-3):..:[]:Both)";
    Evaluations.Result result =
        Evaluations.evaluate(new Pifagor(), program, expression, host -> host.withThreads(4));
    assertThat(result.output()).isEqualTo("317811\n121393\n75025\n28657\n17711\n6765\n");
    assertThat(result.value()).isEqualTo("(514229, 196418, 121393, 46368, 28657, 10946)");
  }
}
