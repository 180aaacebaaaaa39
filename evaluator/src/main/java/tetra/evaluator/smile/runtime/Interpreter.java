package tetra.evaluator.smile.runtime;

import tetra.evaluator.Observer;
import tetra.evaluator.smile.value.Printed;
import tetra.evaluator.smile.value.Rows;
import tetra.parser.smile.checked.Operation;
import tetra.parser.smile.checked.Routine;
import tetra.parser.smile.checked.Term;
import tetra.parser.smile.checked.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** Runs the checked tree as it is: code that is cold, observed or traced. */
public class Interpreter {
  final Machine machine;
  final int depth;
  final Activation activation;

  Interpreter(Machine machine, int depth, Activation activation) {
    this.machine = machine;
    this.depth = depth;
    this.activation = activation;
  }

  /** The {@code depth} is the caller's. */
  public static Object call(
      Machine machine, int depth, Unit unit, Object[] captured, Object argument) {
    Routine routine = unit.routine;
    Routine.Body body = routine.body();
    if (body == null) {
      throw Failures.of(routine.location(), "interpretation", routine.name());
    }
    if (depth + 1 >= machine.depthLimit) {
      machine.attend(depth + 1, unit);
    }
    Activation activation = new Activation(routine, new Object[body.slots()]);
    boolean isFunction =
        routine.kind() != Routine.Kind.CONSTANT && routine.kind() != Routine.Kind.EXPRESSION;
    Observer observer = machine.host.observer();
    if (observer != null && isFunction && !unit.released) {
      activation.observer = observer.called(routine.location(), Printed.of(argument));
      unit.released = activation.observer == null;
    }
    activation.bind(body.whole(), argument);
    for (int i = 0; i < body.elements().size(); i++) {
      activation.bind(body.elements().get(i), Rows.at(argument, i));
    }
    for (int i = 0; i < captured.length; i++) {
      activation.slots[body.captures().get(i).inner().slot()] = captured[i];
    }
    if (machine.metering != null) {
      return machine.metering.call(machine, depth + 1, activation, body, isFunction);
    }
    Tracing tracing = machine.linker.tracing;
    if (tracing != null) {
      activation.traced = new TracedCall(activation, tracing, machine.linker);
    }
    Object result;
    try {
      result =
          new Interpreter(machine, depth + 1, activation).inFrame(body.term(), !isFunction, false);
    } catch (StackOverflowError e) {
      if (!isFunction) {
        throw e;
      }
      throw machine.tooDeepIn(routine);
    }
    if (activation.observer != null) {
      activation.observer.returned(Printed.of(result));
    }
    return result;
  }

  static Object content(Machine machine, int depth, Activation activation, Term.Delay delay) {
    if (machine.metering != null) {
      return new MeteredInterpreter(machine.metering, machine, depth, activation).content(delay);
    }
    return new Interpreter(machine, depth, activation).inFrame(delay.content(), true, true);
  }

  private Object inFrame(Term term, boolean isStep, boolean opens) {
    TracedCall traced = activation.traced;
    if (traced == null) {
      return opens ? open(term) : evaluate(term);
    }
    Span interrupted = traced.enter();
    if (isStep && !(term instanceof Term.Block)) {
      traced.step(term.span());
    }
    Object result = opens ? open(term) : evaluate(term);
    traced.leave(interrupted, result);
    return result;
  }

  Object open(Term term) {
    return Delay.open(evaluate(term), machine, depth);
  }

  Object evaluate(Term term) {
    if (term instanceof Term.Apply apply) {
      return apply(apply);
    } else if (term instanceof Term.Local local) {
      return activation.slots[local.variable().slot()];
    } else if (term instanceof Term.Literal literal) {
      return Rows.literal(literal.value());
    } else if (term instanceof Term.Display display) {
      return display(display);
    } else if (term instanceof Term.Open open) {
      return open(open.operand());
    } else if (term instanceof Term.Block block) {
      return block(block);
    } else if (term instanceof Term.Delay) {
      return new Delay.OfTerm(machine, machine.linker.unit(activation.routine, term), activation);
    } else if (term instanceof Term.Closure closure) {
      return closure(closure.function());
    } else if (term instanceof Term.Constant constant) {
      return machine.linker.constant(constant.constant()).force(machine, depth);
    }
    return evaluateRare(term, activation.at(term.span()));
  }

  Object evaluateRare(Term term, Location place) {
    if (term instanceof Term.Coerce coerce) {
      return Operations.coerce(
          machine, depth, coerce.coercion(), evaluate(coerce.operand()), place);
    } else if (term instanceof Term.NewStorage storage) {
      return Storages.create(
          machine, storage, storage.size() == null ? 0 : (Integer) open(storage.size()), place);
    }
    Term.Slot slot = (Term.Slot) term;
    Object storage = activation.slots[slot.storage().slot()];
    if (slot.position() == null) {
      return slot.written() ? storage : Storages.read(machine, storage, place);
    }
    int position = (Integer) open(slot.position());
    return slot.written()
        ? Storages.slot(storage, position)
        : Storages.readSlot(machine, storage, position, place);
  }

  Object apply(Term.Apply apply) {
    Term.Apply zip = Pairs.zipBefore(apply);
    Object data =
        zip == null
            ? open(apply.data())
            : Pairs.of(machine, depth, open(zip.data()), activation.at(zip.function().span()));
    Object function = open(apply.function());
    if (apply.operation() instanceof Operation.Each) {
      return Groups.each(
          machine, depth, machine.linker.unit(activation.routine, apply), data, function);
    }
    return Operations.apply(
        machine, depth, apply.operation(), data, function, activation.at(apply.function().span()));
  }

  private Object display(Term.Display display) {
    Object[] members = new Object[display.members().size()];
    boolean isQueue = display.type().is(Type.Kind.QUEUE);
    for (int i = 0; i < members.length; i++) {
      Term member = display.members().get(i);
      members[i] =
          !isQueue
              ? evaluate(member)
              : member.type().is(Type.Kind.QUEUE)
                  ? Containers.remaining(machine, open(member))
                  : Rows.of(new Object[] {evaluate(member)});
    }
    return Containers.display(machine, display.type(), members);
  }

  Object block(Term.Block block) {
    for (Term.Step step : block.steps()) {
      if (activation.traced != null) {
        activation.traced.step(step.span());
      }
      Object value = evaluate(step.value());
      for (Variable target : step.targets()) {
        activation.bind(target, value);
      }
    }
    return evaluate(block.result());
  }

  private Object closure(Routine function) {
    Routine.Body body = function.body();
    Object[] captured = new Object[body == null ? 0 : body.captures().size()];
    for (int i = 0; body != null && i < captured.length; i++) {
      captured[i] = activation.slots[body.captures().get(i).outer().slot()];
    }
    return Function.of(machine.linker.unit(function), captured);
  }
}
