package tetra.evaluator.u.builtin;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.picture.Picture;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.SeqBuilder;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.Form;

/** The built-ins that apply functions or make new ones, and those that take any value. */
final class Combinators {
  private Combinators() {}

  /** A function that a built-in made. It counts as a call, since it can recur without a name. */
  private static final class Derived extends Callable {
    private final BiFunction<Context, Object, Object> body;

    Derived(BiFunction<Context, Object, Object> body) {
      this.body = body;
    }

    @Override
    public Object apply(Context context, Object argument) {
      int depth = context.enter(this);
      Object result = body.apply(context, argument);
      context.depth = depth;
      return result;
    }
  }

  static @Nullable FormImplementation of(Form form) {
    return switch (form) {
      case APPLY -> (c, a, b) -> ((Callable) a).apply(c, b);
      case FEED -> (c, a, b) -> ((Callable) b).apply(c, a);
      case COMPOSE -> (c, a, b) -> compose((Callable) a, (Callable) b);
      case PIPE -> (c, a, b) -> compose((Callable) b, (Callable) a);
      case REPEATEDLY -> (c, a, b) -> repeat((Callable) a, Preconditions.count("^", b));
      case CURRY -> (c, a, b) -> curry((Callable) a);
      case UNCURRY -> (c, a, b) -> uncurry((Callable) a);
      case COMMUTE -> (c, a, b) -> commute((Callable) a);
      case COMPLEMENT -> (c, a, b) -> complement((Callable) a);
      case CONST -> (c, a, b) -> new Derived((unused, x) -> a);
      case WHEN -> (c, a, b) -> (Boolean) b ? a : BuiltinFunction.of(Builtin.ID);
      case ON_EACH -> (c, a, b) -> onEach((Callable) a, (Callable) b);
      case ON_ALL -> (c, a, b) -> onAll((Callable) a, (Seq) b);
      case BEYOND -> (c, a, b) -> beyond((Callable) a, (Callable) b);
      case ID, PREV -> (c, a, b) -> a;
      case NEXT, WITHEQ -> (c, a, b) -> b;
      case NIL -> (c, a, b) -> a == Undefined.VALUE;
      case VAL -> (c, a, b) -> a != Undefined.VALUE;
      case TYPE -> (c, a, b) -> Seq.string(typeOf(a));
      default -> null;
    };
  }

  private static String typeOf(Object value) {
    if (value instanceof Seq seq) {
      return seq.isString ? "str" : "seq";
    } else if (Numbers.isNumeric(value)) {
      return value instanceof Boolean ? "boo" : "num";
    }
    return value instanceof Picture ? "pic" : value instanceof Callable ? "fun" : "nil";
  }

  private static Callable compose(Callable outer, Callable inner) {
    return new Derived((c, x) -> outer.apply(c, inner.apply(c, x)));
  }

  private static Callable repeat(Callable function, long times) {
    return new Derived(
        (c, x) -> {
          Object value = x;
          // The JVM cannot pause a compiled loop over integers, so a collection would wait for it.
          for (double i = 0; i < times; i++) {
            c.budget.check();
            value = function.apply(c, value);
          }
          return value;
        });
  }

  private static Callable curry(Callable function) {
    return new Derived(
        (unused, x) ->
            new Derived(
                (c, y) ->
                    y instanceof Seq rest && !rest.isString
                        ? function.apply(c, rest.prepend(x, c.budget))
                        : function.applyPair(c, x, y)));
  }

  private static Callable uncurry(Callable function) {
    BuiltinFunction dot = BuiltinFunction.of(Builtin.DOT);
    return new Derived(
        (c, x) -> {
          if (!(x instanceof Seq all) || all.isString || all.size == 0) {
            throw BuiltinError.needs("<", "uncurried", x);
          }
          return dot.applyPair(c, function.apply(c, all.get(0)), all.slice(1, all.size));
        });
  }

  private static Callable commute(Callable function) {
    return new Derived(
        (c, x) -> {
          if (!(x instanceof Seq all) || all.isString || all.size < 2) {
            throw BuiltinError.needs("|", "commuted", x);
          }
          Object[] swapped = all.toArray();
          swapped[0] = all.get(1);
          swapped[1] = all.get(0);
          return function.apply(c, Seq.of(swapped));
        });
  }

  private static Callable complement(Callable function) {
    return new Derived(
        (c, x) ->
            function.apply(c, x) instanceof Boolean truth ? (Object) !truth : Undefined.VALUE);
  }

  private static Callable onEach(Callable outer, Callable inner) {
    return new Derived(
        (c, x) -> outer.apply(c, Traversals.map(c, inner, Preconditions.elements("on", x))));
  }

  private static Callable onAll(Callable outer, Seq functions) {
    for (int i = 0; i < functions.size; i++) {
      Preconditions.function("on", functions.get(i));
    }
    return new Derived(
        (c, x) -> {
          SeqBuilder results = new SeqBuilder(c.budget, functions.size);
          for (int i = 0; i < functions.size; i++) {
            results.add(((Callable) functions.get(i)).apply(c, x));
          }
          return outer.apply(c, results.sequence());
        });
  }

  private static Callable beyond(Callable step, Callable test) {
    return new Derived(
        (c, x) -> {
          Object previous = Undefined.VALUE;
          Object value = x;
          while (test.holdsFor(c, value)) {
            previous = value;
            value = step.apply(c, value);
          }
          return Seq.of(previous, value);
        });
  }
}
