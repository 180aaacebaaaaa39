package tetra.evaluator.pifagor.compile.typed;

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
import tetra.evaluator.pifagor.interpret.Closure;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.Machine;
import tetra.evaluator.pifagor.interpret.Node;
import tetra.evaluator.pifagor.interpret.Nodes;
import tetra.evaluator.pifagor.interpret.Shape;
import tetra.evaluator.pifagor.interpret.Variable;
import tetra.evaluator.pifagor.value.Signal;
import tetra.parser.pifagor.tree.ListKind;

/**
 * Compiles the control flow and the calls of one typed method. Small functions are compiled in
 * place, and those that may be part of a loop of tail calls become blocks of the method.
 */
final class MethodCompiler {
  private static final int MAX_BLOCKS = 8;
  private static final int TURNS_A_POLL = 256;

  private final TypedCompiler.Batch batch;
  private final TypedMethod method;
  private final TermWriter out;
  private final Applications applications;
  private final List<Block> blocks = new ArrayList<>();

  /** The variable that counts the turns of all its loops. */
  private final int turns;

  private Block block;
  private Scope scope;

  /** Whether the path that is being compiled has polled, and has passed the block's gate. */
  private boolean polled;

  private boolean passedGate;
  private boolean hasGate;
  private boolean hasJump;

  /** A function's body, for one shape of argument. */
  private record Block(Shape key, Term function, Term argument, Label start, Label fork) {}

  /**
   * One call's variables.
   *
   * @param caller null unless the call is compiled in place
   * @param deeper how much deeper the call is than the method's own
   */
  private record Scope(
      Term function, Map<Variable, Term> variables, @Nullable Scope caller, int deeper) {}

  MethodCompiler(TypedCompiler.Batch batch, ClassBuilder owner, TypedMethod method) {
    this.batch = batch;
    this.method = method;
    out = new TermWriter(owner, method.name, method.descriptor());
    block = blockFor(method.function, method.argument);
    scope = scopeOf(block.function(), block.argument(), null, 0);
    turns = ((Term.Local) out.number(0).take(Shape.INT)).index();
    applications = new Applications(out, unitOf(block.function()).layout.mayGetFloats);
  }

  void compile() {
    for (int i = 0; i < blocks.size(); i++) {
      block = blocks.get(i);
      scope = scopeOf(block.function(), block.argument(), null, 0);
      polled = false;
      passedGate = false;
      out.mark(block.start());
      arm(unitOf(block.function()).body(), false);
    }
    // A loop that forked in the interpreter would come back here a level deeper on each turn.
    Refusal.unless(!hasGate || !hasJump);
    if (hasGate) {
      forkInInterpreter();
    }
    out.mark(out.wrong).giveUp();
    out.end();
  }

  private Block blockFor(Shape function, Shape argument) {
    Block known = existingBlock(function, argument);
    if (known != null) {
      return known;
    }
    Refusal.unless(blocks.size() < MAX_BLOCKS);
    blocks.add(
        new Block(
            Shape.tuple(List.of(function, argument)),
            out.newVariables(function),
            out.newVariables(argument),
            new Label(),
            new Label()));
    return blocks.get(blocks.size() - 1);
  }

  private @Nullable Block existingBlock(Shape function, Shape argument) {
    Shape key = Shape.tuple(List.of(function, argument));
    for (Block known : blocks) {
      if (known.key().equals(key)) {
        return known;
      }
    }
    return null;
  }

  private static Scope scopeOf(Term function, Term argument, @Nullable Scope caller, int deeper) {
    CodeUnit unit = unitOf(function);
    Map<Variable, Term> variables = new HashMap<>();
    Variable parameter = unit.parameter();
    if (parameter != null) {
      variables.put(parameter, argument);
    }
    for (int i = 0; i < unit.captures().size(); i++) {
      Term captured =
          function instanceof Term.Function local
              ? local.captured().get(i)
              : new Term.Known(((Closure) ((Term.Known) function).value()).captured[i]);
      variables.put(unit.captures().get(i), captured == Term.ITSELF ? function : captured);
    }
    return new Scope(function, variables, caller, deeper);
  }

  private static boolean isCallable(Term function) {
    return function instanceof Term.Function
        || (function instanceof Term.Known known && known.value() instanceof Closure);
  }

  private static CodeUnit unitOf(Term function) {
    return function instanceof Term.Function local
        ? local.unit()
        : ((Closure) ((Term.Known) function).value()).unit;
  }

  /** Compiles a path to its end, and leaves the state as it was before. */
  private void arm(Node node, boolean opens) {
    Scope outer = scope;
    boolean wasPolled = polled;
    boolean hadPassed = passedGate;
    try {
      result(node, opens);
    } catch (DeadEnd end) {
      out.giveUp();
    }
    scope = outer;
    polled = wasPolled;
    passedGate = hadPassed;
  }

  /** Compiles a node in tail position. */
  private void result(Node node, boolean opens) {
    if (node instanceof Node.Sequence sequence) {
      values(sequence.statements());
      result(sequence.result(), opens);
    } else if (node instanceof Node.Open open) {
      result(open.value(), true);
    } else if (node instanceof Node.Defer defer && opens) {
      result(defer.unit().body(), true);
    } else if (node instanceof Node.Branch branch) {
      Label[] arms = TermWriter.newLabels(branch.items().size());
      List<Node> items = select(branch, arms);
      for (int i = 0; i < arms.length; i++) {
        out.mark(arms[i]);
        arm(items.get(i), opens);
      }
    } else if (node instanceof Node.Apply apply && Nodes.divisionIn(apply) == null) {
      Term argument = value(apply.argument(), false);
      Term function = value(apply.function(), false);
      if (isCallable(function)) {
        tailCall(function, passed(argument));
      } else {
        give(applications.apply(argument, function, apply.site()));
      }
    } else {
      give(value(node, opens));
    }
  }

  private void give(Term result) {
    Term checked = out.checked(result);
    batch.mayGive(method, Term.shapeOf(checked));
    out.pushWhole(checked, method.result);
    out.instruction(TypedMethod.typeOf(method.result).getOpcode(Opcodes.IRETURN));
  }

  private Term value(Node node, boolean opens) {
    out.step();
    if (node instanceof Node.Apply apply) {
      return opened(application(apply), opens);
    }
    if (node instanceof Node.Literal literal) {
      Object value = literal.value();
      return opened(value instanceof Term computed ? computed : new Term.Known(value), opens);
    }
    if (node instanceof Node.Read read) {
      return opened(read(read.variable()), opens);
    }
    if (node instanceof Node.ListOf list && list.kind() == ListKind.DATA) {
      return applications.dataList(values(list.items()));
    }
    if (node instanceof Node.Let let) {
      Term value = value(let.value(), false);
      scope.variables().put(let.variable(), value);
      return opened(value, opens);
    }
    if (node instanceof Node.Sequence sequence) {
      values(sequence.statements());
      return value(sequence.result(), opens);
    }
    if (node instanceof Node.Open open) {
      return value(open.value(), true);
    }
    return node instanceof Node.Branch branch ? branch(branch, opens) : rarerValue(node, opens);
  }

  private Term rarerValue(Node node, boolean opens) {
    if (node instanceof Node.Defer defer && opens) {
      return value(defer.unit().body(), true);
    }
    if (node instanceof Node.Together together) {
      values(together.statements());
      return new Term.Known(Signal.PLAIN);
    }
    if (node instanceof Node.Lambda lambda && !lambda.type()) {
      List<Term> captured = new ArrayList<>();
      for (Variable source : lambda.sources()) {
        captured.add(lambda.ownNames().contains(source) ? Term.ITSELF : passed(read(source)));
      }
      return new Term.Function(lambda.unit(), captured);
    }
    Object constant =
        node instanceof Node.ReadConstant read ? read.constant().valueIfComputed() : null;
    if (constant == null) {
      throw new Refusal();
    }
    return opened(new Term.Known(constant), opens);
  }

  /** Opening changes nothing in a term that has a shape, and the others are refused. */
  private static Term opened(Term term, boolean opens) {
    if (opens) {
      Term.kindOf(term);
    }
    return term;
  }

  private Term read(Variable variable) {
    return Objects.requireNonNull(scope.variables().get(variable));
  }

  private List<Term> values(List<Node> nodes) {
    List<Term> values = new ArrayList<>();
    for (Node node : nodes) {
      values.add(value(node, false));
    }
    return values;
  }

  /** Jumps to the chosen arm, and gives what is left to do in each. */
  private List<Node> select(Node.Branch branch, Label[] arms) {
    List<Node> items = new ArrayList<>();
    for (Node item : branch.items()) {
      items.add(
          item instanceof Node.Defer
              ? item
              : new Node.Literal(applications.single(value(item, false))));
    }
    Term selector = value(branch.selector(), false);
    if (selector instanceof Term.Choice choice && choice.conditions().size() == arms.length) {
      out.choose(choice.conditions(), arms);
    } else {
      Refusal.unless(Term.kindOf(selector) == Shape.Kind.INT);
      out.pushOne(out.checked(selector)).jumpByNumber(1, arms, out.wrong);
    }
    return items;
  }

  /** The arms meet only after all are compiled, because only then is their shape known. */
  private Term branch(Node.Branch branch, boolean opens) {
    Label[] arms = TermWriter.newLabels(branch.items().size());
    Label[] ends = TermWriter.newLabels(arms.length);
    Term[] values = new Term[arms.length];
    List<Node> items = select(branch, arms);
    Scope outer = scope;
    boolean wasPolled = polled;
    boolean hadPassed = passedGate;
    Shape shape = Shape.NOTHING;
    for (int i = 0; i < arms.length; i++) {
      out.mark(arms[i]);
      try {
        values[i] = out.checked(value(items.get(i), opens));
        shape = shape.join(Term.shapeOf(values[i]));
        out.jump(ends[i]);
      } catch (DeadEnd end) {
        out.giveUp();
      }
      scope = outer;
      polled = wasPolled;
      passedGate = hadPassed;
    }
    if (shape.kind == Shape.Kind.NOTHING) {
      throw new DeadEnd();
    }
    Label done = new Label();
    for (int i = 0; i < arms.length; i++) {
      if (values[i] != null) {
        out.mark(ends[i]).push(values[i], shape);
        out.jump(done);
      }
    }
    Term joined = out.mark(done).newVariables(shape);
    out.storeInto(joined);
    return joined;
  }

  private Term application(Node.Apply apply) {
    Node.Apply division = Nodes.divisionIn(apply);
    if (division != null) {
      int position = (Integer) ((Node.Literal) apply.function()).value();
      return applications.divide(value(division.argument(), false), position);
    }
    Term argument = value(apply.argument(), false);
    Term function = value(apply.function(), false);
    if (!isCallable(function)) {
      return applications.apply(argument, function, apply.site());
    }
    if (!fitsInPlace(function)) {
      return call(function, passed(argument), scope.deeper() + 1);
    }
    Scope outer = scope;
    scope = scopeOf(function, passed(argument), outer, outer.deeper() + 1);
    Term result = value(unitOf(function).body(), false);
    scope = outer;
    return result;
  }

  private Term passed(Term argument) {
    return out.checked(applications.single(argument));
  }

  private boolean fitsInPlace(Term function) {
    CodeUnit unit = unitOf(function);
    Shape shape = Term.shapeOf(function);
    for (Scope open = scope; open != null; open = open.caller()) {
      if (unitOf(open.function()) == unit && Term.shapeOf(open.function()).equals(shape)) {
        return false;
      }
    }
    boolean capturesItself =
        function instanceof Term.Function && shape.parts.contains(Shape.NOTHING);
    return !out.isHalfFull() && !capturesItself && !unit.mayFork && SmallFunctions.includes(unit);
  }

  private void tailCall(Term function, Term argument) {
    CodeUnit unit = unitOf(function);
    Shape functionShape = Term.shapeOf(function);
    Shape argumentShape = Term.shapeOf(argument);
    if (existingBlock(functionShape, argumentShape) == null) {
      if (fitsInPlace(function)) {
        scope = scopeOf(function, argument, scope, scope.deeper());
        result(unit.body(), false);
        return;
      }
      if (!TailCalls.mayLeadTo(unit, unitOf(scope.function()))) {
        give(call(function, argument, scope.deeper()));
        return;
      }
    }
    Block target = blockFor(functionShape, argumentShape);
    hasJump = true;
    pollSometimes();
    out.push(function, functionShape);
    out.push(argument, argumentShape);
    out.storeInto(target.argument());
    out.storeInto(target.function());
    out.jump(target.start());
  }

  private Term call(Term function, Term argument, int deeper) {
    TypedMethod callee = batch.methodFor(Term.shapeOf(function), Term.shapeOf(argument));
    callee.isResultUsed = true;
    if (callee.result.kind == Shape.Kind.NOTHING) {
      throw new DeadEnd();
    }
    poll();
    passGate();
    out.machine().depth().number(deeper).instruction(Opcodes.IADD);
    out.push(function, callee.function);
    out.push(argument, callee.argument);
    callee.invoke(out);
    return out.take(callee.result);
  }

  /** A path that neither calls nor loops ends soon, and so checks nothing. */
  private void poll() {
    if (!polled) {
      Label calm = new Label();
      out.depth().machine().getIntField(Machine.class, "depthLimit").jump(Opcodes.IF_ICMPLT, calm);
      out.machine().depth().constant(unitOf(block.function()), CodeUnit.class);
      out.call("poll").mark(calm);
      polled = true;
    }
  }

  /** A poll in every turn would keep the JIT from moving any load out of a short loop. */
  private void pollSometimes() {
    if (!polled) {
      Label skip = new Label();
      out.increment(turns).loadInt(turns).number(TURNS_A_POLL - 1).instruction(Opcodes.IAND);
      out.jump(Opcodes.IFNE, skip);
      poll();
      out.mark(skip);
    }
  }

  private void passGate() {
    CodeUnit unit = unitOf(block.function());
    if (!passedGate && unit.mayFork) {
      out.depth().constant(unit.gate, ForkCutoff.class).getIntField(ForkCutoff.class, "below");
      out.jump(Opcodes.IF_ICMPLT, block.fork());
      passedGate = true;
      hasGate = true;
    }
  }

  private void forkInInterpreter() {
    out.mark(block.fork());
    if (block.function() instanceof Term.Function local) {
      out.pushArray(local.captured()).constant(local.unit(), CodeUnit.class).call("closure");
    } else {
      out.pushBoxed(block.function());
    }
    out.pushBoxed(block.argument()).machine().depth().call("fork");
    if (method.result.kind == Shape.Kind.NOTHING) {
      out.giveUp();
    } else {
      give(out.takeBoxed(method.result));
    }
  }
}
