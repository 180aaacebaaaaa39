package tetra.evaluator.u.interpret;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.builtin.Arithmetic;
import tetra.evaluator.u.builtin.BuiltinFunction;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Seq;
import tetra.parser.u.builtin.Builtin;

/** The nodes for a chain of operators. The left operand of each is the chain before it. */
public final class OperatorNodes {
  private OperatorNodes() {}

  /** Any operator. */
  public static final class Operate extends Node {
    private final Node left;
    private final Node operator;
    private final Node right;
    private final CallSite site;

    public Operate(Node left, Node operator, Node right, CallSite site) {
      this.left = left;
      this.operator = operator;
      this.right = right;
      this.site = site;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      return operate(machine, frame, false);
    }

    @Override
    public Object result(Machine machine, Object[] frame) {
      return operate(machine, frame, true);
    }

    private Object operate(Machine machine, Object[] frame, boolean isLast) {
      Object a = left.value(machine, frame);
      Object function = operator.value(machine, frame);
      Object b =
          function instanceof BuiltinFunction primitive
                  && primitive.builtin == Builtin.WITHEQ
                  && a instanceof Callable test
              ? machine.withEquality(test, () -> right.value(machine, frame))
              : right.value(machine, frame);
      return isLast && function instanceof Closure closure
          ? machine.tailCall(closure, Seq.of(a, b))
          : site.applyPair(machine, site.function(function), a, b);
    }
  }

  /** A built-in operator whose operands are most often two numbers. */
  public static final class Calculate extends Node {
    public final Node left;
    public final BuiltinFunction operator;
    public final Node right;
    private final CallSite site;

    public Calculate(Node left, BuiltinFunction operator, Node right, CallSite site) {
      this.left = left;
      this.operator = operator;
      this.right = right;
      this.site = site;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      return on(machine, left.value(machine, frame), right.value(machine, frame));
    }

    /** Whether the operator may be the one in {@code x | f}. */
    public boolean mayFeed() {
      return operator.builtin == Builtin.PIPE_SIGN;
    }

    @Override
    public Object result(Machine machine, Object[] frame) {
      Object a = left.value(machine, frame);
      Object b = right.value(machine, frame);
      if (!mayFeed() || !(b instanceof Closure closure)) {
        return on(machine, a, b);
      }
      if (machine.reporter != null) {
        site.reportForm(machine.reporter, operator.formFor(a, b));
      }
      return machine.tailCall(closure, a);
    }

    public Object on(Machine machine, Object a, Object b) {
      if (a instanceof Double x && b instanceof Double y) {
        Object result =
            site.mayTakeFastPath(machine)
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
  public static final class Remainder extends Node {
    public final Calculate division;
    private final CallSite dot;

    public Remainder(Calculate division, CallSite dot) {
      this.division = division;
      this.dot = dot;
    }

    public static boolean fuses(Node left, Node right) {
      return left instanceof Calculate step
          && step.operator.builtin == Builtin.ROUND_DOWN
          && Objects.equals(right.constant, 1.0);
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      Object a = division.left.value(machine, frame);
      Object b = division.right.value(machine, frame);
      if (a instanceof Double x && b instanceof Double y && dot.mayTakeFastPath(machine)) {
        double remainder = of(x, y);
        if (Double.isFinite(remainder)) {
          return remainder;
        }
      }
      dot.noteNumbers(machine);
      return inTwoSteps(machine, a, b);
    }

    /** Not finite where the full division must decide: it gives no pair, or y is a fraction. */
    public static double of(double x, double y) {
      return Math.rint(y) == y ? x - Math.floor(x / y) * y : Double.NaN;
    }

    public Object inTwoSteps(Machine machine, Object a, Object b) {
      Object pair = division.site.applyPair(machine, division.operator, a, b);
      return dot.applyPair(machine, BuiltinFunction.of(Builtin.DOT), pair, 1.0);
    }
  }

  /** The operator {@code .}. */
  public static final class Apply extends Node {
    private final BuiltinFunction dot = BuiltinFunction.of(Builtin.DOT);
    public final Node left;
    public final Node right;
    private final CallSite callee;
    private final CallSite site;

    /** The callee is the left operand if that is one item, and else the dot. */
    public Apply(Node left, Node right, CallSite callee, CallSite site) {
      this.left = left;
      this.right = right;
      this.callee = callee;
      this.site = site;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
      return on(machine, left.value(machine, frame), right.value(machine, frame));
    }

    @Override
    public Object result(Machine machine, Object[] frame) {
      return lastOn(machine, left.value(machine, frame), right.value(machine, frame));
    }

    /** Like {@link #on}, but may give {@link Machine#TAIL}. */
    public Object lastOn(Machine machine, Object a, Object b) {
      if (!(a instanceof Closure closure)) {
        return on(machine, a, b);
      }
      if (machine.reporter != null) {
        site.reportForm(machine.reporter, dot.formFor(a, b));
      }
      return machine.tailCall(closure, b);
    }

    public Object on(Machine machine, Object a, Object b) {
      if (!(a instanceof Callable function)) {
        return site.applyPair(machine, dot, a, b);
      }
      if (machine.reporter != null) {
        site.reportForm(machine.reporter, dot.formFor(a, b));
      }
      return function instanceof Closure closure
          ? closure.apply(machine, b)
          : callee.apply(machine, function, b);
    }
  }

  /** A step with {@code _} for one operand or both. */
  public static final class Section extends Node {
    private final @Nullable Node left;
    private final Node operator;
    private final @Nullable Node right;
    private final CallSite site;

    public Section(@Nullable Node left, Node operator, @Nullable Node right, CallSite site) {
      this.left = left;
      this.operator = operator;
      this.right = right;
      this.site = site;
    }

    @Override
    public Object compute(Machine machine, Object[] frame) {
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
    private final CallSite site;

    Partial(Callable function, Object given, boolean givenFirst, CallSite site) {
      this.function = function;
      this.given = given;
      this.givenFirst = givenFirst;
      this.site = site;
    }

    @Override
    public Object apply(Context context, Object argument) {
      int depth = context.enter(this);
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
