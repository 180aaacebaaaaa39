package tetra.server.cli.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import tetra.evaluator.Schedules;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.replay.ExplainedSession;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Example;
import tetra.parser.model.Schedule;
import tetra.parser.model.Snippet;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.program.LoadedProgram;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.reply.StatedResult;

/** {@code tetra test}. */
public final class TestCommand implements Command {
  /** What people write in place of an example's arrow. */
  private static final String WRONG_ARROW = "\\s(=+>?|-+>)\\s|[→⟶⟹⇨]";

  @Override
  public List<Option> options() {
    return List.of(Option.SCHEDULE, Option.THREADS, Option.TIMEOUT, Option.ENCODING);
  }

  @Override
  public String operand() {
    return "PATH";
  }

  @Override
  public int execute(Arguments arguments, Languages languages, Terminal terminal)
      throws UsageException {
    Host host =
        Host.of(new CapturedWorld(0), arguments.limitsOfEach()).withThreads(arguments.threads());
    Set<Diagnostic> reported = new HashSet<>();
    Consumer<List<Diagnostic>> report =
        diagnostics -> diagnostics.stream().filter(reported::add).forEach(terminal::report);
    SkippedPaths.report(arguments.operands(), languages, terminal);
    int passed = 0;
    int failed = 0;
    for (LoadedProgram loaded : programs(arguments, languages, terminal)) {
      report.accept(loaded.readingProblems());
      report.accept(loaded.errors());
      report.accept(
          loaded.problems().stream()
              .filter(problem -> problem.code().equals("schedule.comment"))
              .toList());
      for (Source source : loaded.named()) {
        for (Example example : loaded.program().model(source).examples()) {
          Span stated = example.expected();
          if (stated != null) {
            List<Diagnostic> problems =
                testOrder(loaded, source.at(example.expression()), source.at(stated), host);
            report.accept(problems);
            passed += problems.isEmpty() ? 1 : 0;
            failed += problems.isEmpty() ? 0 : 1;
          } else if (example.inComment()) {
            List<Diagnostic> problems = unstated(loaded, source.at(example.expression()));
            report.accept(problems);
            failed += problems.stream().anyMatch(Diagnostic::isError) ? 1 : 0;
          }
        }
      }
    }
    terminal.result(
        passed + failed == 0
            ? Message.of("cli.summary.no-examples")
            : Message.of("cli.summary.test", passed, failed));
    return failed > 0 || reported.stream().anyMatch(Diagnostic::isError)
        ? ExitStatus.FAILURE
        : ExitStatus.SUCCESS;
  }

  /** A folder may mix languages. Those that have no schedules then run as they always do. */
  private static List<LoadedProgram> programs(
      Arguments arguments, Languages languages, Terminal terminal) throws UsageException {
    Schedule schedule = arguments.schedule();
    List<LoadedProgram> found = arguments.loader(languages).each(arguments.operands());
    boolean mixed = found.stream().anyMatch(loaded -> loaded.language().has(Schedules.class));
    List<LoadedProgram> programs = new ArrayList<>();
    Set<String> unscheduled = new LinkedHashSet<>();
    for (LoadedProgram loaded : found) {
      boolean exempt = mixed && !loaded.language().has(Schedules.class);
      programs.add(exempt ? loaded : loaded.under(schedule));
      if (exempt && schedule != null && !schedule.isText()) {
        unscheduled.add(loaded.language().frontend().title());
      }
    }
    unscheduled.forEach(title -> terminal.say(Message.of("cli.unscheduled", title)));
    return programs;
  }

  /** Like {@link #test}, but says so if random durations are all that makes the example fail. */
  private static List<Diagnostic> testOrder(
      LoadedProgram loaded, Location expression, Location stated, Host host) throws UsageException {
    List<Diagnostic> problems = test(loaded, expression, stated, host);
    Schedule schedule =
        loaded
            .language()
            .capability(Schedules.class)
            .map(schedules -> schedules.scheduleOf(loaded.program()))
            .orElse(Schedule.TEXT);
    if (problems.isEmpty() || schedule.kind() != Schedule.Kind.RANDOM) {
      return problems;
    }
    for (Schedule regular : List.of(Schedule.READY, Schedule.TEXT)) {
      if (test(loaded.under(regular), expression, stated, host).isEmpty()) {
        Message note = Message.of("cli.example-order", regular.name(), schedule.name());
        return problems.stream().map(problem -> problem.withRelated(expression, note)).toList();
      }
    }
    return problems;
  }

  /** An example that cannot be read is not passed over in silence. It may be meant as a test. */
  private static List<Diagnostic> unstated(LoadedProgram loaded, Location expression) {
    Snippet snippet = loaded.program().snippet(expression, expression.source());
    if (snippet.diagnostics().stream().noneMatch(Diagnostic::isError)) {
      return List.of();
    }
    return List.of(
        Pattern.compile(WRONG_ARROW).matcher(expression.text()).find()
            ? Diagnostic.error(Diagnostic.Kind.SYNTAX, expression, Message.of("cli.example-arrow"))
            : Diagnostic.warning(
                Diagnostic.Kind.SYNTAX, expression, Message.of("cli.example-unread")));
  }

  /** Why the example fails; nothing if it passes. Each has a session of its own. */
  private static List<Diagnostic> test(
      LoadedProgram loaded, Location expression, Location stated, Host host) {
    Snippet snippet = loaded.program().snippet(expression, expression.source());
    List<Diagnostic> problems = new ArrayList<>(snippet.blockingErrors());
    if (!problems.isEmpty()) {
      if (snippet.diagnostics().stream().noneMatch(Diagnostic::isError)) {
        problems.add(
            Diagnostic.error(
                Diagnostic.Kind.RUNTIME, expression, Message.of("cli.example-blocked")));
      }
      return problems;
    }
    Outcome outcome =
        new ExplainedSession(loaded.language(), loaded.program()).evaluate(snippet, host);
    Value value = outcome.value();
    if (value != null) {
      if (StatedResult.matches(stated.text(), value)) {
        return List.of();
      }
      Diagnostic mismatch = StatedResult.mismatch(stated, value);
      for (Diagnostic origin : outcome.diagnostics()) {
        mismatch = mismatch.withRelated(origin.location(), origin.message());
        for (Diagnostic.Related note : origin.related()) {
          mismatch = mismatch.withRelated(note.location(), note.message());
        }
      }
      return List.of(mismatch);
    }
    for (Diagnostic reason : outcome.diagnostics()) {
      problems.add(
          reason.location().equals(expression)
              ? reason
              : reason.withRelated(expression, Message.of("cli.example-stopped")));
    }
    return problems.isEmpty()
        ? List.of(
            Diagnostic.error(
                Diagnostic.Kind.RUNTIME, expression, Message.of("cli.example-valueless")))
        : problems;
  }
}
