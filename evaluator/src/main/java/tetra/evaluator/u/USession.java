package tetra.evaluator.u;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Resumable;
import tetra.evaluator.Session;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.host.Host;
import tetra.evaluator.host.Supervisor;
import tetra.evaluator.jvm.Threshold;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.evaluator.text.ProgramOutput;
import tetra.evaluator.u.builtin.BuiltinFunction;
import tetra.evaluator.u.interpret.Machine;
import tetra.evaluator.u.interpret.WatchedCall;
import tetra.evaluator.u.lower.PauseLocations;
import tetra.evaluator.u.lower.StatementRunner;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Effects;
import tetra.evaluator.u.value.PrintedValue;
import tetra.evaluator.u.value.Seq;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.UProgram;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.resolve.Global;
import tetra.parser.u.resolve.Step;
import tetra.parser.u.resolve.USnippet;
import tetra.parser.u.resolve.Variable;
import tetra.parser.u.tree.Statement;

/** A U program with the statements that have run so far. */
final class USession implements WatchedSession, Resumable, WatchedCall.TopLevel {
  /** For the first functions of a program; later ones wait longer. */
  private static final int CALLS_BEFORE_COMPILING = 5000;

  private final Threshold threshold = new Threshold(CALLS_BEFORE_COMPILING);
  private final UProgram program;
  private final @Nullable Probe probe;
  private final Effects.Memory memory;

  /** What each step that has run defines, in the order of the run. */
  private final Map<Step, Map<Variable, Object>> done = new LinkedHashMap<>();

  USession(UProgram program, @Nullable Probe probe) {
    this(program, probe, new Effects.Memory());
  }

  private USession(UProgram program, @Nullable Probe probe, Effects.Memory memory) {
    this.memory = memory;
    this.program = program;
    this.probe = probe;
  }

  /**
   * An example runs only what it needs. Other text comes after the program, which shows nothing.
   */
  @Override
  public Outcome evaluate(Snippet expression, Host host) {
    USnippet snippet = (USnippet) expression;
    return supervise(
        host,
        snippet.location(),
        probe,
        Map.of(),
        run -> {
          run.perform(
              snippet.isInProgram() ? snippet.step().dependencies() : program.steps(), false);
          return Outcome.of(new PrintedValue(run.statements.show(snippet.step())));
        });
  }

  /** With a function to call, the program's own expressions show nothing. */
  @Override
  public Outcome run(@Nullable Snippet function, @Nullable Snippet argument, Host host) {
    Location subject =
        function == null ? program.sources().get(0).at(Span.at(0)) : function.location();
    return supervise(
        host,
        subject,
        probe,
        Map.of(),
        run -> {
          run.perform(program.steps(), function == null);
          if (function == null) {
            return new Outcome(Outcome.Status.OK, null, List.of(), 0);
          }
          Object callee = run.statements.show(((USnippet) function).step());
          Object given =
              argument == null ? Seq.EMPTY : run.statements.show(((USnippet) argument).step());
          return Outcome.of(new PrintedValue(run.statements.apply(callee, given, subject)));
        });
  }

  @Override
  public Outcome evaluate(Location text, Step within, Map<String, Object> locals, Host host) {
    // A function cannot name itself or what follows it, but a user who has paused in it may.
    Map<String, Object> names = latestGlobals();
    for (Step step : program.steps().subList(0, Math.max(0, program.steps().indexOf(within)))) {
      step.globals().forEach(global -> names.remove(global.name()));
    }
    names.putAll(locals);
    USnippet snippet = program.snippet(text, within, names.keySet());
    if (!snippet.blockingErrors().isEmpty()) {
      return Outcome.rejected(snippet.blockingErrors());
    }
    return supervise(
        host,
        text,
        null,
        names,
        run -> {
          run.perform(snippet.step().dependencies(), false);
          return Outcome.of(new PrintedValue(run.statements.show(snippet.step())));
        });
  }

  /** The statements with which both versions start have run already, and keep their values. */
  @Override
  public Session continuedIn(Program next) {
    USession session = new USession((UProgram) next, probe, memory);
    Iterator<Step> earlier = program.steps().iterator();
    for (Step step : session.program.steps()) {
      Step twin = earlier.hasNext() ? earlier.next() : null;
      if (twin == null || !textOf(twin).equals(textOf(step))) {
        break;
      }
      Map<Variable, Object> values = done.get(twin);
      if (values != null) {
        Map<Variable, Object> kept = new HashMap<>();
        for (int i = 0; i < step.globals().size(); i++) {
          kept.put(step.globals().get(i), values.get(twin.globals().get(i)));
        }
        session.done.put(step, kept);
      }
    }
    return session;
  }

  private static String textOf(Step step) {
    return step.source().text(step.statement().span());
  }

  @Override
  public List<Span> steps(Source source) {
    return program.steps().stream()
        .filter(step -> step.source().equals(source))
        .flatMap(step -> PauseLocations.in(step.statement()).stream())
        .distinct()
        .toList();
  }

  @Override
  public List<Binding> constants() {
    return latestGlobals().entrySet().stream()
        .filter(global -> !(global.getValue() instanceof Callable))
        .map(global -> new Binding(global.getKey(), new PrintedValue(global.getValue())))
        .toList();
  }

  private Map<String, Object> latestGlobals() {
    Map<String, Object> latest = new LinkedHashMap<>();
    done.forEach(
        (step, values) ->
            step.globals().forEach(global -> latest.put(global.name(), values.get(global))));
    return latest;
  }

  private Outcome supervise(
      Host host,
      Location subject,
      @Nullable Probe watcher,
      Map<String, Object> locals,
      Function<Run, Outcome> work) {
    Reporter reporter = Reporter.of(watcher);
    Outcome outcome =
        Supervisor.supervise(
            host,
            subject,
            budget -> {
              try (Effects effects = new Effects(host.world(), budget, memory)) {
                return work.apply(
                    new Run(host, new Machine(budget, effects, reporter, this), locals));
              }
            });
    return Reporter.ended(reporter, outcome);
  }

  /** One evaluation. */
  private final class Run implements StatementRunner.Names {
    final StatementRunner statements;
    private final Host host;
    private final Budget budget;
    private final Map<String, Object> locals;

    Run(Host host, Machine machine, Map<String, Object> locals) {
      this.host = host;
      this.budget = machine.budget;
      this.locals = locals;
      this.statements = new StatementRunner(machine, this, threshold);
    }

    void perform(List<Step> steps, boolean shows) {
      for (Step step : steps) {
        try {
          budget.check();
          if (!step.isBlocked() && !done.containsKey(step)) {
            done.put(step, perform(step, shows));
          }
        } catch (Stop stop) {
          throw stop.orAt(step.source().at(step.statement().span()));
        }
      }
    }

    private Map<Variable, Object> perform(Step step, boolean shows) {
      if (step.statement() instanceof Statement.Show) {
        Object value = statements.show(step);
        if (shows) {
          ProgramOutput.printLine(host.world(), budget, new PrintedValue(value));
        }
      }
      return step.statement() instanceof Statement.Define ? statements.define(step) : Map.of();
    }

    @Override
    public @Nullable Object valueOf(String name, Step step) {
      if (step.isGiven(name)) {
        return locals.get(name);
      }
      Global global = step.global(name);
      if (global != null) {
        return Objects.requireNonNull(done.get(global.step())).get(global.variable());
      }
      Builtin builtin = Builtin.spelled(name);
      return builtin == null ? null : BuiltinFunction.of(builtin);
    }
  }
}
