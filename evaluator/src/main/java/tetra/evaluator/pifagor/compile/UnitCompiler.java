package tetra.evaluator.pifagor.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.parallel.ForkCutoff;
import tetra.evaluator.pifagor.compile.typed.TailCalls;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.evaluator.pifagor.interpret.Closure;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.interpret.Node;
import tetra.evaluator.pifagor.interpret.Nodes;
import tetra.evaluator.pifagor.interpret.Variable;
import tetra.evaluator.pifagor.value.Signal;
import tetra.parser.pifagor.tree.ListKind;

/** Compiles the control flow and the calls of one variant of a unit into one method. */
final class UnitCompiler {
  private final BytecodeCompiler compiler;
  private final Variant variant;
  private final CodeUnit unit;
  private final String className;
  private final MethodWriter out;
  private final ApplicationCompiler operations;
  private final Map<Variable, Operand> variables = new HashMap<>();
  private List<Operand.Local> parameters = new ArrayList<>();
  private final int capturedVariable;

  /** Set once the result has to be opened. It outlives the turns of a loop of tail calls. */
  private final int opensVariable;

  private final Label start = new Label();

  /** Where a value goes, and what happens to it on the way. */
  private record Destination(Operand.Local local, Label label, boolean tail, boolean opens) {
    Destination opening() {
      return new Destination(local, label, tail, true);
    }
  }

  UnitCompiler(BytecodeCompiler compiler, ClassBuilder owner, Variant variant) {
    this.compiler = compiler;
    this.variant = variant;
    unit = variant.unit();
    className = owner.name();
    out = new MethodWriter(owner, BytecodeCompiler.descriptor(variant), unit.layout);
    operations = new ApplicationCompiler(out);
    capturedVariable = variant.takesCaptured() ? out.newVariable() : -1;
    for (int i = 0; i < variant.width(); i++) {
      parameters.add(out.newLocal(false));
    }
    opensVariable = out.newVariable();
  }

  void compile() {
    Destination exit = new Destination(out.newLocal(false), new Label(), true, false);
    Label attend = new Label();
    out.number(0);
    out.storeInt(opensVariable);
    if (out.usesFloats && (variant.closure() != null || TailCalls.leadsTo(unit, unit))) {
      parameters = out.numericCopies(parameters);
    }
    out.mark(start);
    out.depth();
    out.pushMachineField("depthLimit");
    out.jump(Opcodes.IF_ICMPGE, attend);
    out.depth();
    out.constant(unit.gate, ForkCutoff.class);
    out.getIntField(ForkCutoff.class, "below");
    out.jump(Opcodes.IF_ICMPLT, attend);
    bindInputs();
    compileInto(unit.body(), exit);
    out.mark(attend);
    callInterpreter();
    out.storeResult(exit.local());
    out.mark(exit.label());
    returnFrom(exit.local());
    out.end();
  }

  /** For a unit too large for one method. */
  void deferToInterpreter() {
    callInterpreter();
    out.endWith(Opcodes.ARETURN);
  }

  private static Operand argumentOf(List<? extends Operand.Atom> passed) {
    return passed.size() == Variant.WHOLE
        ? passed.get(0)
        : new Operand.Tuple(List.copyOf(passed), true);
  }

  private void bindInputs() {
    Variable parameter = unit.parameter();
    if (parameter != null) {
      variables.put(parameter, argumentOf(parameters));
    }
    for (int i = 0; i < unit.captures().size(); i++) {
      variables.put(unit.captures().get(i), capturedAt(i));
    }
  }

  private Operand capturedAt(int index) {
    Closure closure = variant.closure();
    if (closure != null) {
      return new Operand.Known(closure.captured[index]);
    }
    out.machine();
    out.loadObject(capturedVariable);
    out.number(index);
    out.call("captured");
    return out.result();
  }

  private void callInterpreter() {
    out.pushBoxed(operations.atom(argumentOf(parameters)));
    out.call("detached");
    if (capturedVariable < 0) {
      Closure closure = variant.closure();
      out.constant(closure == null ? Closure.NO_CAPTURES : closure.captured, Object[].class);
    } else {
      out.loadObject(capturedVariable);
    }
    out.constant(unit, CodeUnit.class);
    out.machine().depth();
    out.call("interpret");
  }

  private void returnFrom(Operand.Local result) {
    Label asItIs = new Label();
    out.testSpecial(result);
    out.jump(Opcodes.IFEQ, asItIs);
    out.loadInt(opensVariable);
    out.jump(Opcodes.IFEQ, asItIs);
    callOn(result, "openInTail");
    out.instruction(Opcodes.ARETURN);
    out.mark(asItIs);
    out.machine();
    out.pushInt(result);
    out.putIntField(Machine.class, "number");
    out.pushReference(result);
    out.instruction(Opcodes.ARETURN);
  }

  private void callOn(Operand.Local value, String helper) {
    out.pushReference(value);
    out.machine().depth();
    out.call(helper);
  }

  private Operand value(Node node) {
    if (node instanceof Node.Literal literal) {
      return new Operand.Known(literal.value());
    }
    if (node instanceof Node.Read read) {
      return read(read.variable());
    }
    if (node instanceof Node.Let let) {
      return bind(let.variable(), value(let.value()));
    }
    if (node instanceof Node.Apply apply) {
      return application(apply);
    }
    if (node instanceof Node.ListOf list) {
      List<Operand> items = values(list.items());
      return list.kind() == ListKind.DATA
          ? operations.tuple(items)
          : operations.list(list.kind(), items);
    }
    if (node instanceof Node.Sequence sequence) {
      values(sequence.statements());
      return value(sequence.result());
    }
    if (node instanceof Node.Open || node instanceof Node.Branch) {
      Destination destination = new Destination(out.newNumericLocal(), new Label(), false, false);
      compileInto(node, destination);
      out.mark(destination.label());
      return destination.local();
    }
    return rarerValue(node);
  }

  private Operand rarerValue(Node node) {
    if (node instanceof Node.Defer defer) {
      out.pushArray(captured(defer.unit().captures(), List.of()));
      out.constant(defer.unit(), CodeUnit.class);
      out.call("delay");
      return out.reference();
    }
    if (node instanceof Node.Lambda lambda) {
      out.pushArray(captured(lambda.sources(), lambda.ownNames()));
      out.constant(lambda, Node.Lambda.class);
      out.call("lambda");
      return out.reference();
    }
    if (node instanceof Node.Guarded guarded) {
      Operand argument = value(guarded.argument());
      Operand function = value(guarded.function());
      List<Operand.@Nullable Atom> captured = captured(guarded.handler().captures(), List.of());
      operations.pushOperands(argument, function);
      out.pushArray(captured);
      out.constant(guarded, Node.Guarded.class);
      out.call("guardedSite");
      out.call("apply");
      return out.result();
    }
    if (node instanceof Node.ReadConstant read) {
      Object computed = read.constant().valueIfComputed();
      if (computed != null) {
        return new Operand.Known(computed);
      }
      out.machine();
      out.constant(read, Node.ReadConstant.class);
      out.call("constant");
      return out.result();
    }
    // Compiled code neither forks nor reports.
    if (node instanceof Node.Together together) {
      values(together.statements());
    }
    return new Operand.Known(Signal.PLAIN);
  }

  private List<Operand> values(List<Node> nodes) {
    List<Operand> values = new ArrayList<>();
    for (Node node : nodes) {
      values.add(value(node));
    }
    return values;
  }

  private Operand read(Variable variable) {
    return Objects.requireNonNull(variables.get(variable));
  }

  private List<Operand.@Nullable Atom> captured(List<Variable> sources, List<Variable> ownNames) {
    List<Operand.@Nullable Atom> atoms = new ArrayList<>();
    for (Variable source : sources) {
      atoms.add(ownNames.contains(source) ? null : operations.atom(read(source)));
    }
    return atoms;
  }

  /** What would cost much to build again for each of several uses is built now. */
  private Operand bind(Variable variable, Operand value) {
    boolean cheap =
        value instanceof Operand.Choice
            || value instanceof Operand.Range
            || (value instanceof Operand.Tuple tuple && tuple.plain());
    Operand bound = variable.isReadOften() && !cheap ? operations.atom(value) : value;
    variables.put(variable, bound);
    return bound;
  }

  private Operand application(Node.Apply apply) {
    Node.Apply inner = Nodes.divisionIn(apply);
    if (inner != null) {
      int position = (Integer) ((Node.Literal) apply.function()).value();
      Operand operands = value(inner.argument());
      if (operands instanceof Operand.Tuple pair && pair.items().size() == 2) {
        return operations.divide(pair, inner.site(), position, apply.site());
      }
      Operand both = operations.apply(operands, value(inner.function()), inner.site());
      return operations.apply(both, value(apply.function()), apply.site());
    }
    Operand argument = value(apply.argument());
    Operand function = value(apply.function());
    Closure callee = calleeOf(function);
    if (callee == null) {
      return operations.apply(argument, function, apply.site());
    }
    Operand.Local result = out.newLocal(false);
    Label slow = new Label();
    Label done = new Label();
    Operand ready = readyToPass(argument);
    invoke(callee, checkedArguments(ready, slow), 1);
    out.machine().depth();
    out.call("finish");
    out.storeResult(result);
    out.jump(done);
    out.mark(slow);
    operations.general(ready, function, apply.site(), result);
    out.mark(done);
    return result;
  }

  /** The function, if it is known and has a method of its own to call. */
  private @Nullable Closure calleeOf(Operand function) {
    return function instanceof Operand.Known known
            && known.value() instanceof Closure closure
            && compiler.admits(closure)
        ? closure
        : null;
  }

  /** An atom, or a tuple of atoms short enough to be passed element by element. */
  private Operand readyToPass(Operand argument) {
    if (argument instanceof Operand.Tuple tuple
        && tuple.items().size() > 1
        && tuple.items().size() <= Variant.MAX_WIDTH) {
      return new Operand.Tuple(List.copyOf(operations.atoms(tuple.items())), tuple.plain());
    }
    return operations.atom(argument);
  }

  private List<Operand.Atom> checkedArguments(Operand ready, Label slow) {
    if (ready instanceof Operand.Tuple tuple) {
      List<Operand.Atom> elements = operations.atoms(tuple.items());
      for (int i = 0; !tuple.plain() && i < elements.size(); i++) {
        out.jumpIfSpecial(elements.get(i), slow);
      }
      return elements;
    }
    Operand.Atom whole = operations.atom(ready);
    out.pushReference(whole);
    out.call("isOrdinary");
    out.jump(Opcodes.IFEQ, slow);
    return List.of(whole);
  }

  private void invoke(Closure callee, List<Operand.Atom> arguments, int deeper) {
    out.machine().depth();
    out.number(deeper);
    out.instruction(Opcodes.IADD);
    for (Operand.Atom argument : arguments) {
      out.push(argument);
    }
    Variant target = Variant.of(callee, arguments.size());
    // What typed code has left to this method, it would most likely leave to it again.
    boolean recurs = variant.serves(callee) && target.width() == variant.width();
    out.invokeStatic(
        recurs ? className : compiler.classOf(target),
        BytecodeCompiler.ENTRY,
        BytecodeCompiler.descriptor(target));
  }

  /** The code always ends in a jump. */
  private void compileInto(Node node, Destination destination) {
    if (node instanceof Node.Sequence sequence) {
      values(sequence.statements());
      compileInto(sequence.result(), destination);
    } else if (node instanceof Node.Open open) {
      if (destination.tail() && !destination.opens()) {
        out.number(1);
        out.storeInt(opensVariable);
      }
      compileInto(open.value(), destination.opening());
    } else if (node instanceof Node.Branch branch) {
      branch(branch, destination);
    } else if (destination.tail()
        && node instanceof Node.Apply apply
        && mayCall(apply.function())) {
      tailCall(apply, destination);
    } else {
      deliver(value(node), destination);
    }
  }

  private static boolean mayCall(Node function) {
    return !(function instanceof Node.Literal literal) || literal.value() instanceof Closure;
  }

  private void deliver(Operand value, Destination destination) {
    Operand.Local local = destination.local();
    out.move(operations.atom(value), local);
    if (destination.opens() && !destination.tail()) {
      out.testSpecial(local);
      out.jump(Opcodes.IFEQ, destination.label());
      callOn(local, "open");
      out.storeResult(local);
    }
    out.jump(destination.label());
  }

  private void branch(Node.Branch branch, Destination destination) {
    List<Node> items = branch.items();
    Operand.Atom[] computed = new Operand.Atom[items.size()];
    Label[] arms = new Label[items.size()];
    for (int i = 0; i < arms.length; i++) {
      arms[i] = new Label();
      if (!(items.get(i) instanceof Node.Defer)) {
        computed[i] = operations.atom(value(items.get(i)));
      }
    }
    Operand selector = value(branch.selector());
    Label slow = new Label();
    for (Operand.Atom item : computed) {
      if (item != null) {
        out.jumpIfSpecial(item, slow);
      }
    }
    new SelectorCompiler(out, operations).jump(selector, arms, slow);
    for (int i = 0; i < arms.length; i++) {
      out.mark(arms[i]);
      if (computed[i] != null) {
        deliver(computed[i], destination);
      } else {
        compileInto(
            destination.opens() ? ((Node.Defer) items.get(i)).unit().body() : items.get(i),
            destination);
      }
    }
    out.mark(slow);
    List<Operand> all = new ArrayList<>();
    for (int i = 0; i < arms.length; i++) {
      all.add(computed[i] != null ? computed[i] : value(items.get(i)));
    }
    applyGenerally(operations.tuple(all), selector, branch.site(), destination);
  }

  private void applyGenerally(
      Operand argument, Operand function, CallSite site, Destination destination) {
    operations.pushOperands(argument, function);
    out.constant(site, CallSite.class);
    out.call(destination.tail() ? "applyInTail" : "apply");
    out.storeResult(destination.local());
    if (destination.tail()) {
      out.jump(destination.label());
    } else {
      deliver(destination.local(), destination);
    }
  }

  private void tailCall(Node.Apply apply, Destination exit) {
    if (apply.function() instanceof Node.Literal && apply.argument() instanceof Node.Apply inner) {
      CodeUnit maker = TailCalls.calleeOf(inner.function());
      if (maker != null && maker != unit && ListMakers.isWorthInlining(maker)) {
        tailCallOnListOf(maker, inner, apply, exit);
        return;
      }
    }
    tailCall(value(apply.argument()), apply, exit);
  }

  /** {@code x:maker:f}. The maker's body is compiled in place, so that its list is never built. */
  private void tailCallOnListOf(
      CodeUnit maker, Node.Apply inner, Node.Apply outer, Destination exit) {
    Label slow = new Label();
    Operand ready = readyToPass(value(inner.argument()));
    List<Operand.Atom> arguments = checkedArguments(ready, slow);
    Variable parameter = maker.parameter();
    if (parameter != null) {
      variables.put(parameter, argumentOf(arguments));
    }
    tailCall(value(maker.body()), outer, exit);
    out.mark(slow);
    Operand made =
        operations.general(ready, value(inner.function()), inner.site(), out.newLocal(false));
    applyGenerally(made, value(outer.function()), outer.site(), exit);
  }

  private void tailCall(Operand given, Node.Apply apply, Destination exit) {
    Operand argument = given;
    Operand function = value(apply.function());
    if (!(function instanceof Operand.Atom callable)) {
      deliver(operations.apply(argument, function, apply.site()), exit);
      return;
    }
    Closure callee = calleeOf(function);
    Label slow = new Label();
    argument = callee == null ? operations.atom(argument) : readyToPass(argument);
    if (callee != null) {
      boolean named = apply.function() instanceof Node.Literal;
      tailCallDirectly(callee, named, checkedArguments(argument, slow), exit);
    }
    operations.selectOrCall(operations.atom(argument), callable, true, exit.local(), exit.label());
    out.mark(slow);
    applyGenerally(argument, function, apply.site(), exit);
  }

  /**
   * Goes on to the code that follows if the call must leave the stack as it is, and cannot.
   *
   * @param named whether the text names the callee, so that {@link TailCalls} sees the call
   */
  private void tailCallDirectly(
      Closure callee, boolean named, List<Operand.Atom> arguments, Destination exit) {
    boolean itself = variant.serves(callee);
    if (itself && arguments.size() == parameters.size()) {
      repeatWith(arguments);
      return;
    }
    Label otherwise = new Label();
    if (itself && arguments.size() == Variant.WHOLE) {
      // Another function made the loop's next state.
      repeatWith(operations.elementsOf(arguments.get(0), parameters.size(), otherwise));
    } else {
      boolean bounded =
          itself
              ? arguments.size() > parameters.size()
              : named && !TailCalls.leadsTo(callee.unit, unit);
      if (!bounded) {
        out.depth();
        out.number(RuntimeSupport.SHALLOW);
        out.jump(Opcodes.IF_ICMPGE, otherwise);
      }
      invoke(callee, arguments, bounded ? 0 : 1);
      out.storeResult(exit.local());
      out.jump(exit.label());
    }
    out.mark(otherwise);
  }

  private void repeatWith(List<Operand.Atom> arguments) {
    out.moveAll(arguments, parameters);
    out.jump(start);
  }
}
