package tetra.evaluator.smile.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.SupportMethods;
import tetra.evaluator.smile.builtin.Storages;
import tetra.evaluator.smile.builtin.ZippedRows;
import tetra.evaluator.smile.interpret.CompilationUnit;
import tetra.evaluator.smile.interpret.Delay;
import tetra.evaluator.smile.interpret.FunctionValue;
import tetra.evaluator.smile.interpret.GroupOperations;
import tetra.evaluator.smile.interpret.LoadedProgram;
import tetra.evaluator.smile.interpret.TailCalls;
import tetra.evaluator.smile.interpret.TailPositions;
import tetra.evaluator.smile.value.Rows;
import tetra.evaluator.smile.value.RuntimeErrors;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.builtin.Signature;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;

/**
 * Compiles the terms of one function or delay. A delay that is opened at once, as the chosen branch
 * of a selection is, becomes plain code; any other is made as an object.
 */
final class TermCompiler {
  private static final SupportMethods STORAGES = new SupportMethods(Storages.class);
  private static final SupportMethods GROUPS = new SupportMethods(GroupOperations.class);

  private static final SupportMethods TAIL_CALLS = new SupportMethods(TailCalls.class);

  /** Below this depth a tail call is an ordinary call, which is faster and boxes nothing. */
  private static final int SHALLOW = 200;

  private final LoadedProgram linker;
  private final OperandWriter out;
  private final OperationCompiler applier;
  private final Routine routine;
  private final Routine.Body body;

  /** By slot. */
  private final Operand[] variables;

  /** Where a call of the function itself in tail position jumps to, and what it sets first. */
  private final Label start = new Label();

  private @Nullable Specialization self;
  private List<Operand> parameters = List.of();

  TermCompiler(BytecodeCompiler compiler, OperandWriter out, Routine routine) {

    this.linker = compiler.linker;
    this.out = out;
    this.routine = routine;
    applier = new OperationCompiler(compiler, out);
    body = Objects.requireNonNull(routine.body());
    variables = new Operand[body.slots()];
  }

  void writeFunction(Specialization variant, @Nullable Operand captured, List<Operand> given) {
    self = variant;
    parameters = given;
    out.mark(start);
    out.enter(variant.unit());
    for (int i = 0; captured != null && i < body.captures().size(); i++) {
      take(captured, i, body.captures().get(i).inner());
    }
    Operand argument = variant.spread() ? Operand.row(given) : given.get(0);
    variables[body.whole().slot()] = argument;
    for (int i = 0; i < body.elements().size(); i++) {
      Variable element = body.elements().get(i);
      variables[element.slot()] =
          applier.element(argument, Operand.constant(i), element.type(), false, element.span());
    }
    if (variant.result() == Operand.Form.CLOSED) {
      deliverClosed(body.term());
    } else {
      deliver(body.term(), Exit.returning(variant.result()));
    }
  }

  void writeDelay(Term.Delay delay) {
    Operand slots = out.local(Operand.Form.OBJECT);
    out.local(Operand.Form.OBJECT);
    for (Variable variable : freeIn(delay)) {
      take(slots, variable.slot(), variable);
    }
    deliver(delay.content(), Exit.returning(Operand.Form.OBJECT));
  }

  private void take(Operand array, int index, Variable variable) {
    out.object(array).number(index).call("captured");
    variables[variable.slot()] =
        out.saveObject(
            variable.isStorage()
                ? Operand.Form.OBJECT
                : Operand.Form.of(variable.type(), linker.openness.mayBeClosed(variable.type())));
  }

  /** The variables that a term uses and does not bind. */
  private static Collection<Variable> freeIn(Term root) {
    Map<Integer, Variable> used = new TreeMap<>();
    Set<Integer> bound = new HashSet<>();
    Deque<Term> waiting = new ArrayDeque<>(List.of(root));
    for (Term term = waiting.poll(); term != null; term = waiting.poll()) {
      waiting.addAll(term.parts());
      List<Variable> uses =
          term instanceof Term.Local local
              ? List.of(local.variable())
              : term instanceof Term.Slot slot
                  ? List.of(slot.storage())
                  : term instanceof Term.Closure closure ? capturedBy(closure) : List.of();
      uses.forEach(variable -> used.put(variable.slot(), variable));
      if (term instanceof Term.Block block) {
        block.steps().forEach(step -> step.targets().forEach(target -> bound.add(target.slot())));
      }
    }
    used.keySet().removeAll(bound);
    return used.values();
  }

  private static List<Variable> capturedBy(Term.Closure closure) {
    Routine.Body inner = closure.function().body();
    return inner == null
        ? List.of()
        : inner.captures().stream().map(Routine.Capture::outer).toList();
  }

  /** Where an opened value goes: out of the method, or into a variable and on to a label. */
  private record Exit(Operand.Form form, @Nullable Operand target, Label join) {
    static Exit returning(Operand.Form form) {
      return new Exit(form, null, new Label());
    }
  }

  /** Evaluates and opens a term, and leaves by the exit. */
  private void deliver(Term term, Exit exit) {
    if (term instanceof Term.Open || term instanceof Term.Delay) {
      deliver(term.parts().get(0), exit);
    } else if (term instanceof Term.Block block && TailPositions.endsWithResult(block)) {
      deliver(runAllButLast(block), exit);
    } else if (TailPositions.isBranching(term)) {
      branch((Term.Apply) term, exit);
    } else if (exit.target == null && needsTailCall(term)) {
      tailCall((Term.Apply) term, exit);
    } else {
      leave(opened(term), exit);
    }
  }

  /** Evaluates a function's result, and returns it even if it is a closed delay. */
  private void deliverClosed(Term term) {
    Exit exit = Exit.returning(Operand.Form.CLOSED);
    if (term instanceof Term.Block block && TailPositions.endsWithResult(block)) {
      deliverClosed(runAllButLast(block));
    } else if (needsTailCall(term)) {
      tailCall((Term.Apply) term, exit);
    } else {
      leave(value(term), exit);
    }
  }

  private Term runAllButLast(Term.Block block) {
    run(block.steps().subList(0, block.steps().size() - 1));
    return TailPositions.lastStep(block).value();
  }

  private void leave(Operand value, Exit exit) {
    out.load(value, exit.form);
    if (exit.target == null) {
      out.instruction(exit.form.exit());
    } else {
      out.store(exit.target);
      out.jump(exit.join);
    }
  }

  /** A tail call that is no part of a loop may as well wait, unless a probe would see that. */
  private boolean needsTailCall(Term term) {
    return self != null
        && term instanceof Term.Apply apply
        && self.unit().tailPositions().leadsToCall(term)
        && (!self.unit().isUnwatched() || linker.tailLoops.mayLoop(self.unit(), apply.operation()));
  }

  private void tailCall(Term.Apply apply, Exit exit) {
    Specialization variant = Objects.requireNonNull(self);
    Operation operation = apply.operation();
    Span place = apply.function().span();
    Operand data = opened(apply.data());
    Operand function = opened(apply.function());
    boolean opens = exit.form != Operand.Form.CLOSED;
    if (variant.unit().isUnwatched()) {
      if (operation instanceof Operation.Call call
          && call.callee() == routine
          && !call.argument().changes()
          && callSelf(data, variant, exit)) {
        return;
      }
      Label deep = new Label();
      out.depth().number(SHALLOW).jump(Opcodes.IF_ICMPGE, deep);
      leave(applier.apply(operation, data, apply.data().type(), function, place, opens), exit);
      out.mark(deep);
    }
    Operand argument;
    if (operation instanceof Operation.Call call) {
      argument = applier.coerce(call.argument(), data, place);
      function =
          Operand.constant(FunctionValue.of(linker.unit(call.callee()), FunctionValue.NO_CAPTURES));
    } else {
      argument = applier.coerce(((Operation.CallValue) operation).argument(), data, place);
    }
    out.machine()
        .depth()
        .constant(routine, Routine.class)
        .object(function)
        .object(argument)
        .number(opens ? 1 : 0)
        .call(TAIL_CALLS, "call");
    leave(out.saveObject(exit.form), exit);
  }

  /**
   * Jumps to the start, or goes on at the same depth in the variant that takes the elements apart.
   * Gives false, having written nothing, if neither will do.
   */
  private boolean callSelf(Operand data, Specialization variant, Exit exit) {
    Specialization wanted = applier.variantFor(variant.unit(), data);
    if (!wanted.owner().equals(variant.owner())) {
      if (variant.spread()) {
        return false;
      }
      out.leave();
      leave(wanted.call(out.machine().depth(), data.elements()), exit);
      return true;
    }
    List<Operand> arguments = variant.spread() ? data.elements() : List.of(data);
    for (int i = 0; i < arguments.size(); i++) {
      out.load(arguments.get(i), parameters.get(i).form());
    }
    for (int i = arguments.size() - 1; i >= 0; i--) {
      out.store(parameters.get(i));
    }
    out.leave();
    out.jump(start);
    return true;
  }

  private void branch(Term.Apply selection, Exit exit) {
    List<Term> members = selection.data().parts();
    Operand[] evaluated = new Operand[members.size()];
    for (int i = 0; i < evaluated.length; i++) {
      evaluated[i] = members.get(i) instanceof Term.Delay ? null : value(members.get(i));
    }
    Operand selector = opened(selection.function());
    Label[] labels = new Label[evaluated.length];
    Arrays.setAll(labels, i -> new Label());
    int known = ((Operation.Select) selection.operation()).position();
    if (known < 0 && selection.function().type() == Type.BOOL) {
      out.load(selector, Operand.Form.BOOL).jump(Opcodes.IFEQ, labels[1]);
    } else if (known < 0) {
      Label outside = new Label();
      out.integer(selector).jumpByNumber(0, labels, outside);
      out.mark(outside);
      out.place(selection.function().span())
          .integer(selector)
          .number(labels.length)
          .call(new SupportMethods(RuntimeErrors.class), "outOfBounds")
          .instruction(Opcodes.ATHROW);
    }
    for (int i = Math.max(known, 0); i < (known < 0 ? labels.length : known + 1); i++) {
      out.mark(labels[i]);
      if (evaluated[i] == null) {
        deliver(members.get(i), exit);
      } else {
        leave(evaluated[i], exit);
      }
    }
  }

  /** Evaluates and opens. */
  private Operand opened(Term term) {
    if (term instanceof Term.Open || term instanceof Term.Delay) {
      return opened(term.parts().get(0));
    }
    if (TailPositions.isBranching(term)) {
      Operand target = out.local(Operand.Form.of(term.type()));
      Exit exit = new Exit(target.form(), target, new Label());
      branch((Term.Apply) term, exit);
      out.mark(exit.join);
      return target;
    }
    return out.open(
        term instanceof Term.Apply apply ? apply(apply, true) : value(term), term.type());
  }

  /** Evaluates, and leaves a delay closed. */
  private Operand value(Term term) {
    if (term instanceof Term.Local local) {
      return variables[local.variable().slot()];
    } else if (term instanceof Term.Literal literal) {
      return Operand.constant(Rows.literal(literal.value()));
    } else if (term instanceof Term.Apply apply) {
      return apply(apply, false);
    } else if (term instanceof Term.Open) {
      return opened(term);
    } else if (term instanceof Term.Display display) {
      return display(display);
    } else if (term instanceof Term.Block block) {
      run(block.steps());
      return value(block.result());
    } else if (term instanceof Term.Delay delay) {
      return delay(delay);
    } else if (term instanceof Term.Constant constant) {
      return constant(constant);
    } else if (term instanceof Term.Closure closure) {
      return closure(closure);
    } else if (term instanceof Term.Coerce coerce) {
      return applier.coerce(coerce.coercion(), value(coerce.operand()), term.span());
    } else if (term instanceof Term.NewStorage storage) {
      Operand size = storage.size() == null ? Operand.constant(0) : opened(storage.size());
      return out.machine()
          .constant(storage, Term.NewStorage.class)
          .integer(size)
          .place(term.span())
          .call(STORAGES, "create")
          .save(Operand.Form.OBJECT);
    }
    return slot((Term.Slot) term);
  }

  private void run(List<Term.Step> steps) {
    for (Term.Step step : steps) {
      Operand value = value(step.value());
      for (Variable target : step.targets()) {
        variables[target.slot()] = value;
      }
    }
  }

  private Operand kept(Type type) {
    return out.saveObject(Operand.Form.of(type, linker.openness.mayBeClosed(type)));
  }

  private Operand constant(Term.Constant term) {
    Delay cell = linker.constant(term.constant());
    Object known =
        Objects.requireNonNull(term.constant().body()).term() instanceof Term.Literal literal
            ? Rows.literal(literal.value())
            : cell.valueIfOpen();
    if (known != null && !(known instanceof Delay)) {
      return Operand.constant(known);
    }
    out.constant(cell, Object.class).machine().depth().call(OperandWriter.DELAY, "open");
    return kept(term.type());
  }

  private Operand closure(Term.Closure closure) {
    CompilationUnit unit = linker.unit(closure.function());
    List<Operand> captured =
        capturedBy(closure).stream().map(variable -> variables[variable.slot()]).toList();
    if (captured.isEmpty()) {
      return Operand.constant(FunctionValue.of(unit, FunctionValue.NO_CAPTURES));
    }
    return out.constant(unit, CompilationUnit.class)
        .array(captured, Operand.Form.CLOSED)
        .call("closure")
        .save(Operand.Form.OBJECT);
  }

  private Operand delay(Term.Delay delay) {
    out.machine()
        .constant(linker.unit(routine, delay), CompilationUnit.class)
        .newArray(body.slots(), Operand.Form.CLOSED);
    for (Variable variable : freeIn(delay)) {
      out.setElement(variable.slot(), variables[variable.slot()], Operand.Form.CLOSED);
    }
    return out.call(new SupportMethods(Delay.OfTerm.class), "create").save(Operand.Form.CLOSED);
  }

  private Operand slot(Term.Slot slot) {
    Operand storage = variables[slot.storage().slot()];
    if (slot.position() == null) {
      if (slot.written()) {
        return storage;
      }
      return out.machine()
          .object(storage)
          .place(slot.span())
          .call(STORAGES, "read")
          .saveObject(Operand.Form.of(slot.type()));
    }
    Operand position = opened(slot.position());
    if (slot.written()) {
      return out.object(storage).integer(position).call(STORAGES, "slot").save(Operand.Form.OBJECT);
    }
    out.machine().object(storage).integer(position).place(slot.span()).call(STORAGES, "readSlot");
    return kept(slot.type());
  }

  private Operand display(Term.Display display) {
    List<Operand> members = new ArrayList<>();
    for (Term member : display.members()) {
      if (!display.type().is(Type.Kind.QUEUE)) {
        members.add(value(member));
      } else if (member.type().is(Type.Kind.QUEUE)) {
        Operand queue = opened(member);
        members.add(
            out.machine()
                .object(queue)
                .call(OperandWriter.ROWS, "remaining")
                .save(Operand.Form.OBJECT));
      } else {
        members.add(Operand.row(List.of(value(member))));
      }
    }
    return applier.container(display.type(), members);
  }

  /**
   * Evaluates and opens a function. The place of a write is an object, whatever is written there.
   */
  private Operand operand(Term function) {
    return function instanceof Term.Slot slot && slot.written() ? slot(slot) : opened(function);
  }

  /** Whether evaluating it has no effects, so that it may be reordered. */
  private static boolean isInert(Term term) {
    return term instanceof Term.Literal
        || term instanceof Term.Local
        || term instanceof Term.Delay
        || term instanceof Term.Closure;
  }

  private Operand apply(Term.Apply apply, boolean opens) {
    Operation operation = apply.operation();
    Span place = apply.function().span();
    Operand data = dataOf(apply);
    Term.Apply range = sliceRange(apply);
    if (range != null) {
      Operand bounds = pair(range.data().parts().get(0), range.data().parts().get(1));
      return out.machine()
          .object(data)
          .integer(bounds.elements().get(0))
          .integer(bounds.elements().get(1))
          .place(range.function().span())
          .place(place)
          .call("slice")
          .save(Operand.Form.OBJECT);
    }
    Operand function = operand(apply.function());
    if (operation instanceof Operation.Each) {
      return out.machine()
          .depth()
          .constant(linker.unit(routine, apply), CompilationUnit.class)
          .object(data)
          .object(function)
          .call(GROUPS, "each")
          .save(Operand.Form.OBJECT);
    }
    return applier.apply(operation, data, apply.data().type(), function, place, opens);
  }

  /**
   * Two members that are both evaluated and then both opened. If the order cannot be observed, each
   * is opened at once.
   */
  private Operand pair(Term first, Term second) {
    Operand a = isInert(second) ? opened(first) : value(first);
    Operand b = a.isClosed() ? value(second) : opened(second);
    return Operand.row(List.of(out.open(a, first.type()), out.open(b, second.type())));
  }

  private Operand dataOf(Term.Apply apply) {
    Term.Apply zip = ZippedRows.zipBefore(apply);
    if (zip != null) {
      Operand rows = opened(zip.data());
      return out.machine()
          .depth()
          .object(rows)
          .place(zip.function().span())
          .call(new SupportMethods(ZippedRows.class), "of")
          .save(Operand.Form.OBJECT);
    }
    boolean opensPair =
        apply.operation() instanceof Operation.Primitive primitive
            && primitive.signature().form() == Signature.Form.PAIR;
    return opensPair
            && apply.data() instanceof Term.Display pair
            && apply.function() instanceof Term.Literal
        ? pair(pair.members().get(0), pair.members().get(1))
        : opened(apply.data());
  }

  /** The range in {@code row:{(low, high):..}}. */
  private static Term.@Nullable Apply sliceRange(Term.Apply apply) {
    boolean selects =
        apply.operation() instanceof Operation.Fan fan
            && fan.operations().get(0) instanceof Operation.Select
            && apply.data().type().isRow();
    return selects
            && apply.function() instanceof Term.Delay delay
            && delay.content() instanceof Term.Apply range
            && range.operation() instanceof Operation.Primitive primitive
            && primitive.builtin() == Builtin.RANGE
            && range.function() instanceof Term.Literal
            && range.data() instanceof Term.Display bounds
            && bounds.type().isRow()
            && bounds.members().size() == 2
        ? range
        : null;
  }
}
