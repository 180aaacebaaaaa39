package tetra.evaluator.smile.interpret;

import tetra.evaluator.smile.builtin.Containers;
import tetra.evaluator.smile.builtin.Storages;
import tetra.evaluator.smile.builtin.ZippedRows;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/** Runs the checked tree as it is: code that is cold or watched. */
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
      Machine machine, int depth, CompilationUnit unit, Object[] captured, Object argument) {
    Routine routine = unit.routine;
    Routine.Body body = routine.body();
    if (body == null) {
      throw RuntimeErrors.of(routine.location(), "interpretation", routine.name());
    }
    if (depth + 1 >= machine.depthLimit) {
      machine.attend(depth + 1, unit);
    }
    Activation activation = new Activation(routine, new Object[body.slots()]);
    activation.slots[body.whole().slot()] = argument;
    for (int i = 0; i < body.elements().size(); i++) {
      activation.slots[body.elements().get(i).slot()] = Rows.at(argument, i);
    }
    for (int i = 0; i < body.captures().size(); i++) {
      activation.slots[body.captures().get(i).inner().slot()] = captured[i];
    }
    try {
      Object result =
          machine.reporter == null
              ? new Interpreter(machine, depth + 1, activation)
                  .last(body.term(), false, unit.tailPositions())
              : WatchedInterpreter.call(machine, depth + 1, unit, activation, captured);
      return result == TailCalls.LEFT
          ? machine.tailCalls.proceed(machine, depth + 1, routine)
          : result;
    } catch (StackOverflowError e) {
      if (!isFunction(routine)) {
        throw e;
      }
      throw machine.tooDeepIn(routine);
    }
  }

  static boolean isFunction(Routine routine) {
    return routine.kind() != Routine.Kind.CONSTANT && routine.kind() != Routine.Kind.EXPRESSION;
  }

  static Object delayed(Machine machine, int depth, Activation activation, Term.Delay delay) {
    return machine.reporter == null
        ? new Interpreter(machine, depth, activation).open(delay.content())
        : WatchedInterpreter.content(machine, depth, activation, delay);
  }

  Object open(Term term) {
    return Delay.open(evaluate(term), machine, depth);
  }

  /**
   * Evaluates a term in tail position, and may give {@link TailCalls#LEFT}.
   *
   * @param opened whether the function opens the value before it returns it
   */
  Object last(Term term, boolean opened, TailPositions tails) {
    if (!tails.leadsToCall(term)) {
      return evaluate(term);
    }
    if (term instanceof Term.Delay delay) {
      return lastContent(delay, tails);
    }
    Object value;
    if (term instanceof Term.Open open) {
      value = Delay.open(last(open.operand(), true, tails), machine, depth);
    } else if (term instanceof Term.Block block) {
      block.steps().subList(0, block.steps().size() - 1).forEach(this::run);
      value = lastStep(TailPositions.lastStep(block), opened, tails);
    } else {
      value = lastApplication((Term.Apply) term, opened, tails);
    }
    if (value != TailCalls.LEFT) {
      evaluated(term, value);
    }
    return value;
  }

  /** Nothing else can reach a delay in tail position, so its content runs in its place. */
  Object lastContent(Term.Delay delay, TailPositions tails) {
    return Delay.open(last(delay.content(), true, tails), machine, depth);
  }

  Object lastStep(Term.Step step, boolean opened, TailPositions tails) {
    Object value = last(step.value(), opened, tails);
    if (value != TailCalls.LEFT) {
      step.targets().forEach(target -> activation.slots[target.slot()] = value);
    }
    return value;
  }

  private Object lastApplication(Term.Apply apply, boolean opened, TailPositions tails) {
    Object data = open(apply.data());
    Object function = open(apply.function());
    Location place = activation.at(apply.function().span());
    if (apply.operation() instanceof Operation.Call call) {
      return machine.tailCalls.leave(
          FunctionValue.of(machine.linker.unit(call.callee()), FunctionValue.NO_CAPTURES),
          Operations.coerce(machine, depth, call.argument(), data, place),
          opened);
    }
    if (apply.operation() instanceof Operation.CallValue call) {
      return machine.tailCalls.leave(
          (FunctionValue) function,
          Operations.coerce(machine, depth, call.argument(), data, place),
          opened);
    }
    int position = Containers.position(data, function, place);
    Object chosen = Containers.element(machine, data, position, place);
    Term member = apply.data().parts().get(position);
    return tails.leadsToCall(member) ? last(member, true, tails) : chosen;
  }

  /** Tells a subclass of the value that {@link #last} has found. */
  void evaluated(Term term, Object value) {}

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
      return FunctionValue.of(
          machine.linker.unit(closure.function()), captured(closure.function()));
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

  Object data(Term.Apply apply) {
    Term.Apply zip = ZippedRows.zipBefore(apply);
    return zip == null
        ? open(apply.data())
        : ZippedRows.of(machine, depth, open(zip.data()), activation.at(zip.function().span()));
  }

  Object apply(Term.Apply apply) {
    Object data = data(apply);
    Object function = open(apply.function());
    if (apply.operation() instanceof Operation.Each) {
      return GroupOperations.each(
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

  private Object block(Term.Block block) {
    for (Term.Step step : block.steps()) {
      run(step);
    }
    return evaluate(block.result());
  }

  void run(Term.Step step) {
    Object value = evaluate(step.value());
    for (Variable target : step.targets()) {
      activation.slots[target.slot()] = value;
    }
  }

  Object[] captured(Routine function) {
    Routine.Body body = function.body();
    Object[] captured = new Object[body == null ? 0 : body.captures().size()];
    for (int i = 0; body != null && i < captured.length; i++) {
      captured[i] = activation.slots[body.captures().get(i).outer().slot()];
    }
    return captured;
  }
}
