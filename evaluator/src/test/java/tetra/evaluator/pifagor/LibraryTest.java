package tetra.evaluator.pifagor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.evaluator.Evaluations;
import tetra.evaluator.Language;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.result.Outcome;
import tetra.parser.model.Schedule;

class LibraryTest {
  private static final Pifagor PIFAGOR = new Pifagor();
  private static final Language READY = PIFAGOR.under(Schedule.READY);
  private static final List<Language> EVERY_WAY =
      List.of(PIFAGOR, new Pifagor(0), READY, PIFAGOR.under(Schedule.random(7)));
  private static final String PRELUDE =
      """
      odd << funcdef n { ((n, 2):%:2, 0):!= >> return }
      inverse << funcdef n { (1, n):/ >> return }
      push << funcdef pair { (pair:2, pair:1:[]) >> return }
      Even << typedef n { n:odd:- >> return }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          ((-0.0, 0, -2.5), math.abs):list.map            ¦ (0.0, 0, 2.5)
          (5):[math.min, math.max, list.sum]              ¦ [5, 5, 5]
          (1, 1.0, 0.5, 4):[math.min, math.max, list.sum] ¦ [0.5, 4, 6.5]
          [(-2, 31), (0, 0), (4, 0.5), (3, 19)]:math.pow  ¦ [-2147483648, 1, 2.0, 1162261467]
          [-0.5, 3, 2147483647.9]:math.floor              ¦ [-1, 3, 2147483647]
          (.):[list.reverse, list.sort, list.concat]      ¦ [(.), (.), (.)]
          ((1, 2)):[list.reverse, list.sort, list.concat] ¦ [((1, 2)), ((1, 2)), (1, 2)]
          ((.), odd):[list.map, list.filter]              ¦ [(.), (.)]
          [((2), odd), ((3), odd), ((2, 4), odd)]:list.filter ¦ [(.), (3), (.)]
          (((1, 2)), |)  :list.map                        ¦ (2)
          (((1, 2), (3, 4)), 2):list.map                  ¦ (2, 4)
          ((1, 0), inverse):list.map                      ¦ (1.0, (ZERODIVIDE, (1, 0)))
          ("abc", (.), push):list.fold                    ¦ "cba"
          ((.), (.)):list.concat                          ¦ (.)
          ("b", "ab", "", "a"):list.sort                  ¦ ((.), "a", "ab", "b")
          ((1, 'a'), (1, 2), (true)):list.sort            ¦ ((true), (1, 2), (1, 'a'))
          (1.0, 2, 1, 2.0, 1.0):list.sort                 ¦ (1.0, 1, 1.0, 2, 2.0)
          [(1, 1.0), (2:Even, 2:Even), (+, +), ("", (.))]:list.equal ¦ [true, true, true, true]
          [(1, 'a'), (2:Even, 2), ("a", "ab"), (odd, +)]:list.equal  ¦ [false, false, false, false]
          ((math.abs, math.abs):=, (math.abs, math.sin):=, math.abs) ¦ (true, false, math.abs)
          ['a', "", ., odd, ("a", 'b')]:text.of           ¦ ["a", (.), ".", "odd", "(\\"a\\", 'b')"]
          ["+7", "1e3", ".5", '4', "-2147483648"]:text.number ¦ [7, 1000.0, 0.5, 4, -2147483648]
          [("", ","), ("a", "abc"), (",", ',')]:text.split ¦ [((.)), ("a"), ((.), (.))]
          ("aaaaa", "aa"):text.split                      ¦ ((.), (.), "a")
          [((.), ","), (("a"), ","), ("ab", '-'), (("", ""), ",")]:text.join ¦ [(.), "a", "a-b", ","]
          (async(async(1), async(1)):list.equal, async(2, 2):list.sort) ¦ (true, (2, 2))
          ((async(1, 1), -):list.map, (async("a"), ""):text.join) ¦ ((-1, -1), "a")
          -1:math.sqrt else funcdef report { report:2 >> return } ¦ -1
          (1, (1, 0):/):list.sum                          ¦ (ERROR, (1, (ZERODIVIDE, (1, 0))))
          """)
  void givesTheSameValueInEveryWayOfRunning(String expression, String value) {
    for (Language language : EVERY_WAY) {
      assertThat(Evaluations.evaluate(language, PRELUDE, expression).value()).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          .                 ¦ math.abs     ¦ `math.abs` needs a number, but got `.`
          (.)               ¦ math.min     ¦ needs a list of one or more numbers
          -1                ¦ math.sqrt    ¦ `-1:math.sqrt` has no result that is a finite real
          (2, 31)           ¦ math.pow     ¦ `(2, 31):math.pow` does not fit in an integer
          2                 ¦ math.pow     ¦ needs two numbers
          1e10              ¦ math.floor   ¦ does not fit in an integer
          (odd, (1, 2))     ¦ list.map     ¦ needs a list and then a function, but got `(odd, (1, 2))`
          ("a", -)          ¦ list.map     ¦ `-` needs two numbers, but got `'a'`
          ((1, 2), -)       ¦ list.filter  ¦ must give `true` or `false` for each element, but it gave `(-1, -2)`
          ((1, 2), +)       ¦ list.fold    ¦ needs a list, a starting value and a function
          ((1, 0, 2), 1, /) ¦ list.fold    ¦ division of 1.0 by zero
          (1, 'a')          ¦ list.sum     ¦ needs a list of numbers
          (1, 70000):..     ¦ list.sum     ¦ :list.sum` does not fit in an integer
          5                 ¦ list.reverse ¦ needs a list
          (1, "a")          ¦ list.sort    ¦ needs a list of only numbers
          ((odd), (odd))    ¦ list.sort    ¦ needs a list of only numbers
          ("a", 5)          ¦ list.concat  ¦ needs a list of lists
          (1)               ¦ list.equal   ¦ needs two values to compare
          "2,5"             ¦ text.number  ¦ needs a string that holds a number
          "2147483648"      ¦ text.number  ¦ does not fit in an integer
          ("a", "")         ¦ text.split   ¦ needs a string and a separator that is not empty
          ((1, 2), 0)       ¦ text.join    ¦ needs a list and then a string or a character
          """)
  void aFailureSaysWhyAtTheUsersCall(String argument, String function, String cause) {
    for (Language language : EVERY_WAY) {
      Evaluations.Result result =
          Evaluations.evaluate(language, PRELUDE, argument + ":" + function);

      assertThat(result.message()).contains(cause);
      assertThat(result.diagnostic().location().text()).isEqualTo(function);
      assertThat(result.diagnostic().location().source().name()).isEqualTo("expression");
    }
  }

  @Test
  void aFailureInTheUsersFunctionStaysThere() {
    for (String call : List.of("((1, 0), inverse):list.map", "((1, 0), inverse):list.filter")) {
      assertThat(Evaluations.evaluate(PIFAGOR, PRELUDE, call).diagnostic().location().text())
          .isEqualTo("(1, n):/");
    }
  }

  @Test
  void sortsAndSplitsAsJavaDoes() {
    Random random = new Random(19);
    for (int size = 1; size < 60; size++) {
      List<Number> numbers = new ArrayList<>();
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < size; i++) {
        int number = random.nextInt(9);
        numbers.add(random.nextBoolean() ? (Number) number : (Number) (double) number);
        text.append(random.nextBoolean() ? 'a' : 'b');
      }
      String separator = List.of("a", "ab", "aa", "aba").get(size % 4);
      Stream<Number> sorted = numbers.stream().sorted(Comparator.comparing(Number::doubleValue));
      Stream<String> pieces =
          Stream.of(text.toString().split(Pattern.quote(separator), -1))
              .map(piece -> piece.isEmpty() ? "(.)" : '"' + piece + '"');

      assertThat(value(PIFAGOR, list(numbers.stream()) + ":list.sort")).isEqualTo(list(sorted));
      assertThat(value(PIFAGOR, "(\"%s\", \"%s\"):text.split".formatted(text, separator)))
          .isEqualTo(list(pieces));
    }
  }

  @Test
  void longListsNeedNoDeepRecursion() {
    String program =
        """
        all << funcdef n {
          up << (1, n):..;
          words << ((up, " "):text.join, " "):text.split;
          ((up:list.reverse:list.sort, (words, text.number):list.map):list.equal,
            (up, odd):list.filter:|, (up, 0, math.max):list.fold, (1, n):dup:list.sum) >> return
        }
        """;
    assertThat(
            Evaluations.evaluate(
                    PIFAGOR, PRELUDE + program, "20000:all", host -> host.withThreads(3))
                .value())
        .isEqualTo("(true, 10000, 20000, 20000)");
    assertThat(Evaluations.evaluate(READY, PRELUDE + program, "300:all").value())
        .isEqualTo("(true, 150, 300, 300)");
  }

  @Test
  void aProgramsOwnNamesWinAndLeaveTheLibraryAlone() {
    String program =
        """
        list.map << funcdef { 1 >> return }
        math.abs[1] << funcdef { 2 >> return }
        math.abs[2] << funcdef { 3 >> return }
        math.pi << 4;
        reduce << 5;
        native.check << 6;
        """;
    for (Language language : EVERY_WAY) {
      assertThat(
              Evaluations.evaluate(
                      language,
                      program,
                      "(.:list.map, .:math.abs, math.pi, ((0, 7), bool):list.filter, (4, 5):list.sum)")
                  .value())
          .isEqualTo("(1, 2, 3, 4, (7), 9)");
    }
  }

  @Test
  void linesAreReadInTextOrder() {
    String program =
        """
        skipped << .:io.line;
        slow << funcdef n { ((1, 20000):.., 0, math.max):list.fold; n:io.line >> return }
        """;
    for (Language language : List.of(PIFAGOR, new Pifagor(0))) {
      CapturedWorld world = CapturedWorld.sealed(100, "0\nодин\r\n\n3\n4");
      Evaluations.Result result =
          Evaluations.evaluate(
              language,
              program,
              "[((1, 3):.., slow):list.map, .:io.line, .:io.line]",
              host -> new Host(world, host.limits(), host.cancellation(), 4));

      assertThat(result.value()).isEqualTo("[(\"один\", (.), \"3\"), \"4\", .]");
    }
  }

  @Test
  void underAScheduleALineIsReadWhenItsArgumentIsReady() {
    CapturedWorld world = CapturedWorld.sealed(100, "a\nb\nc\nd\n");
    Evaluations.Result result =
        Evaluations.evaluate(
            READY,
            "skipped << .:io.line;",
            "((1, 2):+:io.line, .:io.line, .:io.line)",
            host -> Host.of(world, host.limits()));

    assertThat(result.value()).isEqualTo("(\"d\", \"b\", \"c\")");
  }

  @Test
  void readingStopsAnEvaluationThatNobodyAskedFor() {
    for (Language language : EVERY_WAY) {
      Evaluations.Result result =
          Evaluations.evaluate(
              language, "", ".:io.line", host -> Host.of(CapturedWorld.unasked(9), host.limits()));

      assertThat(result.status()).isEqualTo(Outcome.Status.EFFECT_REFUSED);
    }
  }

  @Test
  void aProbeHearsOnlyOfTheProgramsOwnCalls() {
    String program = PRELUDE + "odds << funcdef xs { (xs:list.sort, odd):list.filter >> return }";
    for (Language language : List.of(PIFAGOR, READY)) {
      for (Interest interest : Interest.values()) {
        if (interest == Interest.NONE) {
          continue;
        }
        List<String> calls = new ArrayList<>();
        Evaluations.Result result =
            Evaluations.watched(
                language,
                program,
                "(3, 2, 1):odds",
                frame -> {
                  if (frame.isCall()) {
                    calls.add(frame.name() + " in " + frame.parent());
                  }
                  return interest;
                });

        assertThat(result.value()).isEqualTo("(1, 3)");
        assertThat(calls).containsExactly("odds in 0", "odd in 1", "odd in 1", "odd in 1");
      }
    }
  }

  private static String value(Language language, String expression) {
    return Evaluations.evaluate(language, "", expression).value();
  }

  private static String list(Stream<?> elements) {
    return elements.map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
  }
}
