package tetra.evaluator.pifagor.ready;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.pifagor.interpret.Application;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.interpret.WatchedRun;
import tetra.evaluator.pifagor.value.Arriving;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.Delayed;
import tetra.evaluator.pifagor.value.Failure;
import tetra.evaluator.pifagor.value.NamedValue;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.PrintedValue;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.pifagor.value.TypedValue;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Read;
import tetra.evaluator.schedule.ScheduledFrame;
import tetra.evaluator.schedule.Scheduler;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Then;
import tetra.evaluator.schedule.Watcher;
import tetra.parser.message.Message;
import tetra.parser.model.Schedule;
import tetra.parser.model.Snippet;
import tetra.parser.pifagor.resolve.Global;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** One evaluation. It computes the constants anew, since their time is a part of every run. */
public final class ReadyRun implements ScheduledFrame.Run {
  /** Bounds the search for what keeps a local name out of a debugger's expression. */
  private static final int MAX_SEARCHED_PARTS = 1_000_000;

  final Scheduler scheduler;
  final ListMaker lists;

  private final ReadyProgram program;
  private final Machine predefined;
  private final WatchedRun.TopLevel inTextOrder;
  private final Scope root = new Scope();
  private final Map<Global, Cell> constants = new LinkedHashMap<>();
  private int positions;

  /**
   * Runs nothing yet.
   *
   * @param predefined serves the predefined functions, and has the budget
   * @param inTextOrder evaluates a debugger's expressions
   */
  public ReadyRun(
      ReadyProgram program,
      Schedule schedule,
      Machine predefined,
      @Nullable Reporter reporter,
      WatchedRun.TopLevel inTextOrder) {
    this.program = program;
    this.predefined = predefined;
    this.inTextOrder = inTextOrder;
    scheduler = new Scheduler(schedule, predefined.budget, reporter, this);
    lists = new ListMaker(scheduler);
  }

  /** Evaluates the snippet; if it is a run, applies that to the argument and opens the result. */
  public Outcome execute(
      Snippet first, @Nullable Snippet argument, boolean isRun, Function<Object, Outcome> outcome) {
    startConstants(argument == null ? List.of(first) : List.of(first, argument));
    Object result = startTopLevel(program.unit((ResolvedExpression) first));
    if (isRun) {
      Object input =
          argument == null
              ? Signal.PLAIN
              : startTopLevel(program.unit((ResolvedExpression) argument));
      Applying.Site site = new Applying.Site(new CallSite(first.location(), false));
      Applying call = Applying.of(this, root, positions++, input, result, site);
      scheduler.soon(call);
      result = Opening.withElements(this, root, positions++, first.location(), call);
    }
    return scheduler.run(Completion.toPrint(this, result), first.location(), outcome);
  }

  private void startConstants(List<Snippet> snippets) {
    program.constantsFor(snippets).forEach(constant -> constants.put(constant, new Cell()));
    constants.forEach(
        (constant, cell) -> {
          Then.run(startTopLevel(program.unit(constant)), value -> scheduler.give(cell, value));
          if (program.mayPrint(constant)) {
            scheduler.holdFor(Completion.of(this, cell));
          }
        });
  }

  Object constant(Global constant, Scope scope, int index, Location use) {
    Cell cell = Objects.requireNonNull(constants.get(constant));
    return Read.of(
        scheduler,
        cell,
        scope,
        index,
        use,
        unused -> Message.of("schedule.awaited.constant", constant.name()),
        0);
  }

  private Object startTopLevel(Code.Unit unit) {
    return start(unit, ReadyProgram.NO_VARIABLES, null, null, root, positions++);
  }

  Object call(UserFunction function, Object argument, Scope scope, int index) {
    Code.Unit unit = function.unit;
    if (!unit.library) {
      scheduler.checkDepth(scope, Objects.requireNonNull(unit.name), unit.definition);
    }
    return start(unit, function.outerVariables, function.maker, argument, scope, index);
  }

  private Object start(
      Code.Unit unit,
      Object[] outer,
      @Nullable Scope maker,
      @Nullable Object argument,
      Scope scope,
      int index) {
    Code code = unit.code();
    Object[] variables = variablesOf(unit, outer);
    variables[1] = argument == null ? Signal.PLAIN : argument;
    Watcher watcher = scheduler.watcher;
    if (watcher == null) {
      return code.start(new Body(this, variables, scope.inside(index)));
    }
    if (unit.library) {
      return code.start(new Body(this, variables, watcher.unreported(scope, index)));
    }
    Watcher.Callee callee = new Watcher.Callee(unit, unit.name, unit.definition, maker);
    Scope call = watcher.enter(scope, index, callee, argument);
    Object result = code.start(new Body(this, variables, call));
    watcher.leave(call, unit.place, result);
    return result;
  }

  private static Object[] variablesOf(Code.Unit unit, Object[] outer) {
    Object[] variables = new Object[unit.variables];
    variables[0] = outer;
    return variables;
  }

  Object startHandler(UserFunction handler, Scope scope) {
    Code.Unit unit = handler.unit;
    Body body = new Body(this, variablesOf(unit, handler.outerVariables), scope);
    return startPart(unit.code(), unit.place, body);
  }

  /** Starts the content of a delayed list, or a handler. */
  Object startPart(Code code, Location place, Body body) {
    if (!body.scope.hasDetails()) {
      return code.start(body);
    }
    body.watcher().opens(body.scope, place);
    Object value = code.start(body);
    body.watcher().value(body.scope, place, Probe.Role.RESULT, value);
    return value;
  }

  Object applyPredefined(Object x, Object f, CallSite site) {
    return Application.apply(predefined, 0, x, f, site);
  }

  @Override
  public Value show(Object value) {
    return PrintedValue.of(value);
  }

  @Override
  public @Nullable Cell awaitedBy(Object value) {
    return value instanceof Arriving && Completion.of(this, value) instanceof Cell cell
        ? cell
        : null;
  }

  @Override
  public List<Binding> constants() {
    List<Binding> computed = new ArrayList<>();
    constants.forEach(
        (constant, cell) -> {
          Object value = cell.valueIfReady();
          if (value != null) {
            computed.add(new Binding(constant.name(), show(value)));
          }
        });
    return computed;
  }

  @Override
  public Outcome evaluate(
      Location text, Source within, List<ScheduledFrame.Local> locals, Host host) {
    Map<String, Object> values = new HashMap<>();
    locals.forEach(local -> values.put(local.name(), local.value()));
    return inTextOrder.evaluate(text, within, values, host);
  }

  @Override
  public @Nullable Object detached(Object value) {
    Object whole = value instanceof AsyncRest list && list.hasAll() ? list.soFar() : value;
    return isPlainData(whole) ? whole : null;
  }

  /** Whether it holds nothing that belongs to this run. */
  private static boolean isPlainData(Object whole) {
    Deque<Object> waiting = new ArrayDeque<>(List.of(whole));
    int parts = 0;
    for (Object value = waiting.poll(); value != null; value = waiting.poll()) {
      Object shown = value instanceof ParallelList list ? list.elements : value;
      if (shown instanceof DataList list && !list.holdsInts()) {
        parts += Math.min(list.size, MAX_SEARCHED_PARTS + 1);
        if (parts > MAX_SEARCHED_PARTS) {
          return false;
        }
        IntStream.range(0, list.size).mapToObj(list::get).forEach(waiting::add);
      } else if (value instanceof Failure failure) {
        waiting.add(failure.argument());
      } else if (value instanceof Arriving
          || value instanceof Delayed
          || value instanceof NamedValue
          || value instanceof TypedValue) {
        return false;
      }
    }
    return true;
  }
}
