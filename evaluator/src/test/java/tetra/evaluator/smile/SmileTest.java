package tetra.evaluator.smile;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Session;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Trace;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.model.Program;
import tetra.parser.text.Location;

class SmileTest {
  private static final String LIBRARY =
      """
      sum << func n@int -> int { {n:bool}^({(n, n:--:sum):+}, 0):return }
      lazy << func n@int -> int { {n:bool}^({(1, {n:--:lazy}):+}, 0) >> return }
      spin << func n@int -> int { n:spin:++:return }
      fib << func n@int -> int { {(n, 2):<}^(n, {(n:--, (n, 2):-)::fib:+}):return }
      unwritten << func int -> int
      self << !:viaFunction
      viaFunction << func -> int { self:return }
      Nest << @Nest{}
      Pair << @{leaf@int, both@(Pair, Pair)}
      grow << func (p@Pair, n@int) -> Pair { {n:bool}^({((p, p):Pair.both, n:--):grow}, p):return }
      """;

  private final Smile smile = new Smile();

  private Evaluations.Result evaluate(String expression) {
    return Evaluations.evaluate(smile, LIBRARY, expression);
  }

  @TestFactory
  Stream<DynamicTest> samples() {
    return Evaluations.samplesOf(smile);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "(1, (1, 0):%):+ ¦ ZERODIVERROR ¦ %",
        "(1.0, 0):/ ¦ ZERODIVERROR ¦ /",
        "(1e308, 10.0):* ¦ REALERROR ¦ *",
        "3e9:int ¦ INTERROR ¦ int",
        "(1, 3):..:3 ¦ BOUNDERROR ¦ 3",
        "55296:char ¦ BOUNDERROR ¦ char",
        "((1, 2):.., (1, 3):..):#::+ ¦ SIZEERROR ¦ #",
        "(true, true):? ¦ BASEFUNCERROR ¦ ?",
        "1:union:bool ¦ TYPEERROR ¦ bool",
        "block { a@int(2); a(1) } ¦ EMPTYERROR ¦ a(1)",
        "block { a@int; 1:a; 2:a } ¦ SINGLEERROR ¦ a",
        "1:unwritten ¦ INTERPRERROR ¦ unwritten",
        "7:error ¦ ERROR ¦ error",
        "self ¦ ERROR ¦ self",
        "1:spin ¦ ERROR ¦ spin",
        "block { s@int[1]; ({s[0]}, s[0]):push; s[0]:break } ¦ ERROR ¦ {s[0]}"
      })
  void anErrorHasItsNameAndPlace(String expression, String name, String place) {
    Evaluations.Result result = evaluate(expression);
    assertThat(result.status()).isEqualTo(Outcome.Status.FAILED);
    assertThat(result.message()).startsWith(name + ": ");
    assertThat(result.diagnostic().location().text()).isEqualTo(place);
  }

  @Test
  void recursionGoesAMillionDeep() {
    assertThat(evaluate("(1000000:sum, 1000000:lazy)").value()).isEqualTo("(1784293664, 1000000)");
  }

  @Test
  void aValueThatHoldsItselfIsNotPrinted() {
    assertThat(evaluate("block { q@Nest{}; q:Nest:q; q:break }").message())
        .contains("holds itself");
  }

  @Test
  void aValueWithMassiveSharingCostsLittleUntilItIsPrinted() {
    assertThat(evaluate("(1:Pair.leaf, 60):grow").outcome().value().excerpt(70).marked())
        .endsWith("…")
        .startsWith("(".repeat(60) + "1:Pair");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "60:fib",
        "(1:Pair.leaf, 60):grow:out",
        "(1, 100000):..::func int -> int { (1, 1000000):..:|:return }",
        "(min_integer, max_integer):..",
        "(0.0, 1e300):..",
        "(1, 1000000000):dup"
      })
  void limitsHoldInsideOneOperation(String expression) {
    Limits limits = new Limits(Duration.ofMillis(150), 64 << 20);
    assertThat(
            Evaluations.evaluate(smile, LIBRARY, expression, Evaluations.within(limits)).status())
        .isEqualTo(Outcome.Status.LIMIT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "24:fib",
        "(1, 40):..::func i@int -> int { (16:fib, i):+:out:return }",
        "block { q@int{}; (1, 40):..::func i@int { (16:fib, i):+:q }; q:break }",
        "block { q@int{}; (1, 40):..::func i@int -> int { 16:fib; i:q; q:vector:|:return }:break }",
        "block { s@int[41]; 0:s[0]; (1, 40):..::func i@int { (16:fib, s[i:--]):+:s[i] }; s:break }",
        "block { d << {7:out}; (1, 40):..::func i@int -> int { 16:fib; {(i, 30):>}^(d, 0):return }:break }",
        "block { d << {queue{1}}; (1, 40):..::func i@int { 16:fib; (i, d):push }; d:break }",
        "(1, 40):..::func i@int -> int { (16:fib, ((i, 17):%, i):out:0):/:return }"
      })
  void threadsChangeNothingThatShows(String expression) {
    Evaluations.Result alone = evaluate(expression);
    assertThat(alone.status()).isNotEqualTo(Outcome.Status.REJECTED);
    for (int round = 0; round < 3; round++) {
      Evaluations.Result shared =
          Evaluations.evaluate(smile, LIBRARY, expression, host -> host.withThreads(4));
      assertThat(shared.output() + shared.message()).isEqualTo(alone.output() + alone.message());
      if (alone.status() == Outcome.Status.OK) {
        assertThat(shared.value()).isEqualTo(alone.value());
      }
    }
  }

  @Test
  void codeCompiledForOpenValuesIsDroppedWhenADelayCanReachIt() {
    Program program =
        Evaluations.link(smile, "second << func v@int(*) -> int(*) { (v(1), 1):dup:return }");
    Session session = new Smile(0).load(program);
    CapturedWorld world = new CapturedWorld(100);
    for (String expression : List.of("(1, 2):second:|", "(1, {2:out}):second:|")) {
      assertThat(
              session
                  .evaluate(Evaluations.snippet(program, expression), Host.of(world, Limits.NONE))
                  .status())
          .isEqualTo(Outcome.Status.OK);
    }
    assertThat(world.printed().text()).isEmpty();
  }

  @Test
  void aFunctionTooLargeToCompileStillRuns() {
    String prelude =
        "big << func (a@int, b@int) -> int { a"
            + ":++".repeat(4000)
            + ":return }\nf << func n@int -> int { (n, 0):big:return }";
    assertThat(Evaluations.evaluate(new Smile(0), prelude, "1:f").value()).isEqualTo("4001");
  }

  @Test
  void anObserverSeesAFunctionFirstCalledFromHotCode() {
    String program =
        """
        last << func z@int -> int { z:return }
        down << func n@int -> int { {n:bool}^({block { less << n:--; less:down:break }}, {n:last}):return }
        """;
    List<String> events = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Probe probe =
        new Probe() {
          @Override
          public Interest enter(Frame frame) {
            return frame.isCall() && seen.add(frame.name())
                ? Interest.DETAILS_AND_RESULT
                : Interest.NONE;
          }

          @Override
          public void bound(Frame frame, Location name, Value value) {
            events.add(name.text() + " = " + value.excerpt(80).text());
          }

          @Override
          public void leave(Frame frame, Value result) {
            if (frame.isCall()) {
              events.add("gave " + result.excerpt(80).text());
            }
          }
        };
    assertThat(Evaluations.watched(smile, program, "5000:down", probe).value()).isEqualTo("0");
    assertThat(events).containsExactly("n = 5000", "less = 4999", "z = 0", "gave 0", "gave 0");
  }

  @Test
  void aDebuggerSeesStatementsBranchesAndScopes() {
    String program =
        "f << func (n@int, m@int) -> int { s@int(2); n:s(0); true^({block { n << 5; n:break }}, 0):return }";
    assertThat(Trace.of(smile, program, "(1, 2):f"))
        .containsExactly(
            "enter top",
            "(1, 2):f | []",
            "enter f",
            "s@int(2) | [n=1 m=2]",
            "n:s(0) | [n=1 m=2 s=(empty, empty)]",
            "true^({block { n << 5; n:break }}, 0):return | [n=1 m=2 s=(1, empty)]",
            "enter f",
            "n << 5 | [n=1 m=2 s=(1, empty)]",
            "n:break | [m=2 s=(1, empty) n=5]",
            "leave 5",
            "leave 5",
            "leave 5");
    assertThat(Trace.watching(smile, "k << 3; " + program, "(1, 2):f", "(n, k, _:+, s(0))"))
        .contains("n:break | (5, 3, 3, 1)", "s@int(2) | REJECTED");
  }
}
