package tetra.evaluator.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.pifagor.Pifagor;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Timeline;
import tetra.evaluator.profile.TickCounter;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.evaluator.smile.Smile;
import tetra.parser.model.Schedule;
import tetra.parser.text.Location;

/** The rules of readiness where the conformance cases do not reach. */
class ReadinessTest {
  private static final Language PIFAGOR = new Pifagor().under(Schedule.READY);
  private static final Language SMILE = new Smile().under(Schedule.READY);

  private static final String PIFAGOR_PRELUDE =
      """
      spin << funcdef n { n:spin >> return }
      same << funcdef x { x >> return }
      Even << typedef n { ((n, 2):%:2, 0):= >> return }
      Any << typedef n { true >> return }
      fib << funcdef n { (n, {((n, 1):-:fib, (n, 2):-:fib):+}):[((n, 2):[<, >=]):?]:. >> return }
      nest << funcdef n { (0, {[(n, 1):-:nest, 1]}):[((n, 0):[=, >]):?]:. >> return }
      """;

  private static final String SMILE_PRELUDE =
      """
      spin << func n@int -> int { n:spin:return }
      nap << func n@int -> int { {n:bool}^({n:--:nap:++}, 0):return }
      apply << func (x@int, f@func int -> int) -> int { x:f:return }
      lazy << func (n@int, sum@int) -> int { {n:bool}^({(n:--, {(sum, 1):+}):lazy}, sum):return }
      late << 1:++:++
      Loud << @int
      transform n@int -> Loud { n:out; n:Loud:return }
      """;

  private static String shown(Evaluations.Result result) {
    String end =
        result.status() == Outcome.Status.OK ? result.value() : result.message().split(":", 2)[0];
    return result.output().replace("\n", "; ") + end;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '`',
      textBlock =
          """
          async(2:Any, 3:-:-, 4:-) ⇒ async(2:Any, -4, 3)
          async(({1:-}, Any):in, 3:-:-, 4:-) ⇒ async(-4, true, 3)
          async(1:-:-:-:-, 3:Even else 2, 2:-:-:-:-:-) ⇒ async(1, 3, -2)
          async([1:-, [2:-, 3]], 4:-) ⇒ async(3, -1, -2, -4)
          async(0:spin, 3:-, 1, 2):-2:(1, 2) ⇒ (1, -3)
          async(3:-:-:-, 1, 2):-1 ⇒ async(2, -3)
          async(0:spin, 1):true:.:same:1 ⇒ 1
          async(async(0:spin, 1):type, 2:-:-:-):1 ⇒ -2
          async(ZERODIVIDE, 1):same else 2 ⇒ async(ZERODIVIDE, 1)
          (async(1:-:-, 2), (3, 4)):# ⇒ ((2, 3), (1, 4))
          (async(1:-:-, 2), 3):{} ⇒ {async(2, 1), 3}
          ((async(1:-:-, 2), 3):out, 4:-:out):2 ⇒ -4; (async(2, 1), 3); -4
          (5, 3):async(+:.:., -) ⇒ (2, 8)
          (async(1:-), datalist):in ⇒ true
          async([1, 0:spin]:[-, +]):2 ⇒ 1
          [[1, 2]:., 3]:[[-, +]:., -] ⇒ [[[[-1, -2], -3], [[1, 2], 3]], [[-1, -2], -3]]
          block { d << {1:out}; (2:out, d:.) >> break } ⇒ 1; 2; (2, 1)
          block { say << funcdef x { x:out }; 7:-:-:say; 1 >> break } ⇒ 7; 1
          block { f << out; 7:-:-:f; 1 >> break } ⇒ 1
          (100:nest):| ⇒ 101
          """)
  void pifagor(String expression, String expected) {
    assertThat(shown(Evaluations.evaluate(PIFAGOR, PIFAGOR_PRELUDE, expression)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '`',
      textBlock =
          """
          queue{late, 7:++} ⇒ queue{8, 3}
          queue{({1:++}, {2:++}):+, 1:++:++:++, 7:++} ⇒ queue{8, 5, 4}
          queue{(1, ++):apply, 5:++:++:++, 7:++} ⇒ queue{8, 2, 8}
          3:[spin, ++]:1 ⇒ 4
          {0:spin}:[++, --]:| ⇒ 2
          3:queue{nap, ++} ⇒ queue{4, 3}
          block { s@int[2]; (1, s[1]):push; 2:s[0]; (s:get, s:pop:get):break } ⇒ (0, 1)
          block { v@int(2); r << v:+; 1:v(1); 2:nap:v(0); r:break } ⇒ 3
          block { n@int; k << n; s@int[k]; 3:n; s:|:break } ⇒ 3
          block { a@int{}; b@int{}; a:b; 1:++:a; 5:++:b; 3:++:a; b:break } ⇒ queue{2, 4, 6}
          block { a@int{}; b@int{}; a:vector:0:b; 1:a; (b, a):break } ⇒ (queue{1}, queue{1})
          block { a@int{}; b@int{}; r << {a:is:int:b}; (b:vector, r):0:break } ⇒ EMPTYERROR
          block { q@int{}; q:q; 1:++:++:break } ⇒ ERROR
          block { q@int{}; q::out; 1:q; 2:nap:q; 0:break } ⇒ 1; 2; 0
          block { (1, 0):/; 5:out; 1.0e300:int; 9:nap:break } ⇒ 5; ZERODIVERROR
          block { 2:nap:Loud; 1:break } ⇒ 2; 1
          block { a@int; (a, 1):+; 1:++ } ⇒ Deadlock
          block { a@int; d << {a:++}; (d, 0):0 >> x; {x}:a; a:break } ⇒ Deadlock
          (100000, 0):lazy ⇒ 100000
          """)
  void smile(String expression, String expected) {
    Evaluations.Result result = Evaluations.evaluate(SMILE, SMILE_PRELUDE, expression);
    assertThat(shown(result)).isEqualTo(expected);
  }

  @Test
  void aConstantThatNeedsItselfIsADeadlock() {
    String program = "c << .:f; f << funcdef { (c, 1):+ >> return }";
    assertThat(Evaluations.evaluate(PIFAGOR, program, "c").message())
        .startsWith("Deadlock")
        .contains("prelude:1:27 waits for the constant `c`");
  }

  @Test
  void aDeadlockNamesTheFirstTenReadsInTextOrder() {
    Evaluations.Result result =
        Evaluations.evaluate(
            SMILE,
            "",
            "block { s@int[12]; (0, 11):..::func i@int -> int { s[(11, i):-]:return }:break }");
    assertThat(result.message().lines().skip(1).map(line -> line.replaceAll(".* waits for ", "")))
        .startsWith("slot 11 of `s`.", "slot 10 of `s`.")
        .endsWith("slot 2 of `s`.", "  Other waiting reads: 2.");
  }

  @Test
  void endlessWorkObeysTheTimeLimit() {
    Evaluations.Result result =
        Evaluations.evaluate(
            PIFAGOR,
            PIFAGOR_PRELUDE,
            "0:spin",
            Evaluations.within(Limits.ofTime(Duration.ofMillis(50))));
    assertThat(result.diagnostic().code()).isEqualTo("run.time");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 64, 1000})
  void ticksStayWithinTheBoundsOfAGreedySchedule(int processors) {
    TickCounter unlimited = fibOn(Schedule.UNLIMITED);
    TickCounter limited = fibOn(processors);
    long work = unlimited.work();

    assertThat(limited.work()).isEqualTo(work);
    assertThat(limited.ticks())
        .isBetween(
            Math.max(unlimited.ticks(), (work + processors - 1) / processors),
            (work - unlimited.ticks()) / processors + unlimited.ticks());
  }

  private static TickCounter fibOn(int processors) {
    TickCounter counter = new TickCounter();
    Language language = new Pifagor().under(Schedule.READY.onProcessors(processors));
    assertThat(Evaluations.watched(language, PIFAGOR_PRELUDE, "12:fib", counter).value())
        .isEqualTo("144");
    return counter;
  }

  @Test
  void aProbeHearsOfEachTick() {
    List<String> events = new ArrayList<>();
    Evaluations.watched(SMILE, "", "block { a@int; b << {a:++}; 2:a; b:break }", timeline(events));

    assertThat(events)
        .containsExactly(
            "0 waits 2:a",
            "0 opens {a:++}",
            "0 waits a",
            "0 waits a:++",
            "0 fires 2:a",
            "0 fired 1",
            "1 gives 2:a !",
            "1 gives a 2",
            "1 fires a:++",
            "1 fired 1",
            "2 gives a:++ 3");
  }

  private static Probe timeline(List<String> events) {
    class Listener implements Probe, Timeline {
      @Override
      public Interest enter(Frame frame) {
        return Interest.DETAILS;
      }

      @Override
      public Timeline timeline() {
        return this;
      }

      @Override
      public void waits(Frame frame, Location place, long tick) {
        events.add(tick + " waits " + place.text());
      }

      @Override
      public void fires(Frame frame, Location place, long tick) {
        events.add(tick + " fires " + place.text());
      }

      @Override
      public void gives(Frame frame, Location place, long tick, Value value, boolean hasFired) {
        events.add(tick + " gives " + place.text() + " " + value.excerpt(10).text());
      }

      @Override
      public void opens(Frame frame, Location place, long tick) {
        events.add(tick + " opens " + place.text());
      }

      @Override
      public void ticked(long tick, int fired, int running) {
        events.add(tick + " fired " + fired);
      }
    }
    return new Listener();
  }
}
