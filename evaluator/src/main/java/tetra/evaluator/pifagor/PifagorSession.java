package tetra.evaluator.pifagor;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.host.Host;
import tetra.evaluator.host.Supervisor;
import tetra.evaluator.jvm.Threshold;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.parallel.Pool;
import tetra.evaluator.pifagor.interpret.Application;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.evaluator.pifagor.interpret.Calls;
import tetra.evaluator.pifagor.interpret.CompiledCode;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.interpret.MeteredRun;
import tetra.evaluator.pifagor.interpret.WatchedRun;
import tetra.evaluator.pifagor.lower.Linker;
import tetra.evaluator.pifagor.lower.StepFinder;
import tetra.evaluator.pifagor.ready.ReadyProgram;
import tetra.evaluator.pifagor.ready.ReadyRun;
import tetra.evaluator.pifagor.value.Failure;
import tetra.evaluator.pifagor.value.FailureSearch;
import tetra.evaluator.pifagor.value.PrintedValue;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.schedule.Scheduler;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Schedule;
import tetra.parser.model.Snippet;
import tetra.parser.model.Symbol;
import tetra.parser.pifagor.PifagorProgram;
import tetra.parser.pifagor.resolve.Global;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A Pifagor program with the constants that have been computed so far. */
final class PifagorSession implements WatchedSession, WatchedRun.TopLevel {
  private static final int EXCERPT_LENGTH = 80;

  private final PifagorProgram program;
  private final Schedule schedule;
  private final Linker linker;
  private final Threshold threshold;
  private final @Nullable Probe probe;
  private final @Nullable MeteredRun metering;
  private @Nullable ReadyProgram ready;

  PifagorSession(
      PifagorProgram program,
      Schedule schedule,
      CompiledCode.Factory compiler,
      @Nullable Probe probe,
      @Nullable MeteredRun metering) {
    this.program = program;
    this.schedule = schedule;
    this.linker = new Linker(compiler, probe != null);
    this.threshold = compiler.threshold();
    this.probe = probe;
    this.metering = metering;
  }

  @Override
  public Outcome evaluate(Snippet expression, Host host) {
    return execute(host, expression, null, false);
  }

  @Override
  public Outcome run(@Nullable Snippet function, @Nullable Snippet argument, Host host) {
    if (function != null) {
      return execute(host, function, argument, true);
    }
    Optional<Symbol> main = program.entryPoint();
    if (main.isEmpty()) {
      Location start = program.sources().get(0).at(Span.at(0));
      return Outcome.nothingToCall(start, Message.of("pifagor-run.no-entry"));
    }
    Location name = main.get().definitions().get(0).location();
    return execute(host, program.snippet(name, name.source()), argument, true);
  }

  @Override
  public Outcome evaluate(Location text, Source within, Map<String, Object> locals, Host host) {
    Snippet snippet = program.snippet(text, within, locals);
    List<Diagnostic> errors = snippet.blockingErrors();
    return errors.isEmpty()
        ? inTextOrder(host, Reporter.silent(), snippet, null, false)
        : Outcome.rejected(errors);
  }

  @Override
  public List<Span> steps(Source source) {
    return program.globalsOf(source).stream()
        .flatMap(global -> StepFinder.in(global).stream())
        .map(Expr::span)
        .toList();
  }

  @Override
  public List<Binding> constants() {
    List<Binding> computed = new ArrayList<>();
    for (Global constant : program.constants()) {
      Object value = linker.valueIfComputed(constant);
      if (value != null) {
        computed.add(new Binding(constant.name(), PrintedValue.of(value)));
      }
    }
    return computed;
  }

  private Outcome execute(Host host, Snippet first, @Nullable Snippet argument, boolean isRun) {
    Reporter reporter = Reporter.of(probe);
    return schedule.isText()
        ? inTextOrder(host, reporter, first, argument, isRun)
        : byReadiness(host, reporter, first, argument, isRun);
  }

  private Outcome byReadiness(
      Host host,
      @Nullable Reporter reporter,
      Snippet first,
      @Nullable Snippet argument,
      boolean isRun) {
    ReadyProgram translated = ready != null ? ready : new ReadyProgram(program, probe != null);
    ready = translated;
    CallSite start = new CallSite(first.location(), false);
    Outcome outcome =
        Supervisor.supervise(
            host,
            first.location(),
            budget -> {
              try (Pool pool = new Pool(budget, 1, owner -> new Machine(owner, host, start))) {
                return new ReadyRun(translated, schedule, (Machine) pool.enlist(), reporter, this)
                    .execute(first, argument, isRun, result -> outcome(result, isRun));
              }
            });
    return Reporter.ended(reporter, Scheduler.explained(outcome));
  }

  private Outcome inTextOrder(
      Host host,
      @Nullable Reporter reporter,
      Snippet first,
      @Nullable Snippet argument,
      boolean isRun) {
    int threads = reporter == null ? host.threads() : 1;
    CallSite start = new CallSite(first.location(), false);
    Outcome outcome =
        Supervisor.supervise(
            host,
            first.location(),
            budget -> {
              List<Linker.Lowered> roots = new ArrayList<>();
              Set<Global> constants = new LinkedHashSet<>(program.constantsFor(first));
              roots.add(linker.lower((ResolvedExpression) first, budget));
              if (argument != null) {
                roots.add(linker.lower((ResolvedExpression) argument, budget));
                constants.addAll(program.constantsFor(argument));
              }
              List<Global> due = constantsToCompute(constants, roots, budget);
              linker.setGates(threads > 1);
              try (Pool pool =
                  new Pool(budget, threads, threshold, owner -> new Machine(owner, host, start))) {
                Machine machine = (Machine) pool.enlist();
                machine.watching = reporter == null ? null : new WatchedRun(reporter, this);
                machine.metering = metering;
                for (Global constant : due) {
                  linker.constant(constant).set(compute(machine, linker.lowered(constant)));
                }
                Object result = compute(machine, roots.get(0));
                if (isRun) {
                  Object input = argument == null ? Signal.PLAIN : compute(machine, roots.get(1));
                  result = Application.apply(machine, 0, input, result, start);
                  result = Calls.openAll(result, machine, 0);
                }
                return outcome(result, isRun);
              }
            });
    return Reporter.ended(reporter, outcome);
  }

  private static Object compute(Machine machine, Linker.Lowered expression) {
    return Calls.call(machine, 0, expression.closure(), Signal.PLAIN);
  }

  /** A constant that is not needed and prints nothing is work that may be skipped. */
  private List<Global> constantsToCompute(
      Set<Global> constants, List<Linker.Lowered> roots, Budget budget) {
    linker.know(constants);
    Set<Global> wanted = linker.link(roots, budget).globals();
    List<Global> waiting = new ArrayList<>();
    for (Global constant : constants) {
      if (!constant.isBlocked() && linker.constant(constant).valueIfComputed() == null) {
        waiting.add(constant);
        if (!wanted.contains(constant)) {
          Linker.Reach reach = linker.link(List.of(linker.lowered(constant)), budget);
          if (reach.prints()) {
            wanted.add(constant);
            wanted.addAll(reach.globals());
          }
        }
      }
    }
    waiting.retainAll(wanted);
    return waiting;
  }

  /** Only a run whose whole result is a failure has failed. */
  private static Outcome outcome(Object result, boolean isRun) {
    Failure origin = FailureSearch.originIn(result);
    if (origin == null) {
      return Outcome.of(PrintedValue.of(result));
    }
    boolean whole = result instanceof Failure;
    Message message =
        Message.of(
            whole ? "pifagor-run.failure" : "pifagor-run.failure-inside",
            origin.words(),
            PrintedValue.of(origin).excerpt(EXCERPT_LENGTH).marked());
    Diagnostic.Kind kind = Diagnostic.Kind.RUNTIME;
    Diagnostic where =
        !isRun
            ? Diagnostic.hint(kind, origin.place(), message)
            : whole
                ? Diagnostic.error(kind, origin.place(), message)
                : Diagnostic.warning(kind, origin.place(), message);
    return new Outcome(
        Outcome.Status.OK, PrintedValue.of(result), List.of(where), where.isError() ? 1 : 0);
  }
}
