package tetra.evaluator.pifagor.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.pifagor.builtin.Comparisons;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.evaluator.pifagor.interpret.Calls;
import tetra.evaluator.pifagor.interpret.Closure;
import tetra.evaluator.pifagor.interpret.Nodes;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.pifagor.value.StoredList;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.tree.ListKind;

/** Compiles the applications of what is not a user's function, and builds operands on demand. */
final class ApplicationCompiler {
  private final MethodWriter out;
  private final OperatorCompiler operators;

  ApplicationCompiler(MethodWriter out) {
    this.out = out;
    operators = new OperatorCompiler(out);
  }

  /** The data list of these items, not yet built. */
  Operand.Tuple tuple(List<Operand> items) {
    List<Operand> parts = new ArrayList<>();
    for (Operand item : items) {
      if (item instanceof Operand.Spread spread) {
        parts.addAll(spread.items());
      } else {
        parts.add(
            item instanceof Operand.Comparison || item instanceof Operand.Negation
                ? item
                : atom(item));
      }
    }
    return new Operand.Tuple(parts, false);
  }

  Operand.Atom atom(Operand operand) {
    if (operand instanceof Operand.Atom atom) {
      return atom;
    }
    if (operand instanceof Operand.Tuple tuple) {
      return list(ListKind.DATA, tuple.items());
    }
    if (operand instanceof Operand.Spread spread) {
      return list(ListKind.PARALLEL, spread.items());
    }
    if (operand instanceof Operand.Comparison comparison) {
      return operators.truthOf(comparison);
    }
    if (operand instanceof Operand.Negation negation) {
      return truthOf(negation);
    }
    if (operand instanceof Operand.Choice choice) {
      return positionOf(choice);
    }
    Operand.Range range = (Operand.Range) operand;
    Operand bounds = new Operand.Tuple(List.of(range.low(), range.high()), false);
    return general(bounds, new Operand.Known(Builtin.RANGE), range.site(), out.newLocal(false));
  }

  private Operand.Atom positionOf(Operand.Choice choice) {
    Operand.Local result = out.newLocal(false);
    Label slow = new Label();
    Label done = new Label();
    Label[] arms = new Label[choice.conditions().items().size()];
    for (int i = 0; i < arms.length; i++) {
      arms[i] = new Label();
    }
    new SelectorCompiler(out, this).jump(choice, arms, slow);
    for (int i = 0; i < arms.length; i++) {
      out.mark(arms[i]);
      out.move(new Operand.Known(i + 1), result);
      out.jump(done);
    }
    out.mark(slow);
    general(choice.conditions(), new Operand.Known(Builtin.CHOOSE), choice.site(), result);
    out.mark(done);
    return result;
  }

  /** Jumps to {@code slow} unless the value is a list of just so many ordinary elements. */
  List<Operand.Atom> elementsOf(Operand.Atom list, int count, Label slow) {
    out.pushReference(list);
    out.number(count);
    out.call("isStored");
    out.jump(Opcodes.IFEQ, slow);
    List<Operand.Atom> elements = new ArrayList<>();
    for (int position = 1; position <= count; position++) {
      out.pushReference(list);
      out.number(position);
      out.machine();
      out.call("element");
      Operand.Local element = out.result();
      out.jumpIfSpecial(element, slow);
      elements.add(element);
    }
    return elements;
  }

  List<Operand.Atom> atoms(List<Operand> operands) {
    List<Operand.Atom> atoms = new ArrayList<>();
    for (Operand operand : operands) {
      atoms.add(atom(operand));
    }
    return atoms;
  }

  Operand.Atom list(ListKind kind, List<Operand> items) {
    List<Operand.Atom> atoms = atoms(items);
    if (kind == ListKind.DATA && atoms.size() == 2) {
      out.push(atoms.get(0));
      out.push(atoms.get(1));
      out.machine();
      out.call("pair");
    } else {
      out.pushArray(atoms);
      out.machine();
      out.constant(kind, ListKind.class);
      out.call("list");
    }
    return out.reference();
  }

  Operand apply(Operand argument, Operand function, CallSite site) {
    Operand simplified = null;
    if (function instanceof Operand.Known known) {
      simplified =
          argument instanceof Operand.Tuple tuple ? onTuple(tuple, known.value(), site) : null;
    } else if (function instanceof Operand.Comparison condition) {
      simplified = guard(atom(argument), condition, site);
    }
    return simplified != null ? simplified : onAtom(atom(argument), function, site);
  }

  /** Applies by the general rules. */
  Operand.Local general(Operand argument, Operand function, CallSite site, Operand.Local result) {
    pushOperands(argument, function);
    out.constant(site, CallSite.class);
    out.call("apply");
    out.storeResult(result);
    return result;
  }

  /** All that the general rules take but the site. */
  void pushOperands(Operand argument, Operand function) {
    Operand.Atom x = atom(argument);
    Operand.Atom f = atom(function);
    out.pushBoxed(x);
    out.pushBoxed(f);
    out.machine().depth();
  }

  private @Nullable Operand onTuple(Operand.Tuple tuple, Object function, CallSite site) {
    List<Operand> items = tuple.items();
    if (tuple.plain()
        && function instanceof Integer position
        && position >= 1
        && position <= items.size()) {
      return items.get(position - 1);
    }
    if (tuple.plain() && function == Builtin.LENGTH) {
      return new Operand.Known(items.size());
    }
    if (function == Builtin.CHOOSE && items.size() > 1) {
      return new Operand.Choice(tuple, site);
    }
    if (items.size() != 2) {
      return null;
    }
    if (function == Builtin.RANGE) {
      return new Operand.Range(atom(items.get(0)), atom(items.get(1)), site);
    }
    List<Builtin> applied = Nodes.operatorsIn(function);
    if (applied.isEmpty()) {
      return null;
    }
    Operand.Atom left = atom(items.get(0));
    Operand.Atom right = atom(items.get(1));
    List<Operand> results = new ArrayList<>();
    for (Builtin operator : applied) {
      results.add(
          Comparisons.isOperator(operator)
              ? new Operand.Comparison(operator, left, right, site)
              : operators.arithmetic(operator, left, right, site));
    }
    if (function instanceof Builtin) {
      return results.get(0);
    }
    return function instanceof DataList
        ? new Operand.Tuple(results, false)
        : new Operand.Spread(results);
  }

  private Operand onAtom(Operand.Atom argument, Operand function, CallSite site) {
    Object known = function instanceof Operand.Known constant ? constant.value() : function;
    if (known == Builtin.MINUS && OperatorCompiler.isLogical(argument)) {
      return new Operand.Negation(argument, site);
    }
    if (argument instanceof Operand.Known constant
        && constant.value() instanceof StoredList list
        && known instanceof Integer position
        && position >= 1
        && position <= list.size) {
      return new Operand.Known(list.get(position - 1));
    }
    Operand.Local result = out.newLocal(false);
    Label slow = new Label();
    Label done = new Label();
    if (known instanceof Integer position && position == -1) {
      out.pushReference(argument);
      out.call("withoutFirst");
      out.storeIfFound(result, done);
    } else if (known == Builtin.TO_PARALLEL_LIST) {
      out.pushReference(argument);
      out.call("spread");
      out.storeIfFound(result, done);
    } else if (known == Builtin.MINUS) {
      out.pushReference(argument);
      out.call("not");
      out.storeIfFound(result, done);
      operators.exactly(Builtin.MINUS, new Operand.Known(0), argument, result, slow);
      out.jump(done);
    } else if (known == Builtin.LENGTH) {
      out.pushReference(argument);
      out.call("length");
      out.storeInt(result);
      out.pushInt(result);
      out.jump(Opcodes.IFGE, done);
    } else if (function instanceof Operand.Range range) {
      out.jumpUnlessInt(range.low(), slow);
      out.jumpUnlessInt(range.high(), slow);
      out.pushReference(argument);
      out.pushInt(range.low());
      out.pushInt(range.high());
      out.call("between");
      out.storeIfFound(result, done);
    } else if (function instanceof Operand.Atom position
        && (known instanceof Integer
            || known instanceof Operand.Local
            || known instanceof Closure)) {
      selectOrCall(argument, position, false, result, done);
    }
    out.mark(slow);
    general(argument, function, site, result);
    out.mark(done);
    return result;
  }

  /** Jumps to {@code done} if the function is a position that fits, or a closure; else goes on. */
  void selectOrCall(
      Operand.Atom argument,
      Operand.Atom function,
      boolean tail,
      Operand.Local result,
      Label done) {
    Label noPosition = new Label();
    Label neither = new Label();
    out.jumpUnlessInt(function, noPosition);
    out.pushReference(argument);
    out.pushInt(function);
    out.machine();
    out.call("element");
    out.storeResult(result);
    out.pushReference(result);
    out.constant(Calls.TAIL, Object.class);
    out.jump(Opcodes.IF_ACMPNE, done);
    if (function instanceof Operand.Local) {
      out.pushReference(argument);
      out.pushInt(function);
      out.call("withoutLast");
      out.storeIfFound(result, done);
    }
    out.mark(noPosition);
    if (!(function instanceof Operand.Known known && known.value() instanceof Integer)) {
      out.pushReference(argument);
      out.pushReference(function);
      out.call("isCall");
      out.jump(Opcodes.IFEQ, neither);
      out.push(argument);
      out.pushReference(function);
      out.machine().depth();
      out.call(tail ? "callInTail" : "call");
      out.storeResult(result);
      out.jump(done);
    }
    out.mark(neither);
  }

  /** {@code value:[condition]}, which keeps or drops the value. */
  private Operand guard(Operand.Atom value, Operand.Comparison condition, CallSite site) {
    Operand.Local result = out.newLocal(false);
    Label keep = new Label();
    Label drop = new Label();
    Label slow = new Label();
    Label done = new Label();
    out.jumpIfSpecial(value, slow);
    test(condition, keep, drop, slow);
    out.mark(keep);
    out.move(value, result);
    out.jump(done);
    out.mark(drop);
    out.move(new Operand.Known(Signal.PLAIN), result);
    out.jump(done);
    out.mark(slow);
    general(value, operators.compareGenerally(condition, out.newLocal(true)), site, result);
    out.mark(done);
    return result;
  }

  /** {@code (left, right):%:1} or {@code :2}, without the pair in between. */
  Operand divide(Operand.Tuple pair, CallSite division, int position, CallSite selection) {
    Operand.Atom left = atom(pair.items().get(0));
    Operand.Atom right = atom(pair.items().get(1));
    Operand.Local result = out.newLocal(false);
    Label slow = new Label();
    Label done = new Label();
    out.jumpUnlessInt(left, slow);
    out.jumpUnlessInt(right, slow);
    out.pushInt(right);
    out.jump(Opcodes.IFLE, slow);
    out.pushInt(left);
    out.pushInt(right);
    out.instruction(position == 1 ? Opcodes.IDIV : Opcodes.IREM);
    out.storeInt(result);
    out.jump(done);
    out.mark(slow);
    operators.callOnPair("arithmetic", Builtin.DIVMOD, left, right, division);
    general(out.reference(), new Operand.Known(position), selection, result);
    out.mark(done);
    return result;
  }

  /** Jumps by whether the condition is true, false, or anything else. */
  void test(Operand condition, Label ifTrue, Label ifFalse, Label otherwise) {
    if (condition instanceof Operand.Comparison comparison) {
      Label notInts = new Label();
      operators.compareInts(comparison, ifTrue, notInts);
      out.jump(ifFalse);
      out.mark(notInts);
      out.jumpByTruth(
          operators.compareGenerally(comparison, out.newLocal(true)), ifTrue, ifFalse, otherwise);
    } else if (condition instanceof Operand.Negation negation) {
      out.jumpByTruth(negation.truth(), ifFalse, ifTrue, otherwise);
    } else {
      out.jumpByTruth(atom(condition), ifTrue, ifFalse, otherwise);
    }
  }

  private Operand.Atom truthOf(Operand.Negation negation) {
    Operand.Local result = out.newLocal(true);
    Label done = new Label();
    out.pushReference(negation.truth());
    out.call("not");
    out.storeIfFound(result, done);
    general(negation.truth(), new Operand.Known(Builtin.MINUS), negation.site(), result);
    out.mark(done);
    return result;
  }
}
