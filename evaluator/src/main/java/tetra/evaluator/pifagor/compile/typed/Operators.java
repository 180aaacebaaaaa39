package tetra.evaluator.pifagor.compile.typed;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import tetra.evaluator.pifagor.builtin.Comparisons;
import tetra.evaluator.pifagor.interpret.Shape;
import tetra.parser.pifagor.builtin.Builtin;

/** Compiles arithmetic, logic and comparisons. */
final class Operators {
  private final TermWriter out;
  private final boolean mayGetFloats;

  Operators(TermWriter out, boolean mayGetFloats) {
    this.out = out;
    this.mayGetFloats = mayGetFloats;
  }

  Term negate(Term operand) {
    return switch (Term.kindOf(operand)) {
      case BOOL -> new Term.Not(operand);
      case INT ->
          out.pushOne(operand)
              .invokeStatic("java/lang/Math", "negateExact", "(I)I")
              .take(Shape.INT);
      case FLOAT -> out.pushOne(operand).instruction(Opcodes.DNEG).takeUnchecked();
      default -> throw new Refusal();
    };
  }

  /** The result of each operator on the pair. */
  List<Term> applyEach(List<Builtin> operators, Term left, Term right) {
    List<Term> results = new ArrayList<>();
    Builtin previous = null;
    for (Builtin operator : operators) {
      if (!Comparisons.isOperator(operator)) {
        results.add(arithmetic(operator, left, right));
      } else if (previous == Comparisons.opposite(operator)) {
        results.add(new Term.Not(results.get(results.size() - 1)));
      } else {
        results.add(compare(operator, out.checked(left), out.checked(right)));
      }
      previous = operator;
    }
    return results;
  }

  Term arithmetic(Builtin operator, Term left, Term right) {
    if (either(left, right, Shape.Kind.BOOL)) {
      Refusal.unless(operator == Builtin.PLUS || operator == Builtin.TIMES);
      return new Term.Logic(operator == Builtin.TIMES, as(Shape.BOOL, left), as(Shape.BOOL, right));
    }
    if (operator == Builtin.DIVMOD) {
      return new Term.Tuple(List.of(divide(left, right, 1), divide(left, right, 2)));
    }
    if (operator == Builtin.DIVIDE || either(left, right, Shape.Kind.FLOAT)) {
      Term first = widened(left);
      // Dividing by an infinity would hide it.
      Term second = widened(operator == Builtin.DIVIDE ? out.checked(right) : right);
      out.pushOne(first).pushOne(second);
      return out.instruction(
              switch (operator) {
                case PLUS -> Opcodes.DADD;
                case MINUS -> Opcodes.DSUB;
                case TIMES -> Opcodes.DMUL;
                default -> Opcodes.DDIV;
              })
          .takeUnchecked();
    }
    Refusal.unless(!mayGetFloats || !either(left, right, Shape.Kind.ANY));
    Term first = as(Shape.INT, left);
    Term second = as(Shape.INT, right);
    String name =
        operator == Builtin.PLUS
            ? "addExact"
            : operator == Builtin.MINUS ? "subtractExact" : "multiplyExact";
    out.pushOne(first).pushOne(second).invokeStatic("java/lang/Math", name, "(II)I");
    return out.take(Shape.INT);
  }

  /** {@code (left, right):%:position}. The JVM itself throws on a zero divisor. */
  Term divide(Term left, Term right, int position) {
    Term dividend = as(Shape.INT, left);
    Term divisor = as(Shape.INT, right);
    out.pushOne(dividend);
    if (divisor instanceof Term.Known known && (Integer) known.value() > 0) {
      out.pushOne(divisor);
    } else {
      out.pushOne(dividend).pushOne(divisor).call("divisor");
    }
    return out.instruction(position == 1 ? Opcodes.IDIV : Opcodes.IREM).take(Shape.INT);
  }

  private Term compare(Builtin operator, Term left, Term right) {
    boolean ints = either(left, right, Shape.Kind.INT);
    if (either(left, right, Shape.Kind.FLOAT)
        || (ints && mayGetFloats && either(left, right, Shape.Kind.ANY))) {
      return new Term.Comparison(operator, widened(left), widened(right));
    }
    if (ints) {
      return new Term.Comparison(operator, as(Shape.INT, left), as(Shape.INT, right));
    }
    out.pushBoxed(left).pushBoxed(right).constant(operator, Builtin.class);
    return out.call("compare").take(Shape.BOOL);
  }

  /** A number as a float. */
  Term widened(Term number) {
    if (number instanceof Term.Known known && known.value() instanceof Integer integer) {
      return new Term.Known(integer.doubleValue());
    }
    return switch (Term.kindOf(number)) {
      case FLOAT -> number;
      case INT -> out.pushOne(number).instruction(Opcodes.I2D).take(Shape.FLOAT);
      case ANY -> out.pushBoxed(number).call("asNumber").take(Shape.FLOAT);
      default -> throw new DeadEnd();
    };
  }

  /** The term, which is guessed to have the shape if nothing is known of it. */
  Term as(Shape shape, Term term) {
    Shape.Kind kind = Term.kindOf(term);
    if (kind == Shape.Kind.ANY) {
      return out.pushBoxed(term).takeBoxed(shape);
    }
    if (kind != shape.kind) {
      throw new DeadEnd();
    }
    return term;
  }

  private static boolean either(Term left, Term right, Shape.Kind kind) {
    return Term.kindOf(left) == kind || Term.kindOf(right) == kind;
  }
}
