package tetra.evaluator.pifagor.interpret;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.DataLists;
import tetra.evaluator.pifagor.value.ParallelList;
import tetra.evaluator.pifagor.value.Signal;

/**
 * One call, run by walking its nodes. It serves the calls that are too few to be worth compiling,
 * those that are watched, and those that are large enough to fork.
 */
final class Interpreter {
  private final Machine machine;
  private final int depth;
  private final CodeUnit unit;
  private final Object[] slots;
  private final @Nullable WatchedCall watched;
  private final boolean forking;

  private Interpreter(
      Machine machine,
      int depth,
      CodeUnit unit,
      Object[] slots,
      @Nullable WatchedCall watched,
      boolean forking) {
    this.machine = machine;
    this.depth = depth;
    this.unit = unit;
    this.slots = slots;
    this.watched = watched;
    this.forking = forking;
  }

  /** Gives the result, or {@link Calls#TAIL}. */
  static Object run(
      Machine machine,
      int depth,
      Closure closure,
      Node body,
      Object argument,
      @Nullable WatchedCall watched,
      boolean forking) {
    CodeUnit unit = closure.unit;
    Object[] slots = new Object[unit.layout.size];
    for (int i = 0; i < closure.captured.length; i++) {
      slots[unit.captures().get(i).slot] = closure.captured[i];
    }
    Interpreter call = new Interpreter(machine, depth, unit, slots, watched, forking);
    Variable parameter = unit.parameter();
    if (parameter != null) {
      slots[parameter.slot] = argument;
    }
    return call.result(body, watched == null || !watched.reportsToTheEnd(), false);
  }

  private Object value(Node node) {
    if (node instanceof Node.Read read) {
      return slots[read.variable().slot];
    }
    if (node instanceof Node.Literal literal) {
      return literal.value();
    }
    if (node instanceof Node.Apply apply) {
      Object result =
          Application.apply(
              machine, depth, value(apply.argument()), value(apply.function()), apply.site());
      if (result instanceof Double) {
        unit.layout.usesFloats = true;
      }
      return result;
    }
    if (node instanceof Node.ListOf list) {
      return Application.list(machine.budget(), list.kind(), values(list.items(), list.forks()));
    }
    if (node instanceof Node.Let let) {
      return bind(let.variable(), value(let.value()));
    }
    return rarerValue(node);
  }

  private Object rarerValue(Node node) {
    if (node instanceof Node.Defer defer) {
      return new Delay(part(defer.unit()));
    }
    if (node instanceof Node.ReadConstant read) {
      return read.constant().get(read.place());
    }
    if (node instanceof Node.Lambda lambda) {
      Object[] captured = Closure.capture(slots, lambda.sources(), lambda.ownNames());
      return Closure.define(
          lambda.unit(),
          lambda.type(),
          captured,
          watched != null && watched.hasDetails() ? watched : null);
    }
    if (node instanceof Node.Guarded guarded) {
      Object argument = value(guarded.argument());
      Object function = value(guarded.function());
      return Application.apply(
          machine, depth, argument, function, guarded.site().guardedBy(part(guarded.handler())));
    }
    if (node instanceof Node.Together together) {
      values(together.statements(), true);
      return Signal.PLAIN;
    }
    if (node instanceof Node.Step step) {
      Objects.requireNonNull(watched).step(machine.probe(), step);
      return Signal.PLAIN;
    }
    return result(node, false, false);
  }

  /** Follows a node to the part that gives its value, without using the stack on the way. */
  private Object result(Node start, boolean tail, boolean opensStart) {
    Node node = start;
    boolean opens = opensStart;
    while (true) {
      if (node instanceof Node.Sequence sequence) {
        for (int i = 0; i < sequence.statements().size(); i++) {
          value(sequence.statements().get(i));
        }
        node = sequence.result();
      } else if (node instanceof Node.Open open) {
        opens = true;
        node = open.value();
      } else if (node instanceof Node.Branch branch) {
        node = select(branch);
        node = opens && node instanceof Node.Defer defer ? defer.unit().body() : node;
      } else {
        break;
      }
    }
    Object result =
        tail && node instanceof Node.Apply apply
            ? Application.applyInTail(
                machine, depth, value(apply.argument()), value(apply.function()), apply.site())
            : node instanceof Node.Reported reported ? report(reported, tail) : value(node);
    if (!opens) {
      return result;
    }
    return tail ? Calls.openInTail(result, machine, depth) : Calls.openAll(result, machine, depth);
  }

  private Object report(Node.Reported reported, boolean tail) {
    Object value = result(reported.value(), tail, false);
    if (value != Calls.TAIL) {
      Objects.requireNonNull(watched)
          .report(machine.probe(), reported.place(), reported.role(), value);
    }
    return value;
  }

  /** What is left to do once the items and the selector are known. */
  private Node select(Node.Branch branch) {
    List<Node> items = branch.items();
    Object[] parts = new Object[items.size()];
    boolean inPlace = true;
    for (int i = 0; i < parts.length; i++) {
      if (!(items.get(i) instanceof Node.Defer)) {
        parts[i] = value(items.get(i));
        inPlace &= !(parts[i] instanceof Signal || parts[i] instanceof ParallelList);
      }
    }
    Object selector = value(branch.selector());
    if (inPlace
        && selector instanceof Integer position
        && position >= 1
        && position <= parts.length) {
      Object chosen = parts[position - 1];
      return chosen == null ? items.get(position - 1) : new Node.Literal(chosen);
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] = parts[i] == null ? value(items.get(i)) : parts[i];
    }
    Object list = DataLists.of(machine.budget(), parts);
    return new Node.Apply(new Node.Literal(list), new Node.Literal(selector), branch.site());
  }

  private Object[] values(List<Node> nodes, boolean forks) {
    if (forks && forking) {
      return machine.forkJoin(
          unit.gate,
          nodes.size(),
          (strand, index) ->
              new Interpreter((Machine) strand, depth, unit, slots, null, true)
                  .value(nodes.get(index)));
    }
    Object[] values = new Object[nodes.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(nodes.get(i));
    }
    return values;
  }

  private Object bind(Variable variable, Object value) {
    slots[variable.slot] = value;
    if (watched != null) {
      watched.bind(machine.probe(), variable, value);
    }
    return value;
  }

  private Closure part(CodeUnit part) {
    return new Closure(part, Closure.capture(slots, part.captures(), List.of()), watched);
  }
}
