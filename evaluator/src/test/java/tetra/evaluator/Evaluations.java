package tetra.evaluator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.probe.Interest;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.text.Source;

/** Evaluates text in any language, for tests. */
public final class Evaluations {
  private static final int MAX_TEXT = 1 << 20;

  private Evaluations() {}

  /** What an evaluation gave and printed. */
  public record Result(Outcome outcome, String output) {
    public String value() {
      assertThat(outcome.status()).as(this::message).isEqualTo(Outcome.Status.OK);
      return outcome.value().excerpt(MAX_TEXT).marked();
    }

    public Outcome.Status status() {
      return outcome.status();
    }

    public Diagnostic diagnostic() {
      return outcome.diagnostics().get(0);
    }

    public String message() {
      return outcome.diagnostics().isEmpty() ? "" : new Catalogue().text(diagnostic().message());
    }
  }

  public static Program link(Language language, String prelude) {
    return language.frontend().linkAlone(Source.withoutFile("prelude", prelude));
  }

  public static Snippet snippet(Program program, String expression) {
    return program.snippet(Source.withoutFile("expression", expression).whole(), null);
  }

  public static Result evaluate(Language language, String prelude, String expression) {
    return evaluate(language, prelude, expression, host -> host);
  }

  /** Has a generous time limit against hangs, unless the host is changed. */
  public static Result evaluate(
      Language language, String prelude, String expression, UnaryOperator<Host> setUp) {
    Program program = link(language, prelude);
    Snippet snippet = snippet(program, expression);
    if (!snippet.blockingErrors().isEmpty()) {
      return new Result(Outcome.rejected(snippet.blockingErrors()), "");
    }
    CapturedWorld world = new CapturedWorld(MAX_TEXT);
    Host host = setUp.apply(Host.of(world, Limits.ofTime(Duration.ofMinutes(2))));
    return new Result(language.load(program).evaluate(snippet, host), world.printed().text());
  }

  public static Result watched(Language language, String prelude, String expression, Probe probe) {
    Program program = link(language, prelude);
    Snippet snippet = snippet(program, expression);
    assertThat(snippet.blockingErrors()).isEmpty();
    CapturedWorld world = new CapturedWorld(MAX_TEXT);
    Host host = Host.of(world, Limits.ofTime(Duration.ofMinutes(2)));
    Outcome outcome = language.watch(program, probe).evaluate(snippet, host);
    return new Result(outcome, world.printed().text());
  }

  /** Wants something else of each call, so that all kinds of calls meet, and seldom drops one. */
  public static Probe changingInterest(int shift) {
    Interest[] all = Interest.values();
    return frame -> {
      long turn = frame.number() + shift;
      return turn % 17 == 0 ? Interest.NONE : all[1 + (int) (turn % (all.length - 1))];
    };
  }

  public static UnaryOperator<Host> within(Limits limits) {
    return host -> new Host(host.world(), limits, host.cancellation(), host.threads());
  }

  /** A test for each sample in the language's table of predefined things. */
  public static Stream<DynamicTest> samplesOf(Language language) {
    return language.frontend().predefined().stream()
        .flatMap(entry -> entry.samples().stream())
        .map(
            sample ->
                DynamicTest.dynamicTest(
                    sample.expression(),
                    () ->
                        assertThat(
                                evaluate(language, sample.prelude(), sample.expression()).value())
                            .as(sample.expression())
                            .isEqualTo(sample.value())));
  }
}
