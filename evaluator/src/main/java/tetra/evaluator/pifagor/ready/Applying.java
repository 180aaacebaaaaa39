package tetra.evaluator.pifagor.ready;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.interpret.Application;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.evaluator.pifagor.value.Arriving;
import tetra.evaluator.pifagor.value.AsyncList;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.Delayed;
import tetra.evaluator.pifagor.value.ErrorConstant;
import tetra.evaluator.pifagor.value.ErrorValue;
import tetra.evaluator.pifagor.value.Failure;
import tetra.evaluator.pifagor.value.NativeFunction;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.pifagor.value.TypedValue;
import tetra.evaluator.schedule.AllReady;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.TimedWork;
import tetra.evaluator.schedule.Watcher;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.builtin.Primitive;
import tetra.parser.text.Location;

/**
 * One {@code x:f}. It waits for its operands and opens them. Then it either spreads over a list,
 * which takes no time, or waits for what its function needs and takes its tick. The numbers in the
 * comments are those of the reference's rules of application.
 */
final class Applying extends TimedWork {
  private final ReadyRun run;
  private final Site site;
  private Object x;

  /** The function; from the stage {@code WRAPPING} on, the result. */
  private Object f;

  private Stage stage = Stage.OPERANDS;

  private enum Stage {
    OPERANDS,
    /** The exception of rule 3: every level of the functions goes before the arguments. */
    NESTED_FUNCTIONS,
    /** It is a part of an application whose tick is over. */
    UNTIMED,
    /** The argument is as complete as the function needs it, or will be when this resumes. */
    PREPARED,
    /** {@code x:(.)} waits for the elements of its list. */
    WRAPPING,
    RESULT,
    /** The result is not this application's own, so its handler has had its turn. */
    HANDLED
  }

  /**
   * The circumstances of an application.
   *
   * @param handling whether a handler is applied, for which a fault in the list is no obstacle
   */
  record Site(CallSite call, @Nullable UserFunction handler, boolean handling) {
    Site(CallSite call) {
      this(call, null, false);
    }

    Site guardedBy(Code.Unit unit, Object[] variables) {
      return new Site(call, new UserFunction(unit, "else", false, variables, null), false);
    }
  }

  private Applying(ReadyRun run, Scope scope, int index, Object x, Object f, Site site) {
    super(scope, index);
    this.run = run;
    this.x = x;
    this.f = f;
    this.site = site;
  }

  /** It does nothing until it is resumed. One with a handler needs positions for that too. */
  static Applying of(ReadyRun run, Scope scope, int index, Object x, Object f, Site site) {
    Applying applying =
        site.handler == null
            ? new Applying(run, scope, index, x, f, site)
            : new Applying(run, scope.inside(index), 0, x, f, site);
    if (scope.hasDetails()) {
      Objects.requireNonNull(run.scheduler.watcher).follow(scope, applying.place(), applying);
    }
    return applying;
  }

  @Override
  public Location place() {
    return site.call.place();
  }

  @Override
  protected boolean isOrdered() {
    boolean reads =
        f instanceof NativeFunction primitive && primitive.primitive() == Primitive.LINE;
    return (f == Builtin.OUT || reads) && stage != Stage.WRAPPING;
  }

  @Override
  protected void resume() {
    switch (stage) {
      case RESULT, HANDLED -> deliver(f, stage);
      case WRAPPING, PREPARED -> run.scheduler.fire(this);
      default -> open();
    }
  }

  /** Rule 1. Neither operand waits for the other. */
  private void open() {
    x = Opening.advance(run, x, this);
    f = Opening.advance(run, f, this);
    if (x instanceof Cell cell) {
      if (f instanceof Cell && !(f instanceof Opening)) {
        Opening opening = new Opening(run, scope, index, place(), f);
        f = opening;
        opening.resume();
      }
      cell.await(this);
    } else if (f instanceof Cell cell) {
      cell.await(this);
    } else if (f instanceof AsyncRest list && !list.hasAll()) {
      list.arrivals.end.await(this);
    } else {
      f = f instanceof AsyncRest list ? list.soFar() : f;
      distribute();
    }
  }

  /** Rules 2 to 4. */
  private void distribute() {
    if (f instanceof DataList functions) {
      if (functions.size == 0) {
        prepare();
      } else {
        Object results = part(scope, index, x, ParallelList.of(functions), site, Stage.OPERANDS);
        deliver(run.lists.data(results), Stage.HANDLED);
      }
    } else if (!Spread.isParallel(f)) {
      if (Spread.isParallel(x)) {
        spread(true, stage == Stage.UNTIMED ? stage : Stage.OPERANDS);
      } else {
        prepare();
      }
    } else if (!Spread.isParallel(x)) {
      spread(false, Stage.OPERANDS);
    } else if (stage == Stage.NESTED_FUNCTIONS) {
      spread(false, stage);
    } else {
      spreadBoth();
    }
  }

  private void spreadBoth() {
    Boolean inX = Spread.isNested(x);
    Boolean inF = Spread.isNested(f);
    if (Boolean.FALSE.equals(inX) || Boolean.FALSE.equals(inF)) {
      spread(true, Stage.OPERANDS);
    } else if (inX != null && inF != null) {
      spread(false, Stage.NESTED_FUNCTIONS);
    } else {
      Object[] awaited = ((Spread) (inF == null ? f : x)).elements.clone();
      ((Cell) AllReady.of(run.scheduler, awaited, unused -> Signal.PLAIN)).await(this);
    }
  }

  private void spread(boolean overArguments, Stage first) {
    Object[] elements = Spread.elementsOf(overArguments ? x : f, run.scheduler.budget);
    Scope inside = scope.inside(index);
    for (int i = 0; i < elements.length; i++) {
      run.scheduler.budget.check();
      elements[i] =
          overArguments
              ? part(inside, i, elements[i], f, site, first)
              : part(inside, i, x, elements[i], site, first);
    }
    deliver(new Spread(elements), Stage.HANDLED);
  }

  private Applying part(
      Scope where, int position, Object argument, Object function, Site how, Stage first) {
    Applying part = of(run, where, position, argument, function, how);
    part.stage = first;
    run.scheduler.soon(part);
    return part;
  }

  /** Waits for as much of the argument as the function needs. */
  private void prepare() {
    if (stage == Stage.UNTIMED) {
      finish();
      return;
    }
    Object awaited = x instanceof AsyncRest list ? awaitedOf(list) : null;
    if (awaited instanceof Cell cell) {
      cell.await(this);
      return;
    }
    stage = Stage.PREPARED;
    if (f instanceof DataList) {
      stage = Stage.WRAPPING;
      f = run.lists.data(x);
      awaited = f;
    } else if (f instanceof Builtin builtin) {
      awaited = awaitedBy(builtin);
    } else if (f instanceof NativeFunction) {
      awaited = Completion.of(run, x);
    }
    if (awaited instanceof Cell cell) {
      cell.await(this);
    } else {
      run.scheduler.fire(this);
    }
  }

  private @Nullable Cell awaitedOf(AsyncRest list) {
    if (f instanceof Integer selector) {
      return list.awaitedBy(selector);
    }
    boolean waitsForNone = f == Signal.PLAIN || f instanceof Boolean || isCall();
    return waitsForNone || list.hasAll() ? null : list.arrivals.end;
  }

  private @Nullable Object awaitedBy(Builtin builtin) {
    return switch (builtin) {
      case OUT -> Completion.toPrint(run, x);
      case TRANSPOSE, TO_DELAYED_LIST, DELAYLIST_TYPE -> Completion.of(run, x);
      case IN -> {
        DataList test = userTest();
        if (test == null || !(test.get(0) instanceof Delayed)) {
          yield null;
        }
        Opening opening = new Opening(run, scope, index, place(), test.get(0));
        opening.resume();
        yield known(opening);
      }
      default -> null;
    };
  }

  private boolean isCall() {
    return f instanceof UserFunction function && !function.isType();
  }

  /** The argument of {@code in}, if it is a value and a user's type. */
  private @Nullable DataList userTest() {
    return Arriving.current(x) instanceof DataList list
            && list.size == 2
            && list.faults == 0
            && list.get(1) instanceof UserFunction type
            && type.isType()
        ? list
        : null;
  }

  @Override
  protected void finish() {
    deliver(stage == Stage.WRAPPING ? f : result(), Stage.RESULT);
  }

  /** Rules 5 to 9. All that runs none of the user's code is the same under every schedule. */
  private Object result() {
    if (f == Signal.PLAIN) {
      return x;
    }
    if (isCall()
        && (x instanceof AsyncList || takes(x) || (site.handling && x instanceof DataList))) {
      return run.call((UserFunction) f, x, scope, index);
    }
    if (x instanceof AsyncRest list) {
      if (!list.hasAll() && f instanceof Integer selector) {
        return list.select(selector);
      }
      x = list.hasAll() ? list.soFar() : list;
    }
    if (f instanceof UserFunction type && takes(x)) {
      return converted(type, x);
    }
    DataList test = f == Builtin.IN ? userTest() : null;
    if (test != null) {
      return verdict((UserFunction) test.get(1), test.get(0));
    }
    Object result = run.applyPredefined(f == Builtin.TRANSPOSE ? withWholeRows() : x, f, site.call);
    boolean selects = f instanceof Integer && x instanceof DataList list && list.faults > 0;
    if (result instanceof Failure failure && result != x && result != f) {
      if (!selects || failure.argument() == x) {
        report(failure);
      }
    }
    return result;
  }

  private static boolean takes(Object argument) {
    return Application.isOrdinary(argument) || argument instanceof Signal;
  }

  private Object withWholeRows() {
    if (!run.lists.madeAsync || !(x instanceof DataList matrix) || matrix.buildsElements()) {
      return x;
    }
    List<Object> rows = new ArrayList<>();
    for (int i = 0; i < matrix.size; i++) {
      run.scheduler.budget.check();
      rows.add(Arriving.current(matrix.get(i)));
    }
    DataList whole = AsyncRest.listOf(rows);
    return matrix instanceof AsyncList ? AsyncList.of(whole) : whole;
  }

  private Object converted(UserFunction type, Object value) {
    if (value instanceof TypedValue typed && typed.type() == type) {
      return value;
    }
    return AllReady.of(
        run.scheduler,
        new Object[] {verdict(type, value)},
        verdict -> {
          if (verdict[0] instanceof Boolean fits && fits) {
            return new TypedValue(value, type);
          }
          Failure failure = new Failure(Builtin.TYPEERROR, value, type, place());
          report(failure);
          return failure;
        });
  }

  private Object verdict(UserFunction type, Object value) {
    Applying test = new Applying(run, scope, index, value, type.predicate(), new Site(site.call));
    test.stage = Stage.UNTIMED;
    run.scheduler.soon(test);
    return Opening.withElements(run, scope, index, place(), test);
  }

  private void report(Failure failure) {
    Watcher watcher = run.scheduler.watcher;
    if (watcher != null && site.handler == null && failure.passedOn() == null) {
      watcher.failed(scope, failure.place(), failure);
    }
  }

  /** Gives the result when it is ready, unless it went wrong and there is a handler. */
  private void deliver(Object result, Stage then) {
    UserFunction handler = then == Stage.RESULT ? site.handler : null;
    Object argument = x;
    stage = then;
    f = known(result);
    x = handler == null ? Signal.PLAIN : x;
    if (f instanceof Cell cell) {
      cell.await(this);
      return;
    }
    ErrorValue fault = handler == null ? null : faultIn(f);
    if (handler == null || fault == null) {
      run.scheduler.give(this, f);
      return;
    }
    Object report = run.lists.data(new ErrorConstant(fault.kind()), argument);
    Object function = run.startHandler(handler, scope.inside(1));
    Site handling = new Site(site.call, null, true);
    deliver(part(scope, 2, report, function, handling, Stage.OPERANDS), Stage.HANDLED);
  }

  private static @Nullable ErrorValue faultIn(Object result) {
    if (result instanceof DataList list && !(list instanceof AsyncList) && list.faults > 0) {
      return list.get(0) instanceof ErrorConstant constant ? constant : null;
    }
    return result instanceof ErrorValue fault ? fault : null;
  }
}
