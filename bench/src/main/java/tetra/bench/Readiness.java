package tetra.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import tetra.evaluator.Language;
import tetra.evaluator.Schedules;
import tetra.evaluator.Session;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.profile.TickCounter;
import tetra.evaluator.result.Outcome;
import tetra.parser.model.Program;
import tetra.parser.model.Schedule;
import tetra.parser.model.Snippet;
import tetra.parser.text.Source;
import tetra.server.project.Languages;

/** Measures the machine of the schedule {@code ready}: its speed, its growth and its memory. */
final class Readiness {
  private static final int WAITING = 1_000_000;

  /** The larger size needs about ten times the work. */
  private record Case(String language, String file, int smallerSize, int size, String result) {
    Path path() {
      return Path.of("bench", language, file);
    }
  }

  private static final List<Case> TIMED =
      List.of(
          new Case("pifagor", "fib.pfg", 22, 27, "196418"),
          new Case("smile", "fib.smile", 23, 28, "317811"),
          new Case("smile", "stream.smile", 50_000, 500_000, "446198416"),
          new Case("smile", "deep.smile", 30_000, 300_000, "1"));

  private Readiness() {}

  static void measure(List<String> languages) throws IOException, InterruptedException {
    Table speed =
        new Table(
            "Program",
            "Operations",
            "Time, s",
            "Millions a second",
            "Work grows",
            "Time grows",
            "Without the collector");
    for (Case timed : TIMED) {
      if (languages.contains(timed.language)) {
        time(timed, speed);
      }
    }
    Table memory = new Table("Program", "Waiting operations", "Runs in a 512 MB heap");
    for (String name : List.of("pifagor/waiting.pfg", "smile/waiting.smile")) {
      if (languages.stream().anyMatch(name::startsWith)) {
        memory.row(name, WAITING, fitsHeap(Path.of("bench", name)) ? "yes" : "no");
      }
    }
  }

  private static void time(Case timed, Table table) throws IOException {
    Language language =
        Languages.all()
            .byId(timed.language)
            .flatMap(found -> found.capability(Schedules.class))
            .orElseThrow()
            .under(Schedule.READY);
    Source source = Source.withoutFile(timed.file, Files.readString(timed.path()));
    Program program = language.frontend().linkAlone(source);
    TickCounter small = new TickCounter();
    TickCounter full = new TickCounter();
    evaluate(language.watch(program, small), program, timed.smallerSize);
    String result = evaluate(language.watch(program, full), program, timed.size);
    if (!result.equals(timed.result)) {
      throw new IllegalStateException(timed + " gave " + result);
    }
    Session session = language.load(program);
    Cost.Pair costs =
        Cost.inTurns(
            () -> evaluate(session, program, timed.smallerSize),
            () -> evaluate(session, program, timed.size));
    double seconds = costs.large().millis() / 1000;
    table.row(
        timed.language + " " + timed.file + " " + timed.size,
        full.work(),
        seconds,
        full.work() / seconds / 1e6,
        Table.factor((double) full.work() / small.work()),
        Table.factor(costs.growth()),
        Table.factor(costs.growthWithoutCollector()));
  }

  private static String evaluate(Session session, Program program, int size) {
    Snippet call = program.snippet(Source.withoutFile("call", size + ":bench").whole(), null);
    Outcome outcome = session.evaluate(call, Host.of(new CapturedWorld(0), Limits.NONE));
    return Objects.requireNonNull(outcome.value(), outcome::toString).excerpt(80).text();
  }

  private static boolean fitsHeap(Path file) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Processes.TETRA, "run", file.toString(), "--call", "bench", "--arg", "" + WAITING)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("TETRA_JAVA_OPTS", "-Xmx512m");
    return builder.start().waitFor() == 0;
  }
}
