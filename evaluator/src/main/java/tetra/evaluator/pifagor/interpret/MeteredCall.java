package tetra.evaluator.pifagor.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.interpret.MeteredRun.Timed;
import tetra.evaluator.pifagor.value.Signal;
import tetra.parser.pifagor.tree.ListKind;

/**
 * One call in which every value has a time. Only data orders its nodes: all start with the call.
 */
final class MeteredCall {
  private final MeteredRun metering;
  private final Machine machine;
  private final int depth;
  private final CodeUnit unit;
  private final @Nullable WatchedCall watched;
  private final long start;
  private final Timed[] slots;

  MeteredCall(
      MeteredRun metering,
      Machine machine,
      int depth,
      Closure closure,
      @Nullable WatchedCall watched) {
    this.metering = metering;
    this.machine = machine;
    this.depth = depth;
    this.unit = closure.unit;
    this.watched = watched;
    this.start = metering.clock.now();
    this.slots = new Timed[unit.layout.size];
    for (int i = 0; i < closure.captured.length; i++) {
      Object captured = closure.captured[i];
      slots[unit.captures().get(i).slot] = captured instanceof Timed timed ? timed : now(captured);
    }
  }

  /** Gives the result, or {@link Calls#TAIL}, and sets the clock to its time. */
  Object run(Node body, Object argument) {
    Variable parameter = unit.parameter();
    if (parameter != null) {
      slots[parameter.slot] = now(argument);
    }
    return watched != null && watched.reportsToTheEnd() ? reach(value(body)) : inTail(body, false);
  }

  private Object inTail(Node node, boolean opens) {
    if (node instanceof Node.Reported reported) {
      return inTail(reported.value(), opens);
    }
    if (node instanceof Node.Sequence sequence) {
      values(sequence.statements());
      return inTail(sequence.result(), opens);
    }
    if (node instanceof Node.Open open) {
      return inTail(open.value(), true);
    }
    Timed result;
    if (node instanceof Node.Apply apply) {
      Timed x = value(apply.argument());
      Timed f = value(apply.function());
      if (f.value() instanceof Closure && isCalledOn(x.value())) {
        metering.clock.setNow(Math.max(start, Math.max(x.ready(), f.ready())));
        return Calls.tailCall(machine, f.value(), x.value(), opens);
      }
      result = apply(x, f, apply.site());
    } else {
      result = value(node);
    }
    if (opens && result.value() instanceof Delay delay && delay.pending() != null) {
      return Calls.openInTail(reach(result), machine, depth);
    }
    return reach(opens ? open(result) : result);
  }

  private static boolean isCalledOn(Object argument) {
    return Application.isOrdinary(argument) || argument instanceof Signal;
  }

  private Object reach(Timed result) {
    metering.clock.setNow(Math.max(start, result.ready()));
    return result.value();
  }

  private Timed value(Node node) {
    if (node instanceof Node.Reported reported) {
      Timed value = value(reported.value());
      if (watched != null) {
        watched.report(machine.probe(), reported.place(), reported.role(), value.value());
      }
      return value;
    }
    if (node instanceof Node.Read read) {
      return slots[read.variable().slot];
    }
    if (node instanceof Node.Literal literal) {
      return now(literal.value());
    }
    if (node instanceof Node.Apply apply) {
      return apply(value(apply.argument()), value(apply.function()), apply.site());
    }
    if (node instanceof Node.ListOf list) {
      return list(list.kind(), values(list.items()));
    }
    if (node instanceof Node.Let let) {
      Timed value = value(let.value());
      slots[let.variable().slot] = value;
      if (watched != null) {
        watched.bind(machine.probe(), let.variable(), value.value());
      }
      return value;
    }
    return rarerValue(node);
  }

  private Timed rarerValue(Node node) {
    if (node instanceof Node.Defer defer) {
      return now(new Delay(part(defer.unit())));
    }
    if (node instanceof Node.Open open) {
      return open(value(open.value()));
    }
    if (node instanceof Node.Sequence sequence) {
      values(sequence.statements());
      return value(sequence.result());
    }
    if (node instanceof Node.ReadConstant read) {
      return new Timed(read.constant().get(read.place()), metering.readyTime(read.constant()));
    }
    if (node instanceof Node.Lambda lambda) {
      Object[] captured = Closure.capture(slots, lambda.sources(), lambda.ownNames());
      return now(
          Closure.define(
              lambda.unit(),
              lambda.type(),
              captured,
              watched != null && watched.hasDetails() ? watched : null));
    }
    if (node instanceof Node.Guarded guarded) {
      Timed x = value(guarded.argument());
      Timed f = value(guarded.function());
      return apply(x, f, guarded.site().guardedBy(part(guarded.handler())));
    }
    if (watched != null) {
      watched.step(machine.probe(), (Node.Step) node);
    }
    return now(Signal.PLAIN);
  }

  private Timed[] values(List<Node> nodes) {
    Timed[] values = new Timed[nodes.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(nodes.get(i));
    }
    return values;
  }

  private Timed list(ListKind kind, Timed[] items) {
    Object[] values = new Object[items.length];
    long[] each = new long[items.length];
    long ready = start;
    for (int i = 0; i < items.length; i++) {
      values[i] = items[i].value();
      each[i] = items[i].ready();
      ready = Math.max(ready, each[i]);
    }
    Object list = Application.list(machine.budget(), kind, values);
    return new Timed(list, ready, kind == ListKind.PARALLEL ? each : null);
  }

  private Timed open(Timed x) {
    return apply(x, now(Signal.PLAIN), machine.opening);
  }

  private Timed apply(Timed x, Timed f, CallSite site) {
    return metering.apply(machine, depth, start, x, f, site);
  }

  private Timed now(Object value) {
    return new Timed(value, start);
  }

  private Closure part(CodeUnit part) {
    return new Closure(part, Closure.capture(slots, part.captures(), List.of()), watched);
  }
}
