package tetra.evaluator.smile.ready;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.evaluator.parallel.Pool;
import tetra.evaluator.probe.Reporter;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.evaluator.result.Value;
import tetra.evaluator.rope.Rope;
import tetra.evaluator.schedule.AllReady;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Read;
import tetra.evaluator.schedule.ScheduledFrame;
import tetra.evaluator.schedule.Scheduler;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.Task;
import tetra.evaluator.schedule.Then;
import tetra.evaluator.schedule.Waits;
import tetra.evaluator.schedule.Watcher;
import tetra.evaluator.smile.builtin.DeepOpener;
import tetra.evaluator.smile.interpret.Operations;
import tetra.evaluator.smile.interpret.WatchedCall;
import tetra.evaluator.smile.value.Context;
import tetra.evaluator.smile.value.FunctionIdentity;
import tetra.evaluator.smile.value.NamedValue;
import tetra.evaluator.smile.value.PrintedValue;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.Storage;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.UnionValue;
import tetra.parser.message.Message;
import tetra.parser.model.Schedule;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** One evaluation. It computes the constants anew, since their time is a part of every run. */
public final class ReadyRun extends Context implements ScheduledFrame.Run {
  static final Object[] NO_CAPTURES = {};

  /** Constants come first in text order, each at the offset of its name; the rest follow here. */
  private static final int AFTER_CONSTANTS = Integer.MAX_VALUE - 8;

  final Scheduler scheduler;
  final Groups groups;

  private final List<PrintingStatements> printing;
  private final WatchedCall.Evaluator inTextOrder;
  private final Scope root = new Scope();
  private final Map<Routine, Cell> constants = new LinkedHashMap<>();

  /** Kept so that waiting work, of which there may be millions of pieces, shares them. */
  private final IdentityHashMap<Term, Site> sites = new IdentityHashMap<>();

  private final Map<Routine, UserFunction> functions = new HashMap<>();

  private int positions = AFTER_CONSTANTS;

  /**
   * Runs nothing yet.
   *
   * @param printing one for each expression that is a part of the evaluation
   * @param inTextOrder evaluates a debugger's expressions
   */
  public ReadyRun(
      Pool pool,
      Host host,
      Schedule schedule,
      List<PrintingStatements> printing,
      @Nullable Reporter reporter,
      WatchedCall.Evaluator inTextOrder) {
    super(pool, host);
    this.printing = printing.stream().filter(text -> !text.isEmpty()).toList();
    this.inTextOrder = inTextOrder;
    scheduler = new Scheduler(schedule, budget, reporter, this);
    groups = new Groups(this, scheduler);
  }

  public Outcome execute(Routine expression) {
    Location place = expression.location();
    Object result = start(expression, NO_CAPTURES, null, null, root, Integer.MAX_VALUE - 1);
    return scheduler.run(
        Completion.toPrint(this, result, root, Integer.MAX_VALUE, place),
        place,
        value -> Outcome.of(PrintedValue.of(new DeepOpener(this, place).openAll(value, 0))));
  }

  UserFunction named(Routine function) {
    return functions.computeIfAbsent(function, key -> new UserFunction(key, NO_CAPTURES, null));
  }

  Site siteOf(Term term, Source source) {
    Site site = sites.get(term);
    if (site == null) {
      Location whole = source.at(term.span());
      site =
          new Site(
              this,
              term instanceof Term.Apply apply ? source.at(apply.function().span()) : whole,
              whole);
      sites.put(term, site);
    }
    return site;
  }

  Object apply(Operation operation, Object x, Object f, Scope scope, int index, Site site) {
    Object result;
    if (operation instanceof Operation.Each each) {
      result = groups.each(each, x, f, scope.inside(index), site);
    } else if (operation instanceof Operation.Fan fan) {
      result = groups.fan(fan, x, f, scope.inside(index), site);
    } else {
      Applying applying = new Applying(operation, x, f, scope, index, site);
      applying.resume();
      result = applying;
    }
    if (scope.hasDetails()) {
      Objects.requireNonNull(scheduler.watcher).follow(scope, site.whole(), result);
    }
    return result;
  }

  Object call(
      Routine callee,
      Object[] captured,
      @Nullable Scope maker,
      Object argument,
      Scope scope,
      int index) {
    scheduler.checkDepth(scope, callee.name(), callee.location());
    return start(callee, captured, maker, argument, scope, index);
  }

  /** Top-level code has no argument. */
  private Object start(
      Routine routine,
      Object[] captured,
      @Nullable Scope maker,
      @Nullable Object argument,
      Scope scope,
      int index) {
    Routine.Body body = Objects.requireNonNull(routine.body());
    Object[] variables = new Object[body.slots()];
    variables[body.whole().slot()] = argument == null ? Signal.VALUE : argument;
    for (int i = 0; argument != null && i < body.elements().size(); i++) {
      variables[body.elements().get(i).slot()] = Rows.at(argument, i);
    }
    for (int i = 0; i < captured.length; i++) {
      variables[body.captures().get(i).inner().slot()] = captured[i];
    }
    Location definition = routine.location();
    Watcher watcher = scheduler.watcher;
    if (watcher == null) {
      return new Body(this, definition.source(), variables, scope.inside(index)).start(body.term());
    }
    String name = routine.kind() == Routine.Kind.EXPRESSION ? null : routine.name();
    Scope call =
        watcher.enter(scope, index, new Watcher.Callee(routine, name, definition, maker), argument);
    Body started = new Body(this, definition.source(), variables, call);
    if (argument != null && call.hasDetails()) {
      started.reportParameter(body.whole(), body.term().span());
      body.elements().forEach(element -> started.reportParameter(element, body.term().span()));
    }
    Object result = started.startAsStep(body.term());
    watcher.leave(call, definition, result);
    return result;
  }

  /** The constant's value or a cell for it. It starts at its first use. */
  Object constant(Routine constant, Scope scope, int index, Location use) {
    Cell cell = constants.computeIfAbsent(constant, this::startConstant);
    Waits.Awaited awaited = unused -> Message.of("schedule.awaited.constant", constant.name());
    return constant.kind() == Routine.Kind.CONSTANT
        ? Read.of(scheduler, cell, scope, index, use, awaited, 0)
        : cell;
  }

  private Cell startConstant(Routine constant) {
    Cell cell = new Cell();
    int index =
        constant.kind() == Routine.Kind.CONSTANT ? constant.location().span().start() : positions++;
    scheduler.soon(
        Task.of(
            () ->
                Then.run(
                    start(constant, NO_CAPTURES, null, null, root, index),
                    value -> scheduler.give(cell, value))));
    return cell;
  }

  boolean mayPrint(Source source, Span statement) {
    for (int i = 0; i < printing.size(); i++) {
      if (printing.get(i).mayPrint(source, statement)) {
        return true;
      }
    }
    return false;
  }

  /** What the maker makes of a value once that is ready, or a cell for it. */
  Object when(Object value, UnaryOperator<Object> maker) {
    Object known = Cell.known(value);
    return known instanceof Cell
        ? AllReady.of(scheduler, new Object[] {known}, ready -> maker.apply(ready[0]))
        : maker.apply(known);
  }

  /** The value, opened if it is a delay, or a cell for that. */
  Object opened(Object value, Scope scope, int index, Location place) {
    Object known = Cell.known(value);
    if (known instanceof Cell cell) {
      Opening opening = new Opening(scheduler, scope, index, place, cell);
      cell.await(opening);
      return opening;
    }
    return known instanceof Delay delay ? delay.open(scheduler, scope, index, place) : known;
  }

  /** Stops the run when this tick is over, and gives a value that is never ready. */
  Object fail(Scope scope, int index, Stop reason) {
    scheduler.fail(scope, index, reason);
    return new Cell();
  }

  /** Only for what an application has waited for. */
  @Override
  public Object open(Object value, int depth) {
    return value instanceof Delay delay ? Objects.requireNonNull(delay.valueIfOpen()) : value;
  }

  @Override
  public Object coerce(int depth, Coercion coercion, Object value, Location place) {
    if (!coercion.changes()) {
      return value;
    } else if (value instanceof Delay delay) {
      return new Delay(
          delay.place(),
          delay.scope,
          delay.index,
          () ->
              when(
                  opened(delay, delay.scope, delay.index, place),
                  open -> coerce(0, coercion, open, place)));
    } else if (coercion instanceof Coercion.ToFunction symbol) {
      return new SymbolFunction(symbol);
    }
    return Operations.coerceElements(this, depth, (Coercion.Elements) coercion, value, place);
  }

  @Override
  public Value show(Object value) {
    return PrintedValue.of(value);
  }

  @Override
  public @Nullable Cell awaitedBy(Object value) {
    if (value instanceof Queue queue) {
      return Channel.of(queue).hasEnded() ? null : Channel.of(queue).whenEnded();
    }
    return value instanceof Swarm swarm && !swarm.cells().isComplete()
        ? Slots.of(swarm.cells()).whenFull()
        : null;
  }

  @Override
  public List<Binding> constants() {
    List<Binding> computed = new ArrayList<>();
    constants.forEach(
        (constant, cell) -> {
          Object value = cell.valueIfReady();
          if (value != null && constant.kind() == Routine.Kind.CONSTANT) {
            computed.add(new Binding(constant.name(), show(value)));
          }
        });
    return computed;
  }

  @Override
  public @Nullable Object detached(Object held) {
    Object value = held instanceof Storage storage ? storage.value() : held;
    value = value instanceof Delay delay ? delay.valueIfOpen() : value;
    value = value instanceof Queue queue ? queue.toRow() : value;
    if (value == null || !isPlainData(value)) {
      return null;
    }
    boolean isQueue =
        (held instanceof Storage storage ? storage.value() : open(held, 0)) instanceof Queue;
    return isQueue ? Queue.of(Rows.slice(value, 0, Rows.length(value)), null) : value;
  }

  /** Whether it holds nothing that belongs to this run, or that can still change. */
  private static boolean isPlainData(Object whole) {
    Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> waiting = new ArrayDeque<>(List.of(whole));
    for (Object next = waiting.poll(); next != null; next = waiting.poll()) {
      Object value = NamedValue.inside(next);
      if (value instanceof Swarm swarm) {
        waiting.add(swarm.cells().row);
      } else if (value instanceof UnionValue tagged) {
        waiting.add(tagged.payload());
      } else if (value instanceof Rope && met.add(value)) {
        waiting.add(Rows.array(value));
      } else if (value instanceof Object[] row && met.add(row)) {
        if (Arrays.asList(row).contains(null)) {
          return false;
        }
        Collections.addAll(waiting, row);
      } else if (value instanceof Queue
          || value instanceof Delay
          || value instanceof FunctionIdentity) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Outcome evaluate(
      Location text, Source within, List<ScheduledFrame.Local> locals, Host evaluationHost) {
    List<Variable> variables = new ArrayList<>();
    for (ScheduledFrame.Local local : locals) {
      Variable own = (Variable) local.variable();
      variables.add(
          new Variable(
              own.name(), own.span(), own.type(), variables.size(), Variable.Storage.NONE));
    }
    Object[] values = locals.stream().map(ScheduledFrame.Local::value).toArray();
    return inTextOrder.evaluate(text, variables, values, evaluationHost);
  }
}
