package tetra.evaluator.pifagor.compile.typed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.evaluator.pifagor.interpret.Nodes;
import tetra.evaluator.pifagor.interpret.Shape;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.NativeFunction;
import tetra.parser.pifagor.builtin.Builtin;

/** Compiles data lists, and the applications of all but a user's functions. */
final class Applications {
  private final TermWriter out;
  private final Operators operators;

  /** Results of {@code x:-}, which as selectors are guessed to remove an element. */
  private final Set<Term> negated = Collections.newSetFromMap(new IdentityHashMap<>());

  Applications(TermWriter out, boolean mayGetFloats) {
    this.out = out;
    operators = new Operators(out, mayGetFloats);
  }

  /** The term, which must stand for one value that is not the signal. */
  Term single(Term term) {
    if (term instanceof Term.Choice) {
      return out.checked(term);
    }
    Refusal.unless(term instanceof Term.Tuple || Term.kindOf(term) != Shape.Kind.INT_OR_SIGNAL);
    return term;
  }

  Term dataList(List<Term> items) {
    List<Term> parts = new ArrayList<>();
    boolean splices = false;
    for (Term item : items) {
      if (item instanceof Term.Parallel parallel) {
        parts.addAll(parallel.items());
      } else {
        splices |= item instanceof Term.Spread;
        parts.add(item instanceof Term.Spread ? item : single(item));
      }
    }
    if (!splices) {
      return new Term.Tuple(parts);
    }
    Shape element = Shape.NOTHING;
    for (int i = 0; i < parts.size(); i++) {
      Term part = out.checked(parts.get(i));
      parts.set(i, part);
      element =
          element.join(
              part instanceof Term.Spread spread ? spread.list().element() : Term.shapeOf(part));
    }
    return out.pushListOf(parts).take(Shape.listOf(element));
  }

  Term apply(Term given, Term function, CallSite site) {
    Term argument = single(given);
    if (function instanceof Term.Range range) {
      return between(windowOn(argument), range);
    }
    if (function instanceof Term.Known known
        && !(known.value() instanceof Integer || known.value() instanceof Boolean)) {
      return predefined(argument, known.value(), site);
    }
    Term selector = single(function);
    if (Term.kindOf(selector) == Shape.Kind.INT) {
      return select(argument, selector);
    }
    Refusal.unless(
        Term.kindOf(selector) == Shape.Kind.BOOL && Term.kindOf(argument) == Shape.Kind.INT);
    return out.pushOne(argument).pushOne(selector).call("keptIf").take(Shape.INT_OR_SIGNAL);
  }

  /** {@code argument:%:position}. */
  Term divide(Term argument, int position) {
    List<Term> pair = pairIn(single(argument));
    return operators.divide(pair.get(0), pair.get(1), position);
  }

  private Term predefined(Term argument, Object function, CallSite site) {
    List<Builtin> applied = Nodes.operatorsIn(function);
    if (applied.isEmpty()) {
      return function instanceof Builtin builtin
          ? builtin(argument, builtin, site)
          : generally(argument, function, resultOf(function), site);
    }
    if (function == Builtin.MINUS && !Term.shapeOf(argument).isList()) {
      Term opposite = operators.negate(argument);
      negated.add(opposite);
      return opposite;
    }
    if (argument instanceof Term.Tuple tuple
        && tuple.items().size() > 2
        && (function == Builtin.PLUS || function == Builtin.TIMES)) {
      Term all = operators.as(Shape.BOOL, tuple.items().get(0));
      for (Term item : tuple.items().subList(1, tuple.items().size())) {
        all = operators.arithmetic((Builtin) function, all, item);
      }
      return all;
    }
    List<Term> pair = pairIn(argument);
    List<Term> results = operators.applyEach(applied, pair.get(0), pair.get(1));
    if (function instanceof Builtin) {
      return results.get(0);
    }
    return function instanceof DataList ? new Term.Tuple(results) : new Term.Parallel(results);
  }

  private List<Term> pairIn(Term argument) {
    if (argument instanceof Term.Tuple tuple) {
      Refusal.unless(tuple.items().size() == 2);
      return tuple.items();
    }
    Refusal.unless(Term.kindOf(argument) == Shape.Kind.ANY || Term.shapeOf(argument).isList());
    Term.Window list = windowOn(argument);
    out.pushOne(list.size()).number(2).jump(Opcodes.IF_ICMPNE, out.wrong);
    return List.of(elementAt(list, new Term.Known(1)), elementAt(list, new Term.Known(2)));
  }

  private Term builtin(Term argument, Builtin function, CallSite site) {
    List<Term> items = argument instanceof Term.Tuple tuple ? tuple.items() : List.of();
    if (function == Builtin.RANGE && items.size() == 2) {
      Term low = operators.as(Shape.INT, items.get(0));
      Term high = operators.as(Shape.INT, items.get(1));
      out.pushOne(low).pushOne(high).jump(Opcodes.IF_ICMPGT, out.wrong);
      return new Term.Range(low, high);
    }
    if (function == Builtin.FLOAT_TYPE && Term.kindOf(argument) == Shape.Kind.INT) {
      return operators.widened(argument);
    }
    return switch (function) {
      case LENGTH -> items.isEmpty() ? windowOn(argument).size() : new Term.Known(items.size());
      case CHOOSE -> choice(items);
      case TO_PARALLEL_LIST, PARLIST_TYPE -> spread(argument);
      case TO_DATA_LIST, DATALIST_TYPE -> new Term.Tuple(List.of(argument));
      case INT_TYPE -> generally(argument, function, Shape.INT, site);
      case FLOAT_TYPE -> generally(argument, function, Shape.FLOAT, site);
      case BOOL_TYPE -> generally(argument, function, Shape.BOOL, site);
      case TYPE, CHAR_TYPE -> generally(argument, function, Shape.ANY, site);
      case DUP -> generally(argument, function, Shape.listOf(firstOf(items)), site);
      default -> throw new Refusal();
    };
  }

  private static Shape firstOf(List<Term> items) {
    return items.isEmpty() ? Shape.ANY : Term.shapeOf(items.get(0));
  }

  private Term spread(Term argument) {
    Refusal.unless(Term.kindOf(argument) == Shape.Kind.ANY || Term.shapeOf(argument).isList());
    return new Term.Spread(windowOn(argument));
  }

  private Term choice(List<Term> items) {
    Refusal.unless(items.size() > 1);
    List<Term> conditions = new ArrayList<>();
    for (Term item : items) {
      conditions.add(operators.as(Shape.BOOL, item));
    }
    return new Term.Choice(conditions);
  }

  private static Shape resultOf(Object function) {
    if (!(function instanceof NativeFunction supplied)) {
      throw new Refusal();
    }
    return switch (supplied.primitive()) {
      case SQRT, EXP, LOG, SIN, COS -> Shape.FLOAT;
      case CHECK, CHECK_VERDICTS, FLOOR -> Shape.INT;
      case BEFORE, EQUAL -> Shape.BOOL;
      case POW -> Shape.ANY;
      case REFUSE, REFUSE_VERDICTS, OVERFLOW -> throw new DeadEnd();
      default -> throw new Refusal();
    };
  }

  private Term generally(Term argument, Object function, Shape result, CallSite site) {
    out.pushBoxed(out.checked(argument)).constant(function, Object.class).machine();
    return out.constant(site, CallSite.class).call("apply").takeBoxed(result);
  }

  private Term select(Term argument, Term position) {
    int fixed = position instanceof Term.Known known ? (Integer) known.value() : 0;
    if (fixed > 0 && argument instanceof Term.Tuple tuple && fixed <= tuple.items().size()) {
      return tuple.items().get(fixed - 1);
    }
    if (fixed > 0
        && argument instanceof Term.Known known
        && known.value() instanceof DataList list
        && fixed <= list.size) {
      return new Term.Known(list.get(fixed - 1));
    }
    Term.Window list = windowOn(argument);
    if (fixed < 0 || negated.contains(position)) {
      return fixed == -1 ? withoutFirst(list) : without(list, position);
    }
    if (fixed == 0) {
      out.pushOne(position).jump(Opcodes.IFLE, out.wrong);
    }
    out.pushOne(position).pushOne(list.size()).jump(Opcodes.IF_ICMPGT, out.wrong);
    return elementAt(list, position);
  }

  private Term elementAt(Term.Window list, Term position) {
    out.pushOne(list.list());
    pushIndex(list, position);
    return list.element().kind == Shape.Kind.INT
        ? out.call("intAt").take(Shape.INT)
        : out.call("valueAt").takeBoxed(list.element());
  }

  private void pushIndex(Term.Window list, Term position) {
    out.pushOne(list.from()).pushOne(position).instruction(Opcodes.IADD);
    out.number(1).instruction(Opcodes.ISUB);
  }

  private Term between(Term.Window list, Term.Range range) {
    out.pushOne(range.low()).jump(Opcodes.IFLE, out.wrong);
    out.pushOne(range.high()).pushOne(list.size()).jump(Opcodes.IF_ICMPGT, out.wrong);
    pushIndex(list, range.low());
    Term from = out.take(Shape.INT);
    out.pushOne(range.high()).pushOne(range.low()).instruction(Opcodes.ISUB);
    Term size = out.number(1).instruction(Opcodes.IADD).take(Shape.INT);
    return new Term.Window(list.list(), from, size, list.element());
  }

  private Term withoutFirst(Term.Window list) {
    Term size = shorter(list);
    Term from = out.pushOne(list.from()).number(1).instruction(Opcodes.IADD).take(Shape.INT);
    return new Term.Window(list.list(), from, size, list.element());
  }

  private Term shorter(Term.Window list) {
    out.pushOne(list.size()).jump(Opcodes.IFLE, out.wrong);
    return out.pushOne(list.size()).number(1).instruction(Opcodes.ISUB).take(Shape.INT);
  }

  /** Without its last element, a list is still a window on the same one. */
  private Term without(Term.Window list, Term position) {
    Shape shape = Term.shapeOf(list);
    Label inside = new Label();
    Label done = new Label();
    Term size = shorter(list);
    out.pushOne(position).pushOne(list.size()).instruction(Opcodes.IADD).jump(Opcodes.IFNE, inside);
    out.push(new Term.Window(list.list(), list.from(), size, list.element()), shape);
    out.jump(done).mark(inside);
    out.push(out.pushList(list).pushOne(position).machine().call("without").take(shape), shape);
    Term rest = out.mark(done).newVariables(shape);
    out.storeInto(rest);
    return rest;
  }

  private Term.Window windowOn(Term argument) {
    return out.windowOn(out.checked(argument));
  }
}
