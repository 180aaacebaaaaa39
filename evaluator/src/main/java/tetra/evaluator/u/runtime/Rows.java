package tetra.evaluator.u.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.builtin.Arithmetic;
import tetra.evaluator.u.builtin.Primitive;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Context;
import tetra.parser.u.table.Builtin;

/** The nodes for a chain of operators. The left operand of each is the chain before it. */
final class Rows {
  private Rows() {}

  /** Any operator. */
  static final class Operate extends Node {
    private final Node left;
    private final Node operator;
    private final Node right;
    private final Site site;

    Operate(Node left, Node operator, Node right, Site site) {
      this.left = left;
      this.operator = operator;
      this.right = right;
      this.site = site;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      Object a = left.value(machine, frame);
      Object function = operator.value(machine, frame);
      Object b =
          function instanceof Primitive primitive
                  && primitive.builtin == Builtin.WITHEQ
                  && a instanceof Callable test
              ? machine.withEquality(test, () -> right.value(machine, frame))
              : right.value(machine, frame);
      return site.applyPair(machine, site.function(function), a, b);
    }
  }

  /** A built-in operator whose operands are most often two numbers. */
  static final class Calculate extends Node {
    final Node left;
    final Primitive operator;
    final Node right;
    private final Site site;

    Calculate(Node left, Primitive operator, Node right, Site site) {
      this.left = left;
      this.operator = operator;
      this.right = right;
      this.site = site;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      return on(machine, left.value(machine, frame), right.value(machine, frame));
    }

    Object on(Machine machine, Object a, Object b) {
      if (a instanceof Double x && b instanceof Double y) {
        Object result =
            site.mayComputeQuietly(machine)
                ? Arithmetic.common(machine, operator.builtin, x, y)
                : null;
        if (result != null) {
          return result;
        }
        site.noteNumbers(machine);
      }
      return site.applyPair(machine, operator, a, b);
    }
  }

  /** {@code a<:b . 1}, which is how U spells a remainder, without the pair. */
  static final class Remainder extends Node {
    final Calculate division;
    private final Site dot;

    Remainder(Calculate division, Site dot) {
      this.division = division;
      this.dot = dot;
    }

    static boolean fuses(Node left, Node right) {
      return left instanceof Calculate step
          && step.operator.builtin == Builtin.ROUND_DOWN
          && Objects.equals(right.constant, 1.0);
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      Object a = division.left.value(machine, frame);
      Object b = division.right.value(machine, frame);
      if (a instanceof Double x && b instanceof Double y && dot.mayComputeQuietly(machine)) {
        double remainder = of(x, y);
        if (Double.isFinite(remainder)) {
          return remainder;
        }
      }
      dot.noteNumbers(machine);
      return inTwoSteps(machine, a, b);
    }

    /** Not finite where the full division must decide: it gives no pair, or y is a fraction. */
    static double of(double x, double y) {
      return Math.rint(y) == y ? x - Math.floor(x / y) * y : Double.NaN;
    }

    Object inTwoSteps(Machine machine, Object a, Object b) {
      Object pair = division.site.applyPair(machine, division.operator, a, b);
      return dot.applyPair(machine, Primitive.of(Builtin.DOT), pair, 1.0);
    }
  }

  /** The operator {@code .}. */
  static final class Apply extends Node {
    private final Primitive dot = Primitive.of(Builtin.DOT);
    final Node left;
    final Node right;
    private final Site callee;
    private final Site site;

    /** The callee is the left operand if that is one item, and else the dot. */
    Apply(Node left, Node right, Site callee, Site site) {
      this.left = left;
      this.right = right;
      this.callee = callee;
      this.site = site;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      return on(machine, left.value(machine, frame), right.value(machine, frame));
    }

    Object on(Machine machine, Object a, Object b) {
      if (!(a instanceof Callable function)) {
        return site.applyPair(machine, dot, a, b);
      }
      if (machine.reporter != null) {
        site.tell(machine.reporter, dot.formFor(a, b));
      }
      return function instanceof Closure closure
          ? closure.apply(machine, b)
          : callee.apply(machine, function, b);
    }
  }

  /** A step with {@code _} for one operand or both. */
  static final class Section extends Node {
    private final @Nullable Node left;
    private final Node operator;
    private final @Nullable Node right;
    private final Site site;

    Section(@Nullable Node left, Node operator, @Nullable Node right, Site site) {
      this.left = left;
      this.operator = operator;
      this.right = right;
      this.site = site;
    }

    @Override
    Object compute(Machine machine, Object[] frame) {
      Object a = left == null ? null : left.value(machine, frame);
      Object function = operator.value(machine, frame);
      Object given = right == null ? a : right.value(machine, frame);
      return given == null
          ? site.function(function)
          : new Partial(site.function(function), given, left != null, site);
    }
  }

  private static final class Partial extends Callable {
    private final Callable function;
    private final Object given;
    private final boolean givenFirst;
    private final Site site;

    Partial(Callable function, Object given, boolean givenFirst, Site site) {
      this.function = function;
      this.given = given;
      this.givenFirst = givenFirst;
      this.site = site;
    }

    @Override
    public Object apply(Context context, Object argument) {
      int depth = context.enter();
      Object result =
          site.applyPair(
              (Machine) context,
              function,
              givenFirst ? given : argument,
              givenFirst ? argument : given);
      context.depth = depth;
      return result;
    }
  }
}
