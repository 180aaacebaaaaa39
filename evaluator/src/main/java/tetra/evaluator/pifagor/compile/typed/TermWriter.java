package tetra.evaluator.pifagor.compile.typed;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.jvm.Assembler;
import tetra.evaluator.jvm.ClassBuilder;
import tetra.evaluator.pifagor.builtin.Comparisons;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.Shape;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.Signal;
import tetra.parser.pifagor.builtin.Builtin;

/**
 * Writes one typed method in terms of {@link Term}s. Its first two parameters are the machine and
 * the depth. A value takes as many JVM variables as its shape needs.
 */
final class TermWriter extends Assembler<TermWriter> {
  /** Keeps a method well below the size at which the JIT gives up. */
  private static final int MAX_STEPS = 700;

  private static final Term ZERO = new Term.Known(0);

  /** Where code jumps on a wrong guess, with nothing on the stack. */
  final Label wrong = new Label();

  private int nextVariable = 2;
  private int steps;

  TermWriter(ClassBuilder owner, String name, String descriptor) {
    super(owner, name, descriptor, TypedMethod.SUPPORT);
  }

  /** Counts a piece of work, and refuses a method that has grown too large. */
  void step() {
    Refusal.unless(++steps <= MAX_STEPS);
  }

  boolean isHalfFull() {
    return steps > MAX_STEPS / 2;
  }

  void giveUp() {
    call("wrongGuess").instruction(Opcodes.ATHROW);
  }

  Term newVariables(Shape shape) {
    if (shape.kind == Shape.Kind.LIST) {
      return new Term.Window(
          newLocal(shape, false),
          newVariables(Shape.INT),
          newVariables(Shape.INT),
          shape.element());
    }
    if (shape.kind == Shape.Kind.CONSTANT || shape.kind == Shape.Kind.NOTHING) {
      return shape.kind == Shape.Kind.NOTHING ? Term.ITSELF : new Term.Known(shape.identity());
    }
    if (shape.kind != Shape.Kind.TUPLE && shape.kind != Shape.Kind.CLOSURE) {
      return newLocal(shape, false);
    }
    List<Term> parts = new ArrayList<>();
    for (Shape part : shape.parts) {
      parts.add(newVariables(part));
    }
    return shape.kind == Shape.Kind.TUPLE
        ? new Term.Tuple(parts)
        : new Term.Function((CodeUnit) shape.identity(), parts);
  }

  private Term.Local newLocal(Shape shape, boolean unchecked) {
    Term.Local local = new Term.Local(shape, nextVariable, unchecked);
    nextVariable += TypedMethod.typeOf(shape).getSize();
    return local;
  }

  /** Takes what {@link #push} gave for the shape of these variables. */
  void storeInto(Term variables) {
    if (variables instanceof Term.Local local) {
      variableInstruction(
          TypedMethod.typeOf(local.shape()).getOpcode(Opcodes.ISTORE), local.index());
    }
    List<Term> parts = partsOf(variables);
    for (int i = parts.size() - 1; i >= 0; i--) {
      storeInto(parts.get(i));
    }
  }

  private static List<Term> partsOf(Term term) {
    if (term instanceof Term.Window window) {
      return List.of(window.list(), window.from(), window.size());
    }
    if (term instanceof Term.Function function) {
      return function.captured();
    }
    return term instanceof Term.Tuple tuple ? tuple.items() : List.of();
  }

  /** Takes one JVM value, as a method gives it. */
  Term take(Shape shape) {
    Term.Local local = newLocal(shape, false);
    storeInto(local);
    if (shape.kind != Shape.Kind.LIST) {
      return local;
    }
    load(local).getIntField(DataList.class, "size");
    return new Term.Window(local, ZERO, take(Shape.INT), shape.element());
  }

  Term takeUnchecked() {
    Term.Local local = newLocal(Shape.FLOAT, true);
    storeInto(local);
    return local;
  }

  /** Takes a boxed value, with the guess that it has the shape. */
  Term takeBoxed(Shape shape) {
    call(
        switch (shape.kind) {
          case INT -> "asInt";
          case FLOAT -> "asFloat";
          case BOOL -> "asBool";
          case INT_OR_SIGNAL -> "asIntOrSignal";
          case LIST -> "asList";
          default -> "asOrdinary";
        });
    return take(shape.kind == Shape.Kind.NOTHING ? Shape.ANY : shape);
  }

  private TermWriter load(Term.Local local) {
    return variableInstruction(
        TypedMethod.typeOf(local.shape()).getOpcode(Opcodes.ILOAD), local.index());
  }

  /** The term with every guess about it checked, so that it is surely no failure. */
  Term checked(Term term) {
    step();
    if (term instanceof Term.Local local && local.unchecked()) {
      load(local).call("finite");
      return take(Shape.FLOAT);
    }
    if (term instanceof Term.Tuple tuple) {
      List<Term> items = new ArrayList<>();
      for (Term item : tuple.items()) {
        items.add(checked(item));
      }
      return new Term.Tuple(items);
    }
    return term instanceof Term.Choice choice ? positionOf(choice) : term;
  }

  private Term positionOf(Term.Choice choice) {
    Label[] arms = newLabels(choice.conditions().size());
    Label done = new Label();
    choose(choice.conditions(), arms);
    for (int i = 0; i < arms.length; i++) {
      mark(arms[i]).number(i + 1).jump(done);
    }
    return mark(done).take(Shape.INT);
  }

  static Label[] newLabels(int count) {
    Label[] labels = new Label[count];
    for (int i = 0; i < count; i++) {
      labels[i] = new Label();
    }
    return labels;
  }

  /** Jumps to the arm of the one condition that holds. */
  void choose(List<Term> conditions, Label[] arms) {
    if (conditions.size() == 2
        && (negates(conditions.get(0), conditions.get(1))
            || negates(conditions.get(1), conditions.get(0)))) {
      jumpIf(conditions.get(0), false, arms[1]);
      jump(arms[0]);
      return;
    }
    for (int i = 0; i < conditions.size(); i++) {
      Label next = new Label();
      jumpIf(conditions.get(i), false, next);
      for (int later = i + 1; later < conditions.size(); later++) {
        jumpIf(conditions.get(later), true, wrong);
      }
      jump(arms[i]).mark(next);
    }
    jump(wrong);
  }

  private static boolean negates(Term first, Term second) {
    return first instanceof Term.Not not && not.truth() == second;
  }

  void jumpIf(Term condition, boolean truth, Label label) {
    step();
    if (condition instanceof Term.Not not) {
      jumpIf(not.truth(), !truth, label);
    } else if (condition instanceof Term.Logic logic) {
      Label skip = new Label();
      jumpIf(logic.left(), !logic.isAnd(), logic.isAnd() == truth ? skip : label);
      jumpIf(logic.right(), truth, label);
      mark(skip);
    } else if (condition instanceof Term.Comparison comparison) {
      Builtin operator = comparison.operator();
      int test = testFor(truth ? operator : Comparisons.opposite(operator));
      pushOne(comparison.left()).pushOne(comparison.right());
      if (Term.kindOf(comparison.left()) == Shape.Kind.FLOAT) {
        instruction(Opcodes.DCMPL).jump(test, label);
      } else {
        jump(test - Opcodes.IFEQ + Opcodes.IF_ICMPEQ, label);
      }
    } else {
      pushOne(condition).jump(truth ? Opcodes.IFNE : Opcodes.IFEQ, label);
    }
  }

  private static int testFor(Builtin operator) {
    return switch (operator) {
      case EQUAL -> Opcodes.IFEQ;
      case NOT_EQUAL -> Opcodes.IFNE;
      case LESS -> Opcodes.IFLT;
      case LESS_OR_EQUAL -> Opcodes.IFLE;
      case GREATER -> Opcodes.IFGT;
      default -> Opcodes.IFGE;
    };
  }

  /** Pushes a constant, a local as it is, or a Boolean. */
  TermWriter pushOne(Term term) {
    if (term instanceof Term.Local local) {
      return load(local);
    }
    if (!(term instanceof Term.Known known)) {
      Label fails = new Label();
      Label done = new Label();
      jumpIf(term, false, fails);
      return number(1).jump(done).mark(fails).number(0).mark(done);
    }
    Object value = known.value();
    if (value instanceof Double) {
      code.visitLdcInsn(value);
      return this;
    }
    if (value instanceof Boolean truth) {
      return number(truth ? 1 : 0);
    }
    return value instanceof Integer integer
        ? number(integer)
        : constant(value, value instanceof DataList ? DataList.class : Object.class);
  }

  /** Pushes a checked term as the variables of a shape that includes its own. */
  void push(Term term, Shape shape) {
    if (shape.kind == Shape.Kind.LIST) {
      Term.Window window = windowOn(term);
      pushOne(window.list()).pushOne(window.from()).pushOne(window.size());
    } else if (shape.kind == Shape.Kind.TUPLE || shape.kind == Shape.Kind.CLOSURE) {
      for (int i = 0; i < shape.parts.size(); i++) {
        push(partsOf(term).get(i), shape.parts.get(i));
      }
    } else if (shape.kind != Shape.Kind.CONSTANT && shape.kind != Shape.Kind.NOTHING) {
      pushWhole(term, shape);
    }
  }

  /** Pushes a checked term as one JVM value. */
  void pushWhole(Term term, Shape shape) {
    if (shape.kind == Shape.Kind.ANY) {
      pushBoxed(term);
    } else if (shape.kind == Shape.Kind.LIST) {
      pushList(term);
    } else if (term instanceof Term.Known known && known.value() == Signal.PLAIN) {
      instruction(Opcodes.LCONST_0);
    } else if (shape.kind == Shape.Kind.INT_OR_SIGNAL && Term.kindOf(term) == Shape.Kind.INT) {
      pushOne(term).number(1).call("keptIf");
    } else {
      pushOne(term);
    }
  }

  TermWriter pushBoxed(Term term) {
    step();
    if (term instanceof Term.Spread spread) {
      return pushList(spread.list()).call("spread");
    }
    Shape.Kind kind = Term.kindOf(term);
    Refusal.unless(kind != Shape.Kind.INT_OR_SIGNAL && kind != Shape.Kind.CLOSURE);
    if (term instanceof Term.Known known) {
      return constant(known.value(), Object.class);
    }
    return switch (kind) {
      case INT -> pushOne(term).call("boxInt");
      case FLOAT -> pushOne(term).call("boxFloat");
      case BOOL -> pushOne(term).call("boxBool");
      case LIST, TUPLE -> pushList(term);
      default -> pushOne(term);
    };
  }

  TermWriter pushList(Term term) {
    if (term instanceof Term.Window window) {
      return pushOne(window.list()).pushOne(window.from()).pushOne(window.size()).call("slice");
    }
    if (term instanceof Term.Range range) {
      return pushOne(range.low()).pushOne(range.high()).call("range");
    }
    return term instanceof Term.Tuple tuple ? pushListOf(tuple.items()) : pushOne(term);
  }

  /** The parts are checked terms and spread lists. */
  TermWriter pushListOf(List<Term> parts) {
    if (parts.size() != 2) {
      return pushArray(parts).machine().call("list");
    }
    Term first = parts.get(0);
    Term second = parts.get(1);
    if (first instanceof Term.Spread spread && !(second instanceof Term.Spread)) {
      return pushList(spread.list()).pushBoxed(second).machine().call("append");
    }
    if (second instanceof Term.Spread spread && !(first instanceof Term.Spread)) {
      return pushBoxed(first).pushList(spread.list()).machine().call("prepend");
    }
    return isInt(first) && isInt(second)
        ? pushOne(first).pushOne(second).call("intPair")
        : pushBoxed(first).pushBoxed(second).machine().call("pair");
  }

  private static boolean isInt(Term part) {
    return !(part instanceof Term.Spread) && Term.kindOf(part) == Shape.Kind.INT;
  }

  /** An array of boxed values, with a gap for {@link Term#ITSELF}. */
  TermWriter pushArray(List<Term> terms) {
    newObjectArray(terms.size());
    for (int i = 0; i < terms.size(); i++) {
      if (terms.get(i) != Term.ITSELF) {
        instruction(Opcodes.DUP).number(i).pushBoxed(terms.get(i)).instruction(Opcodes.AASTORE);
      }
    }
    return this;
  }

  /** The checked term as a list, which it is guessed to be if nothing is known of it. */
  Term.Window windowOn(Term term) {
    if (term instanceof Term.Window window) {
      return window;
    }
    Shape shape = Term.shapeOf(term);
    if (shape.kind == Shape.Kind.ANY) {
      return (Term.Window) pushBoxed(term).takeBoxed(Shape.listOf(Shape.ANY));
    }
    if (!shape.isList()) {
      throw new DeadEnd();
    }
    if (term instanceof Term.Known known) {
      Term size = new Term.Known(((DataList) known.value()).size);
      return new Term.Window(known, ZERO, size, shape.element());
    }
    return (Term.Window) pushList(term).take(shape.stored());
  }
}
