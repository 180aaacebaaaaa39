package tetra.evaluator.smile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.host.Host;
import tetra.evaluator.host.Supervisor;
import tetra.evaluator.parallel.Pool;
import tetra.evaluator.probe.Clock;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.schedule.Scheduler;
import tetra.evaluator.smile.builtin.DeepOpener;
import tetra.evaluator.smile.compile.BytecodeCompiler;
import tetra.evaluator.smile.interpret.FunctionValue;
import tetra.evaluator.smile.interpret.Interpreter;
import tetra.evaluator.smile.interpret.LoadedProgram;
import tetra.evaluator.smile.interpret.Machine;
import tetra.evaluator.smile.interpret.Metering;
import tetra.evaluator.smile.interpret.WatchedInterpreter;
import tetra.evaluator.smile.ready.PrintingStatements;
import tetra.evaluator.smile.ready.ReadyRun;
import tetra.evaluator.smile.value.PrintedValue;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Schedule;
import tetra.parser.model.Snippet;
import tetra.parser.model.Symbol;
import tetra.parser.smile.SmileProgram;
import tetra.parser.smile.check.CheckedExpression;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A Smile program with the constants that have been computed so far. */
final class SmileSession implements WatchedSession {
  private final SmileProgram program;
  private final Schedule schedule;
  private final CheckedFile file;
  private final LoadedProgram linker;
  private final @Nullable Probe probe;
  private final @Nullable Metering metering;
  private final FileAnalyses analyses;

  SmileSession(
      SmileProgram program,
      FileAnalyses analyses,
      Schedule schedule,
      long runsBeforeCompiling,
      @Nullable Probe probe) {
    Clock clock = probe == null ? null : probe.clock();
    this.probe = probe;
    this.metering = clock == null ? null : new Metering(clock);
    this.program = program;
    this.analyses = analyses;
    this.schedule = schedule;
    file = program.checked();
    linker =
        new LoadedProgram(
            analyses.routines,
            analyses.delays::get,
            clock == null ? runsBeforeCompiling : Long.MAX_VALUE,
            owner -> new BytecodeCompiler(owner),
            probe == null ? null : this::evaluateInFrame);
  }

  @Override
  public Outcome evaluate(Snippet expression, Host host) {
    return execute(List.of((CheckedExpression) expression), host);
  }

  @Override
  public Outcome run(@Nullable Snippet function, @Nullable Snippet argument, Host host) {
    Optional<Symbol> main = function == null ? program.entryPoint() : Optional.empty();
    Snippet callee =
        main.isPresent()
            ? program.snippet(main.get().definitions().get(0).location(), null)
            : function;
    if (callee == null) {
      Location start = program.sources().get(0).at(Span.at(0));
      return Outcome.nothingToCall(start, Message.of("smile-run.no-entry"));
    }
    CheckedExpression call =
        file.application((CheckedExpression) callee, (CheckedExpression) argument);
    return execute(
        argument == null
            ? List.of(call, (CheckedExpression) callee)
            : List.of(call, (CheckedExpression) callee, (CheckedExpression) argument),
        host);
  }

  @Override
  public List<Span> steps(Source source) {
    List<Span> steps = new ArrayList<>();
    for (Routine routine : analyses.routines) {
      WatchedInterpreter.addSteps(routine, steps);
    }
    return steps;
  }

  private Outcome evaluateInFrame(
      Location text, List<Variable> visible, Object[] slots, Host host) {
    CheckedExpression expression = file.expression(text, visible);
    Object[] captured =
        Objects.requireNonNull(expression.routine().body()).captures().stream()
            .map(capture -> slots[capture.outer().slot()])
            .toArray();
    return inTextOrder(List.of(expression), captured, host, Reporter.silent());
  }

  /** Evaluates the first expression, of which any others are parts. */
  private Outcome execute(List<CheckedExpression> expressions, Host host) {
    Reporter reporter = Reporter.of(probe);
    return schedule.isText()
        ? advised(inTextOrder(expressions, FunctionValue.NO_CAPTURES, host, reporter))
        : byReadiness(expressions, host, reporter);
  }

  private Outcome advised(Outcome outcome) {
    return outcome.status() == Outcome.Status.FAILED
        ? Outcome.stopped(
            outcome.status(), program.withScheduleAdvice(outcome.diagnostics().get(0)))
        : outcome;
  }

  private Outcome byReadiness(
      List<CheckedExpression> expressions, Host host, @Nullable Reporter reporter) {
    CheckedExpression root = expressions.get(0);
    List<Diagnostic> blockers = root.blockingErrors();
    if (!blockers.isEmpty()) {
      return Outcome.rejected(blockers);
    }
    Outcome outcome =
        Supervisor.supervise(
            host,
            root.location(),
            budget -> {
              PrintingStatements inFile = analyses.printing.get();
              List<PrintingStatements> texts =
                  expressions.stream()
                      .map(part -> new PrintingStatements(part.syntax(), inFile))
                      .toList();
              try (Pool pool =
                  new Pool(
                      budget,
                      1,
                      owner ->
                          new ReadyRun(
                              owner, host, schedule, texts, reporter, this::evaluateInFrame))) {
                return ((ReadyRun) pool.enlist()).execute(root.routine());
              }
            });
    return Reporter.ended(reporter, Scheduler.explained(outcome));
  }

  private Outcome inTextOrder(
      List<CheckedExpression> expressions,
      Object[] captured,
      Host host,
      @Nullable Reporter reporter) {
    CheckedExpression root = expressions.get(0);
    List<Diagnostic> blockers = root.blockingErrors();
    if (!blockers.isEmpty()) {
      return Outcome.rejected(blockers);
    }
    List<Routine> routines = new ArrayList<>();
    for (CheckedExpression expression : expressions) {
      routines.add(expression.routine());
    }
    Outcome outcome =
        Supervisor.supervise(
            host,
            root.location(),
            budget -> {
              linker.prepare(routines);
              try (Pool pool =
                  new Pool(
                      budget,
                      reporter == null ? host.threads() : 1,
                      owner -> new Machine(owner, linker, host))) {
                Machine machine = (Machine) pool.enlist();
                machine.reporter = reporter;
                machine.metering = metering;
                Object result =
                    Interpreter.call(
                        machine, 0, linker.unit(root.routine()), captured, Signal.VALUE);
                return Outcome.of(
                    PrintedValue.of(new DeepOpener(machine, root.location()).openAll(result, 0)));
              } catch (StackOverflowError e) {
                throw RuntimeErrors.of(root.location(), "error.stack");
              }
            });
    return Reporter.ended(reporter, outcome);
  }
}
