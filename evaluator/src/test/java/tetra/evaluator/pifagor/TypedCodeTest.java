package tetra.evaluator.pifagor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.Evaluations;

/** Typed code is made for the first argument that a function gets, and must serve any other. */
class TypedCodeTest {
  private static final int NEVER = Integer.MAX_VALUE;

  private static final String HELPERS =
      """
      sign << funcdef i { ((i, 0):[<=, >]):? >> return }
      second << funcdef p { p:2 >> return }
      total << funcdef v { (0, {(v:1, v:-1:total):+}):[v:|:sign]:. >> return }
      even << funcdef n { (true, {(n, 1):-:odd}):[n:sign]:. >> return }
      odd << funcdef n { (false, {(n, 1):-:even}):[n:sign]:. >> return }
      swap << funcdef p { ({p}, {(p:2, p:1, (p:3, 1):-):swap}):[p:3:sign]:. >> return }
      twice << funcdef p { p:2:[p:1]:[p:1] >> return }
      square << funcdef x { (x, x):* >> return }
      """;

  /** The values of a group have one shape, or seem to. */
  private static final List<List<String>> GROUPS =
      List.of(
          List.of("2", "0", "-1", "max_integer", "min_integer"),
          List.of("2.5", "0.0", "1.0e308"),
          List.of("(3, 1, 2)", "(.)", "(1, 2, 3, 4, 2.5, max_integer)", "(1, {2:out}, 3)"),
          List.of("true", "false"),
          List.of("'a'", "square", "async(1, 2)", "(1, (1, 0):/)"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a, b):+",
        "((a, b):*, (a, 3):-):second",
        "(1, (a, b):*):/",
        "((a, b):/, 1):<",
        "(a, b):%",
        "(a, b):%:2",
        "a:-",
        "a:[b]",
        "a:[b:-]",
        "a:[(1, (b, 5):%:2):..]:total",
        "a:[(a, b):<]",
        "(b, a:[], a:|)",
        "(a, b):[<, =, >]:()",
        "((a, b):[<, <=]):?",
        "(((a, b):<, (b, 0):!=):*, (a, b):=):+:-",
        "(a, b):*:second",
        "(({a}, {(b, 1)}):[((a, b):[<, >=]):?]:., 1):1",
        "(a, b, 3):swap",
        "((a, 9):%:2:even, b:type)",
        "(square, a):twice",
        "a:funcdef x { (x, b):- >> return }",
        "(a:total, b:float, b:int):second"
      })
  void typedCodeAgreesWithTheInterpreter(String expression) {
    String function = "%s << funcdef p { a << p:1; b << p:2; %s >> return }\n";
    for (List<String> lefts : GROUPS) {
      for (List<String> rights : GROUPS.subList(0, lefts == GROUPS.get(3) ? 4 : 2)) {
        // A wrong guess is the end of a function's typed code, so each pair has its own function.
        StringBuilder program = new StringBuilder(HELPERS);
        StringBuilder calls = new StringBuilder("(0");
        int count = 0;
        for (String left : lefts) {
          for (String right : rights) {
            String name = "f" + count++;
            program.append(function.formatted(name, expression));
            calls.append(", ((%s, %s):%s)".formatted(lefts.get(0), rights.get(0), name));
            calls.append(", ((%s, %s):%s)".formatted(left, right, name));
          }
        }
        assertAgrees(program.toString(), calls + ")", 1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x, 1000000):*",
        "(7, (x, 1500):-):%:1",
        "x:[((x, 3):%:2, 0):=]",
        "(x, k):+",
        "(x, 2):/"
      })
  void longParallelListsAgreeWithTheInterpreter(String expression) {
    String program =
        """
        f << funcdef k { funcdef x { %s >> return } >> return }
        g << funcdef p { x << p:1; k << p:2; %s >> return }
        xs << (1, 2500):..;
        """
            .formatted(expression, expression);
    for (String calls :
        List.of(
            "xs:[]:[2:f]", "(xs, xs):#:[]:g", "(xs, (xs:[]:[2:f])):#:[]:[*, +]", "xs:[]:type")) {
      assertAgrees(program, calls, 1);
      assertAgrees(program, "(" + calls + ")", 2);
    }
  }

  @Test
  void aLocalFunctionThatCallsItselfGetsTheValuesOfEachClosure() {
    String program =
        HELPERS
            + """
            times << funcdef k {
              again << funcdef n { (0, {(k, (n, 1):-:again):+}):[n:sign]:. >> return };
              again >> return
            }
            cube << funcdef k {
              loop << funcdef p { (p:2, {((p:1, 1):-, (p:2, k):*):loop}):[p:1:sign]:. >> return };
              (3, 1):loop >> return
            }
            """;
    assertAgrees(program, "(5:[[2, 3, 2.5, max_integer]:times], [2, 3, 2000, 0.5]:cube)", 1);
  }

  @Test
  void mutualTailCallsTakeNoStack() {
    assertThat(behaviour(1, 1, HELPERS, "(3:even, 7000001:even)").get(0))
        .isEqualTo("(false, false)");
  }

  @Test
  void anEffectBeneathAForkHappensOnce() {
    String program =
        HELPERS
            + """
            walk << funcdef p {
              ({p:2:[p:3]:.}, {(((p:1, 1):-, p:2, p:3):walk, ((p:1, 1):-, p:2, 1):walk):+})
                :[p:1:sign]:. >> return
            }
            """;
    List<String> lists = List.of("(1, 2, 3, 4, 5, 6)", "(1, 2, 3, 4, {5:out}, 6)");
    String calls = lists.stream().map("(12, %s, 5):walk:out"::formatted).collect(joining(", "));
    assertAgrees(program, "(" + calls + ")", 2);
    assertAgrees(program, "((3, (1, 2), 1):walk, (12, (2000000, 1), 1):walk)", 2);
  }

  private static void assertAgrees(String program, String calls, int threads) {
    List<String> expected = behaviour(NEVER, 1, program, calls);
    assertThat(behaviour(1, threads, program, calls)).as(calls).isEqualTo(expected);
  }

  private static List<String> behaviour(int threshold, int threads, String program, String calls) {
    Evaluations.Result result =
        Evaluations.evaluate(
            new Pifagor(threshold), program, calls, host -> host.withThreads(threads));
    return List.of(result.value(), result.output());
  }
}
