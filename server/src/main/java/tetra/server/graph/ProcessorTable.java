package tetra.server.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.Schedules;
import tetra.evaluator.Session;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.profile.TickCounter;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.parser.model.Schedule;
import tetra.parser.model.Snippet;
import tetra.server.console.DiagnosticText;
import tetra.server.program.LoadedProgram;

/**
 * How long a run takes on several numbers of processors. Each is simulated anew and with its output
 * thrown away, since the order of arrival, and so the work, may depend on the number.
 */
public final class ProcessorTable {
  private final LoadedProgram loaded;
  private final Schedule schedule;
  private final Function<Session, Outcome> run;
  private final Map<Integer, Simulation> simulations = new HashMap<>();

  private record Simulation(long ticks, long work, Outcome outcome) {
    boolean ended() {
      return outcome.status() == Outcome.Status.OK;
    }
  }

  /** The language must have {@link Schedules}. Text order has no ticks, so `ready` stands in. */
  public ProcessorTable(
      LoadedProgram loaded, @Nullable String call, @Nullable String argument, Host host) {
    this.loaded = loaded;
    Schedule own = schedules().scheduleOf(loaded.program());
    schedule = own.isText() ? Schedule.READY : own;
    Snippet function = call == null ? null : loaded.snippet("<call>", call);
    Snippet given = argument == null ? null : loaded.snippet("<arg>", argument);
    run =
        session ->
            session.run(
                function,
                given,
                new Host(new CapturedWorld(0), host.limits(), host.cancellation(), 1));
  }

  private Schedules schedules() {
    return loaded.language().capability(Schedules.class).orElseThrow();
  }

  /** A row for each count, and a last one for unlimited processors. */
  public String text(List<Integer> counts, Catalogue catalogue) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of("processors", "ticks", "work", "speed-up", "efficiency")
            .map(column -> catalogue.text("graph.column." + column))
            .toList());
    StringBuilder notes = new StringBuilder();
    for (int count : Stream.concat(counts.stream(), Stream.of(Schedule.UNLIMITED)).toList()) {
      String name =
          count == Schedule.UNLIMITED
              ? catalogue.text("graph.processors.unlimited")
              : String.valueOf(count);
      Simulation simulation = on(count);
      if (simulation.ended()) {
        rows.add(row(name, count, simulation));
      } else {
        rows.add(List.of(name, "-", "-", "-", "-"));
        Message reason = simulation.outcome.diagnostics().get(0).message();
        notes.append(catalogue.text("graph.processors.stopped", name, reason)).append('\n');
      }
    }
    return catalogue.text("graph.processors", schedule.name())
        + "\n\n"
        + ProfileTable.aligned(rows)
        + DiagnosticText.harmless(notes.toString());
  }

  private List<String> row(String name, int count, Simulation simulation) {
    Simulation alone = on(1);
    double speedUp = (double) alone.ticks / simulation.ticks;
    return List.of(
        name,
        String.valueOf(simulation.ticks),
        String.valueOf(simulation.work),
        alone.ended() ? String.format(Locale.ROOT, "%.2f", speedUp) : "-",
        alone.ended() && count != Schedule.UNLIMITED
            ? String.format(Locale.ROOT, "%.0f%%", 100 * speedUp / count)
            : "-");
  }

  private Simulation on(int processors) {
    return simulations.computeIfAbsent(
        processors,
        count -> {
          TickCounter counter = new TickCounter();
          Language language = schedules().under(schedule.onProcessors(count));
          Outcome outcome = run.apply(language.watch(loaded.program(), counter));
          return new Simulation(counter.ticks(), counter.work(), outcome);
        });
  }
}
