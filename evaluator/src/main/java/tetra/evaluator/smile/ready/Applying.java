package tetra.evaluator.smile.ready;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Stop;
import tetra.evaluator.schedule.AllReady;
import tetra.evaluator.schedule.Cell;
import tetra.evaluator.schedule.Scope;
import tetra.evaluator.schedule.TimedWork;
import tetra.evaluator.smile.builtin.Builtins;
import tetra.evaluator.smile.builtin.Containers;
import tetra.evaluator.smile.builtin.Storages;
import tetra.evaluator.smile.interpret.Operations;
import tetra.evaluator.smile.value.NamedValue;
import tetra.evaluator.smile.value.Queue;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.evaluator.smile.value.Storage;
import tetra.evaluator.smile.value.Swarm;
import tetra.evaluator.smile.value.WriteOnceSlots;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/**
 * An application of one function to one value. It waits for its operands and opens them, waits for
 * what the function needs inside the data, and then takes its tick.
 */
final class Applying extends TimedWork {
  private final Operation operation;
  private final Site site;
  private Object x;

  /** The function; in the last stage, the result. */
  private Object f;

  private Stage stage = Stage.OPERANDS;

  private enum Stage {
    OPERANDS,
    /** The data have the slots or the elements that are needed. */
    FILLED,
    /** The delays in them are open. */
    OPENED,
    RESULT
  }

  Applying(Operation operation, Object x, Object f, Scope scope, int index, Site site) {
    super(scope, index);
    this.operation = operation;
    this.x = x;
    this.f = f;
    this.site = site;
  }

  /** Not a field, since millions of applications may wait. */
  private ReadyRun run() {
    return site.run();
  }

  @Override
  public Location place() {
    return site.place();
  }

  @Override
  protected Location extent() {
    return site.whole();
  }

  /** A queue puts its own elements in order. */
  @Override
  protected boolean isOrdered() {
    return operation instanceof Operation.Primitive primitive
        ? primitive.builtin() == Builtin.OUT
        : operation instanceof Operation.Fill
            || (operation instanceof Operation.Write && !(f instanceof Queue));
  }

  @Override
  protected void resume() {
    switch (stage) {
      case OPERANDS -> open();
      case FILLED -> openElements();
      case OPENED -> run().scheduler.fire(this);
      case RESULT -> deliver(f);
    }
  }

  /** Neither operand waits for the other. */
  private void open() {
    x = Opening.advance(run().scheduler, x, this);
    f = Opening.advance(run().scheduler, f, this);
    if (x instanceof Cell cell) {
      if (f instanceof Cell && !(f instanceof Opening)) {
        f = run().opened(f, scope, index, place());
      }
      cell.await(this);
    } else if (f instanceof Cell cell) {
      cell.await(this);
    } else if (f instanceof SymbolFunction symbol
        && operation instanceof Operation.CallValue call) {
      applySymbol(symbol.coercion(), coerced(call.argument(), x));
    } else {
      awaitContents();
    }
  }

  private void applySymbol(Coercion.ToFunction symbol, Object data) {
    Object result = run().apply(symbol.operation(), data, symbol.symbol(), scope, index, site);
    deliver(run().when(result, value -> coerced(symbol.result(), value)));
  }

  private void awaitContents() {
    Object container = NamedValue.inside(x);
    if (container instanceof Queue queue) {
      Channel channel = Channel.of(queue);
      Cell awaited = channel.hasEnded() ? null : awaitedOf(queue, channel);
      if (awaited != null) {
        run().scheduler.waits.onQueue(awaited, this, channel);
        return;
      }
    }
    stage = Stage.FILLED;
    if (container instanceof Swarm swarm && awaitedOf(swarm) instanceof Cell cell) {
      cell.await(this);
    } else {
      openElements();
    }
  }

  private @Nullable Cell awaitedOf(Queue queue, Channel channel) {
    if (operation instanceof Operation.Primitive primitive) {
      Builtin builtin = primitive.builtin();
      boolean reads = builtin == Builtin.IS || builtin == Builtin.GET || builtin == Builtin.POP;
      return reads && queue.remaining() == 0 ? channel.whenChanged() : null;
    }
    return operation instanceof Operation.Collect collect
            && !collect.single()
            && !collect.type().is(Type.Kind.QUEUE)
        ? channel.whenEnded()
        : null;
  }

  private @Nullable Object awaitedOf(Swarm swarm) {
    WriteOnceSlots cells = swarm.cells();
    if (operation instanceof Operation.Select) {
      int position =
          f instanceof Boolean first ? (cells.length() != 2 ? -1 : first ? 0 : 1) : (Integer) f;
      return position < 0 || position >= cells.length()
          ? null
          : Slots.read(cells, position, scope, index, place());
    }
    boolean needsAll;
    if (operation instanceof Operation.Primitive primitive) {
      if (primitive.builtin() == Builtin.GET) {
        return Slots.readNext(swarm, scope, index, place());
      }
      needsAll = opensEveryElement(primitive.builtin());
    } else if (operation instanceof Operation.Collect collect) {
      needsAll = !collect.single() && !collect.type().is(Type.Kind.SWARM);
    } else {
      needsAll =
          operation instanceof Operation.Write && f instanceof Storage storage && !storage.whole();
    }
    return needsAll ? Slots.readAll(cells, scope, index, place()) : null;
  }

  private static boolean opensEveryElement(Builtin builtin) {
    return switch (builtin) {
      case LENGTH, SIZE, TAG, IS, GET, POP, OUT, DUP, PUSH -> false;
      default -> true;
    };
  }

  /** The delays that a predefined function needs are opened together. */
  private void openElements() {
    stage = Stage.OPENED;
    if (operation instanceof Operation.Primitive primitive
        && awaitedBy(primitive.builtin()) instanceof Cell cell) {
      cell.await(this);
    } else {
      run().scheduler.fire(this);
    }
  }

  private @Nullable Object awaitedBy(Builtin builtin) {
    if (builtin == Builtin.OUT) {
      return Completion.toPrint(run(), x, scope, index, place());
    }
    boolean opensSecond = builtin == Builtin.DUP || builtin == Builtin.PUSH;
    if (!(opensSecond || opensEveryElement(builtin))
        || !(Rows.array(x instanceof Swarm swarm ? swarm.cells().row : x)
            instanceof Object[] row)) {
      return null;
    }
    List<Object> opened = null;
    for (int i = opensSecond ? 1 : 0; i < row.length; i++) {
      if (row[i] instanceof Delay) {
        run().scheduler.budget.check();
        opened = opened == null ? new ArrayList<>() : opened;
        opened.add(Opening.advance(run().scheduler, row[i], this));
      }
    }
    return opened == null ? null : AllReady.of(run().scheduler, opened.toArray(), unused -> row);
  }

  @Override
  protected void finish() {
    if (operation instanceof Operation.Call call) {
      deliver(call(call.callee(), ReadyRun.NO_CAPTURES, null, call.argument()));
    } else if (operation instanceof Operation.CallValue call) {
      UserFunction function = (UserFunction) f;
      deliver(call(function.routine, function.captured, function.maker, call.argument()));
    } else {
      try {
        deliver(result(place()));
      } catch (Stop stop) {
        run().fail(scope, index, stop);
      }
    }
  }

  private Object call(Routine callee, Object[] captured, @Nullable Scope maker, Coercion argument) {
    return callee.body() == null
        ? run().fail(scope, index, RuntimeErrors.of(place(), "interpretation", callee.name()))
        : run().call(callee, captured, maker, coerced(argument, x), scope, index);
  }

  /** All but the use of slots and queues is the same under every schedule. */
  private Object result(Location place) {
    if (operation instanceof Operation.Primitive primitive) {
      if (primitive.builtin() == Builtin.PUSH) {
        Queue queue = (Queue) run().open(Rows.at(x, 1), 0);
        Channel.of(queue).add(coerced(primitive.pushed(), Rows.at(x, 0)), scope, index, place);
        return true;
      }
      return x instanceof Swarm swarm && primitive.builtin() == Builtin.GET
          ? Slots.atCursor(swarm)
          : Builtins.apply(run(), 0, primitive, x, place);
    } else if (operation instanceof Operation.Select) {
      return Containers.select(run(), x, f, place);
    } else if (operation instanceof Operation.Field field) {
      return Rows.at(NamedValue.inside(x), field.position());
    } else if (operation instanceof Operation.Write write) {
      write(coerced(write.coercion(), x), write.splices(), place);
      return Signal.VALUE;
    } else if (operation instanceof Operation.Fill fill) {
      WriteOnceSlots cells = ((Swarm) NamedValue.inside(Rows.at(x, 1))).cells();
      int position = (Integer) Rows.at(x, 2);
      Storages.fill(run(), cells, position, coerced(fill.value(), Rows.at(x, 0)), place);
      Slots.of(cells).announce(position);
      return true;
    } else if (operation instanceof Operation.Collect collect
        && collect.type().is(Type.Kind.QUEUE)) {
      return toQueue(collect.single(), place);
    }
    return Operations.convert(run(), 0, operation, x, place);
  }

  private void write(Object data, boolean splices, Location place) {
    if (f instanceof Queue queue) {
      if (splices) {
        Channel.of(queue).follow((Queue) data, scope, index, place);
      } else {
        Channel.of(queue).add(data, scope, index, place);
      }
      return;
    }
    Storages.write(run(), f, data, false, place);
    if (f instanceof Storages.Place slot) {
      Slots.of(slot.cells()).announce(slot.position());
    } else {
      WriteOnceSlots cells = ((Storage) f).cells();
      IntStream.range(0, cells.length()).forEach(Slots.of(cells)::announce);
    }
  }

  private Queue toQueue(boolean single, Location place) {
    if (single) {
      return new Channel(run().scheduler, new Object[] {x}).queue;
    }
    Object container = NamedValue.inside(x);
    if (!(container instanceof Queue source)) {
      return new Channel(run().scheduler, Containers.sharedElements(run(), container, place)).queue;
    }
    Channel copy = new Channel(run().scheduler, new Object[0]);
    copy.follow(source, scope, index, place);
    return copy.queue;
  }

  private Object coerced(Coercion coercion, Object value) {
    return coercion.changes() ? run().coerce(0, coercion, value, place()) : value;
  }

  private void deliver(Object result) {
    stage = Stage.RESULT;
    x = Signal.VALUE;
    f = known(result);
    if (f instanceof Cell cell) {
      cell.await(this);
    } else {
      run().scheduler.give(this, f);
    }
  }
}
