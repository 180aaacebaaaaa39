package tetra.server.live;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Illustration;
import tetra.evaluator.Pictures;
import tetra.evaluator.Session;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.probe.Frame;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.replay.ExplainedSession;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Example;
import tetra.parser.model.Snippet;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.server.reply.Reply;
import tetra.server.reply.StatedResult;
import tetra.server.workspace.Analysis;

/** One expression evaluated against a file's program, with no effect but captured output. */
public record Evaluation(Outcome outcome, Excerpt printed) {
  private static final int OUTPUT_BYTES = 32 << 10;
  private static final int VALUE_LENGTH = 64 << 10;
  private static final int MAX_DIAGNOSTICS = 100;
  private static final int MAX_EXPLAINED_CALLS = 20_000;

  /**
   * Evaluates in a session of its own, and blocks until the end.
   *
   * @param text part of the file, or a source of its own
   */
  public static Evaluation of(
      Analysis file,
      Location text,
      Limits limits,
      Cancellation cancellation,
      @Nullable Probe probe) {
    return in(CapturedWorld.sealed(OUTPUT_BYTES, ""), file, text, limits, cancellation, probe);
  }

  /** The same, but it stops at any effect other than printing. */
  static Evaluation unasked(
      Analysis file,
      Location text,
      Limits limits,
      Cancellation cancellation,
      @Nullable Probe probe) {
    return in(CapturedWorld.unasked(OUTPUT_BYTES), file, text, limits, cancellation, probe);
  }

  /** The same with the local names of a call that is under way, and with its session. */
  static Evaluation inFrame(Frame frame, Location text, Limits limits, Cancellation cancellation) {
    CapturedWorld world = CapturedWorld.sealed(OUTPUT_BYTES, "");
    Outcome outcome = frame.evaluate(text, new Host(world, limits, cancellation, 1));
    return new Evaluation(outcome, world.printed());
  }

  private static Evaluation in(
      CapturedWorld world,
      Analysis file,
      Location text,
      Limits limits,
      Cancellation cancellation,
      @Nullable Probe probe) {
    Snippet snippet = file.program().snippet(text, file.source());
    List<Diagnostic> blockers = snippet.blockingErrors();
    Host host = new Host(world, limits, cancellation, 1);
    Outcome outcome =
        blockers.isEmpty()
            ? session(file, probe).evaluate(snippet, host)
            : Outcome.rejected(blockers.stream().limit(MAX_DIAGNOSTICS).toList());
    return new Evaluation(outcome, world.printed());
  }

  /**
   * Lists the waiting calls of an unasked evaluation that went wrong, if they are quick to find.
   */
  Evaluation explained(Analysis file, Location text, Limits limits, Cancellation cancellation) {
    Outcome.Status status = outcome.status();
    if (outcome.diagnostics().size() != 1
        || (status != Outcome.Status.OK && status != Outcome.Status.FAILED)) {
      return this;
    }
    Diagnostic error =
        ExplainedSession.explain(
            file.language(),
            file.program(),
            file.program().snippet(text, file.source()),
            outcome.diagnostics().get(0),
            new Host(CapturedWorld.unasked(0), limits, cancellation, 1),
            MAX_EXPLAINED_CALLS);
    return new Evaluation(
        new Outcome(status, outcome.value(), List.of(error), outcome.exitStatus()), printed);
  }

  private static Session session(Analysis file, @Nullable Probe probe) {
    return probe == null
        ? file.language().load(file.program())
        : file.language().watch(file.program(), probe);
  }

  public Reply reply() {
    return Reply.of(outcome, printed, VALUE_LENGTH);
  }

  /** Whether it gave a value, and the one that the example states, if any. */
  public boolean confirms(Example example, Source source) {
    Value value = outcome.value();
    Span expected = example.expected();
    return value != null
        && (expected == null || StatedResult.matches(source.text(expected), value));
  }

  public Optional<Illustration> picture() {
    return Optional.ofNullable(outcome.value())
        .flatMap(value -> value.capability(Pictures.Drawable.class))
        .flatMap(Pictures.Drawable::illustration);
  }
}
