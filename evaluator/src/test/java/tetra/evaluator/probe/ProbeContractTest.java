package tetra.evaluator.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.pifagor.Pifagor;
import tetra.evaluator.refal.Refal;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Value;
import tetra.evaluator.smile.Smile;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** What every language promises to a probe. */
class ProbeContractTest {
  /**
   * The same functions in each language. {@code Outer} calls {@code Inner}, which goes wrong, and
   * {@code Down} is a loop of tail calls.
   *
   * @param call the form of a call, with the function and then the argument
   * @param name the parameter of {@code Fib}
   * @param less how {@code Fib} writes its argument less two
   */
  record Sample(
      Language language, String program, String call, String name, String less, String guilty) {
    Evaluations.Result run(String function, int argument, Probe probe) {
      return Evaluations.watched(language, program, call.formatted(function, argument), probe);
    }

    @Override
    public String toString() {
      return language.frontend().id();
    }
  }

  private static final Sample PIFAGOR =
      new Sample(
          new Pifagor(),
          """
          Fib << funcdef n {
            ({n}, {((n, 1):-:Fib, (n, 2):-:Fib):+}):[((n, 2):[<, >=]):?]:. >> return
          }
          Down << funcdef n { (0, {(n, 1):-:Down}):[((n, 0):[=, >]):?]:. >> return }
          Inner << funcdef k { (k, 0):/ >> return }
          Outer << funcdef k { (k:Inner, 1):+ >> return }
          """,
          "%2$d:%1$s",
          "n",
          "(n, 2):-",
          "(k, 0):/");

  private static final Sample SMILE =
      new Sample(
          new Smile(),
          """
          Fib << func n@int -> int { {(n, 2):<}^({n}, {((n, 1):-:Fib, (n, 2):-:Fib):+}):return }
          Inner << func k@int -> int { (k, 0):%:return }
          Outer << func k@int -> int { (k:Inner, 1):+:return }
          """,
          "%2$d:%1$s",
          "n",
          "(n, 2):-",
          "%");

  private static final Sample U =
      new Sample(
          new tetra.evaluator.u.U(),
          """
          ++ Fib = @{n :: ?{n<2 :: n; @.(n-1) + (@.(n-2))}};
          ++ Inner = @{k :: k+'a};
          ++ Outer = @{k :: Inner.k + 1}
          """,
          "%s.%d",
          "n",
          "n-2",
          "+");

  private static final Sample REFAL =
      new Sample(
          new Refal(),
          """
          Fib { 0 = 0; 1 = 1; s.N = <Add <Fib <Sub s.N 1>> <Fib <Sub s.N 2>>>; }
          Down { 0 = 0; s.N = <Down <Sub s.N 1>>; }
          Inner { s.K = <Div s.K 0>; }
          Outer { s.K = <Add <Inner s.K> 1>; }
          """,
          "<%s %d>",
          "s.N",
          "<Sub s.N 2>",
          "<Div s.K 0>");

  static List<Sample> all() {
    return List.of(PIFAGOR, SMILE, U, REFAL);
  }

  static List<Sample> withTailCalls() {
    return List.of(PIFAGOR, REFAL);
  }

  private static String text(Value value) {
    return value.excerpt(80).marked();
  }

  @ParameterizedTest
  @MethodSource("all")
  void numbersAndParentsDoNotDependOnWhatIsAskedFor(Sample sample) {
    for (Interest interest : EnumSet.complementOf(EnumSet.of(Interest.NONE))) {
      List<String> calls = new ArrayList<>();
      sample
          .run(
              "Fib",
              3,
              new Probe() {
                @Override
                public Interest enter(Frame frame) {
                  if (frame.isCall()) {
                    calls.add(
                        "%d in %d: %s %s"
                            .formatted(
                                frame.number(),
                                frame.parent(),
                                frame.name(),
                                text(frame.argument())));
                  }
                  return interest;
                }

                @Override
                public void leave(Frame frame, Value result) {
                  if (frame.isCall()) {
                    calls.set(
                        (int) frame.number() - 1,
                        calls.get((int) frame.number() - 1) + " = " + text(result));
                  }
                }
              })
          .value();
      assertThat(calls)
          .as(interest.name())
          .containsExactly(
              "1 in 0: Fib 3 = 2",
              "2 in 1: Fib 2 = 1",
              "3 in 2: Fib 1 = 1",
              "4 in 2: Fib 0 = 0",
              "5 in 1: Fib 1 = 1");
    }
  }

  /** Hears the details of one call. */
  private static final class OneCall implements Probe {
    final List<String> events = new ArrayList<>();
    final long wanted;
    final String question;
    long calls;

    OneCall(long wanted, String question) {
      this.wanted = wanted;
      this.question = question;
    }

    @Override
    public Interest enter(Frame frame) {
      calls = Math.max(calls, frame.number());
      return frame.number() == wanted ? Interest.DETAILS_AND_RESULT : Interest.CALL;
    }

    private void add(Frame frame, String event) {
      assertThat(frame.number()).isEqualTo(wanted);
      events.add(event);
    }

    @Override
    public void value(Frame frame, Location place, Role role, Value value) {
      add(frame, place.text() + " is " + text(value));
    }

    @Override
    public void bound(Frame frame, Location name, Value value) {
      add(frame, name.text() + " = " + text(value));
    }

    @Override
    public void chose(Frame frame, Location branch, Value matched) {
      add(frame, "chose " + branch.text());
    }

    @Override
    public void step(Frame frame, Location place) {
      Location asked = Source.withoutFile("question", question).whole();
      add(
          frame,
          "answer "
              + text(frame.evaluate(asked, Host.of(new CapturedWorld(0), Limits.NONE)).value()));
    }
  }

  /** The call is so late that its function would long have been compiled. */
  @ParameterizedTest
  @MethodSource("all")
  void oneLateCallGivesItsDetails(Sample sample) {
    // Fib 20 makes 21,891 calls, of which the last nine are those of Fib 4.
    OneCall probe =
        new OneCall(21_891 - 8, sample.call.replace("d", "s").formatted("Fib", sample.name));
    assertThat(sample.run("Fib", 20, probe).value()).isEqualTo("6765");
    assertThat(probe.calls).isEqualTo(21_891);
    assertThat(probe.events)
        .contains(
            sample.name + " = 4",
            sample.name + " is 4",
            "2 is 2",
            sample.less + " is 2",
            "answer 3")
        .anyMatch(event -> event.startsWith("chose ") && event.contains(sample.less));
  }

  @ParameterizedTest
  @MethodSource("all")
  void aDroppedFunctionIsReportedNoMore(Sample sample) {
    List<Long> heard = new ArrayList<>();
    Probe probe =
        frame -> {
          heard.add(frame.number());
          return frame.number() < 3 ? Interest.DETAILS : Interest.NONE;
        };
    assertThat(sample.run("Fib", 20, probe).value()).isEqualTo("6765");
    assertThat(heard).filteredOn(number -> number > 0).containsExactly(1L, 2L, 3L);
  }

  @ParameterizedTest
  @MethodSource("all")
  void aFailureIsReportedOnceInTheCallWhereItArose(Sample sample) {
    List<String> failures = new ArrayList<>();
    sample.run(
        "Outer",
        7,
        new Probe() {
          @Override
          public Interest enter(Frame frame) {
            return Interest.CALL;
          }

          @Override
          public void failed(Frame frame, Location place, Value failure) {
            add(frame, place);
          }

          @Override
          public void stopped(Frame frame, Diagnostic reason) {
            add(frame, reason.location());
          }

          private void add(Frame frame, Location place) {
            failures.add(frame.number() + " " + text(frame.argument()) + " " + place.text());
          }
        });
    assertThat(failures).containsExactly("2 7 " + sample.guilty);
  }

  @ParameterizedTest
  @MethodSource("withTailCalls")
  void aTailCallReplacesItsParentOnEveryStack(Sample sample) {
    for (Interest interest : List.of(Interest.CALL, Interest.DETAILS)) {
      List<Integer> javaDepths = new ArrayList<>();
      Set<Long> replaced = new HashSet<>();
      sample
          .run(
              "Down",
              2000,
              new Probe() {
                @Override
                public Interest enter(Frame frame) {
                  if (frame.number() > 1) {
                    assertThat(frame.parent()).isEqualTo(frame.number() - 1);
                  }
                  if (frame.number() == 10 || frame.number() == 2000) {
                    javaDepths.add(Thread.currentThread().getStackTrace().length);
                  }
                  return interest;
                }

                @Override
                public void tailCall(Frame frame) {
                  replaced.add(frame.number());
                }
              })
          .value();
      assertThat(replaced).filteredOn(number -> number > 0).hasSize(2000);
      assertThat(javaDepths.get(1)).isEqualTo(javaDepths.get(0));
    }
  }

  @Test
  void aCallWithDetailsReportsThePredefinedFunctionsThatItUses() {
    List<String> used = new ArrayList<>();
    Evaluations.watched(
            U.language,
            "++ f = @{s :: #.s}",
            "f.[1;2]",
            new Probe() {
              @Override
              public Interest enter(Frame frame) {
                return Interest.DETAILS;
              }

              @Override
              public void applied(Location function, int form) {
                used.add(function.text());
              }
            })
        .value();
    assertThat(used).containsExactly(".", ".", "#");
  }

  @Test
  void aLoopThroughMuTakesNoStack() {
    Set<Integer> javaDepths = new HashSet<>();
    Probe probe =
        frame -> {
          if (frame.number() > 2) {
            javaDepths.add(Thread.currentThread().getStackTrace().length);
          }
          return Interest.CALL;
        };
    String program = "F { 0 = <Mu Add 1 2>; s.N = <Mu F <Sub s.N 1>>; }";
    assertThat(Evaluations.watched(REFAL.language, program, "<F 50>", probe).value())
        .isEqualTo("3");
    assertThat(javaDepths).hasSize(1);
  }

  @Test
  void aCallInADelayBelongsToTheCallThatWroteItEvenInHotCode() {
    assertThat(
            parentsOfLeaf(
                SMILE.language,
                """
            Leaf << func n@int -> int { n:return }
            Use << func (a@int, b@int) -> int { (a, b):+:return }
            Make << func n@int -> int { ({n:Leaf}, 1):Use:return }
            """,
                "(1, 3000):..::Make"))
        .hasSize(3000)
        .containsOnly("Make");
    assertThat(
            parentsOfLeaf(
                PIFAGOR.language,
                """
            Leaf << funcdef n { n >> return }
            Use << funcdef pair { (pair:1:., 1):+ >> return }
            Make << funcdef n { ({n:Leaf}, 1):Use >> return }
            """,
                "((1, 3000):..:[]:Make)"))
        .hasSize(3000)
        .containsOnly("Make");
  }

  private static List<String> parentsOfLeaf(Language language, String program, String expression) {
    Map<Long, String> names = new HashMap<>();
    List<String> parents = new ArrayList<>();
    Probe probe =
        frame -> {
          names.put(frame.number(), frame.name());
          if ("Leaf".equals(frame.name())) {
            parents.add(names.get(frame.parent()));
          }
          return Interest.CALL;
        };
    Evaluations.watched(language, program, expression, probe).value();
    return parents;
  }

  @Test
  void anExcerptKeepsAStorageAsItWas() {
    List<Value> seen = new ArrayList<>();
    List<Excerpt> kept = new ArrayList<>();
    Evaluations.watched(
            new Smile(),
            "f << func n@int -> int { s@int(2); n:s(0); 5:s(1); s(1):return }",
            "1:f",
            new Probe() {
              @Override
              public Interest enter(Frame frame) {
                return Interest.DETAILS;
              }

              @Override
              public void step(Frame frame, Location place) {
                if (place.text().equals("5:s(1)")) {
                  Value storage = frame.locals().get(frame.locals().size() - 1).value();
                  seen.add(storage);
                  kept.add(storage.excerpt(80));
                }
              }
            })
        .value();
    assertThat(seen).map(ProbeContractTest::text).containsExactly("(1, 5)");
    assertThat(kept).map(Excerpt::text).containsExactly("(1, empty)");
  }
}
