package tetra.server.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.profile.Profile;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.model.capability.DataflowProgram;
import tetra.parser.text.Location;

/**
 * A metered evaluation with no effects.
 *
 * @param values by the place of their expressions, in the calls that were watched
 * @param ticks of those calls; null under a schedule that has none
 */
public record Measurement(
    Outcome outcome, Profile profile, Map<Location, String> values, @Nullable TickRecorder ticks) {
  /** Evaluates in a session of its own, and blocks until the end. */
  public record Setting(
      Language language, Program program, Limits limits, Cancellation cancellation) {
    /** Empty unless the language is a dataflow one. */
    public Optional<Measurement> evaluate(Snippet expression, Map<Location, Long> watched) {
      return measure(
          expression.blockingErrors(),
          watched,
          (session, host) -> session.evaluate(expression, host));
    }

    Optional<Measurement> call(Snippet function, Snippet argument, Map<Location, Long> watched) {
      List<Diagnostic> blockers = new ArrayList<>(argument.blockingErrors());
      blockers.addAll(function.blockingErrors());
      return measure(blockers, watched, (session, host) -> session.run(function, argument, host));
    }

    private Optional<Measurement> measure(
        List<Diagnostic> blockers,
        Map<Location, Long> watched,
        BiFunction<Session, Host, Outcome> work) {
      if (!program.has(DataflowProgram.class)) {
        return Optional.empty();
      }
      GraphValues probe = new GraphValues(watched);
      Host host = new Host(CapturedWorld.unasked(0), limits, cancellation, 1);
      return Optional.of(
          probe.measurement(
              blockers.isEmpty()
                  ? work.apply(language.watch(program, probe), host)
                  : Outcome.rejected(blockers)));
    }
  }

  /** Whether any of the watched calls was made. */
  boolean hasCall() {
    return !values.isEmpty() || ticks != null;
  }

  /** Whether it ran to its end, so that the profile holds. */
  public boolean isComplete() {
    return outcome.status() == Outcome.Status.OK;
  }
}
