package tetra.evaluator.replay;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.Resumable;
import tetra.evaluator.Session;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;

/**
 * A session whose errors and failures list the waiting calls with their arguments. It runs at full
 * speed and keeps nothing of its calls. When an evaluation goes wrong, it is repeated under a
 * probe, with its effects taken from an {@link EffectLog}.
 */
public final class ExplainedSession implements Session {
  private static final Limits REPEAT_LIMITS = new Limits(Duration.ofSeconds(5), 512L << 20);

  /** A run that took longer than this would not end in time when it is watched. */
  private static final long MAX_NANOS = 2_000_000_000L;

  /** A watched call is slow, and the user is waiting for the report. */
  private static final long MAX_CALLS = 1_000_000;

  /** Every run keeps its input, so this is small enough to cost no time that shows. */
  private static final int MAX_INPUT_MEGABYTES = 1;

  private final Language language;
  private final Program program;
  private final Session session;
  private History history;

  /** What a session has done, if its evaluations depend on the earlier ones. */
  private static final class History {
    final Program first;
    final EffectLog log = new EffectLog(MAX_INPUT_MEGABYTES);
    final Pass pass = log.pass();
    final List<Entry> entries = new ArrayList<>();
    long nanos;

    History(Program first) {
      this.first = first;
    }
  }

  private record Entry(Program program, BiFunction<Session, Host, Outcome> evaluation) {}

  public ExplainedSession(Language language, Program program) {
    this(language, program, language.load(program), new History(program));
  }

  private ExplainedSession(Language language, Program program, Session session, History history) {
    this.language = language;
    this.program = program;
    this.session = session;
    this.history = history;
  }

  /**
   * Adds the notes to the error of an expression that has no effects, if it makes few enough calls.
   */
  public static Diagnostic explain(
      Language language,
      Program program,
      Snippet expression,
      Diagnostic error,
      Host host,
      long maxCalls) {
    ErrorProbe probe = new ErrorProbe(language, error, maxCalls);
    return probe.explained(language.watch(program, probe).evaluate(expression, host)).orElse(error);
  }

  /** Goes on with another version of the program, keeping what a {@link Resumable} session can. */
  public ExplainedSession continuedIn(Program next) {
    Optional<Resumable> resumable = session.capability(Resumable.class);
    if (resumable.isEmpty()) {
      return new ExplainedSession(language, next);
    }
    return new ExplainedSession(language, next, resumable.get().continuedIn(next), history);
  }

  @Override
  public Outcome evaluate(Snippet expression, Host host) {
    return perform((target, given) -> target.evaluate(expression, given), host);
  }

  @Override
  public Outcome run(@Nullable Snippet function, @Nullable Snippet argument, Host host) {
    return perform((target, given) -> target.run(function, argument, given), host);
  }

  private Outcome perform(BiFunction<Session, Host, Outcome> evaluation, Host host) {
    if (!session.has(Resumable.class)) {
      history = new History(program);
    }
    history.entries.add(new Entry(program, evaluation));
    long start = System.nanoTime();
    Outcome outcome = evaluation.apply(session, history.pass.over(host));
    history.nanos += System.nanoTime() - start;
    Outcome.Status status = outcome.status();
    if (status == Outcome.Status.LIMIT || status == Outcome.Status.CANCELLED) {
      history.log.giveUp();
    }
    if (outcome.diagnostics().size() != 1
        || (status != Outcome.Status.OK && status != Outcome.Status.FAILED)) {
      return outcome;
    }
    Diagnostic explained = explain(outcome.diagnostics().get(0), host);
    return new Outcome(status, outcome.value(), List.of(explained), outcome.exitStatus());
  }

  private Diagnostic explain(Diagnostic error, Host host) {
    Diagnostic unexplained = error.withRelated(error.location(), Message.of("run.calls.unknown"));
    ErrorProbe probe = new ErrorProbe(language, error, MAX_CALLS);
    if (!history.log.isWhole() || (history.nanos > MAX_NANOS && !probe.isEndless)) {
      return unexplained;
    }
    Host sealed =
        history
            .log
            .sealedPass()
            .over(new Host(host.world(), REPEAT_LIMITS, host.cancellation(), 1));
    Program current = history.first;
    Session watched = language.watch(current, probe);
    Outcome outcome = null;
    for (Entry entry : history.entries) {
      if (entry.program() != current) {
        current = entry.program();
        watched = watched.capability(Resumable.class).orElseThrow().continuedIn(current);
      }
      probe.restart();
      outcome = entry.evaluation().apply(watched, sealed);
      if (outcome.status() == Outcome.Status.LIMIT) {
        return unexplained;
      }
    }
    Outcome last = Objects.requireNonNull(outcome);
    return probe
        .explained(last)
        .orElse(last.status() == Outcome.Status.CANCELLED ? unexplained : error);
  }
}
