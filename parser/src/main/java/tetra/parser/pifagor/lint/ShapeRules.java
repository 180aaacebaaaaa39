package tetra.parser.pifagor.lint;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.lint.ValueShape.Kind;

/** Applies a predefined function to a shape. Both are opened, and neither is a parallel list. */
final class ShapeRules {
  private static final int UNBOUNDED = Integer.MAX_VALUE;
  private static final Set<Kind> ALL = EnumSet.allOf(Kind.class);
  private static final Set<Kind> NUMBERS = EnumSet.of(Kind.NUMBER, Kind.INT, Kind.FLOAT);
  private static final Set<Kind> INTEGERS = EnumSet.of(Kind.NUMBER, Kind.INT);
  private static final Set<Kind> BOOLS = EnumSet.of(Kind.BOOL);
  private static final Set<Kind> CHARS = EnumSet.of(Kind.CHAR);
  private static final Set<Kind> LISTS = EnumSet.of(Kind.DATA);
  private static final Set<Kind> NAMED = EnumSet.of(Kind.BUILTIN, Kind.FUNCTION);

  /**
   * What an application gives.
   *
   * @param failure why it must fail; null if it may succeed
   */
  record Verdict(ValueShape result, @Nullable Message failure) {}

  private ShapeRules() {}

  static Verdict apply(ValueShape x, ValueShape f) {
    if (f.detail() instanceof Builtin builtin) {
      return predefined(x, builtin);
    }
    return switch (f.kind()) {
      case SIGNAL -> gives(x);
      case INT, CHOICE -> select(x, f);
      case FLOAT, CHAR -> fails("not-function");
      default -> gives(ValueShape.ANY);
    };
  }

  private static Verdict select(ValueShape x, ValueShape selector) {
    if (x.kind() != Kind.DATA) {
      if (selector.kind() == Kind.CHOICE) {
        return gives(ValueShape.ANY);
      }
      return x.isVague() ? gives(fromUnknownList(selector)) : fails("not-list");
    }
    if (!(selector.detail() instanceof Integer position)) {
      return gives(x.holds(Kind.DELAYED) ? ValueShape.of(Kind.BRANCH) : ValueShape.ANY);
    }
    long distance = Math.abs((long) position);
    int longest = x.greatestLength();
    if (longest != UNBOUNDED && distance > longest) {
      return fails(longest == x.leastLength() ? "past-end" : "past-longest", distance, longest);
    }
    for (int i = 0; i < distance; i++) {
      if (!x.items().get(i).isOneElement()) {
        return gives(fromUnknownList(selector));
      }
    }
    if (position == 0) {
      return gives(ValueShape.ANY);
    }
    List<ValueShape> rest = new ArrayList<>(x.items());
    ValueShape item = rest.remove((int) distance - 1);
    if (position < 0) {
      return gives(ValueShape.data(rest, null));
    }
    return gives(item.kind() == Kind.DELAYED ? ValueShape.of(Kind.BRANCH) : item);
  }

  private static ValueShape fromUnknownList(ValueShape selector) {
    if (!(selector.detail() instanceof Integer position) || position == 0) {
      return ValueShape.ANY;
    }
    return position > 0 ? ValueShape.of(Kind.ELEMENT) : ValueShape.SOME_LIST;
  }

  private static Verdict predefined(ValueShape x, Builtin f) {
    return switch (f) {
      case PLUS, MINUS -> {
        boolean bare = x.mayBe(NUMBERS);
        if (f == Builtin.PLUS && x.holds(Kind.DATA) && isPair(x, LISTS)) {
          yield fails("join");
        }
        yield check(x, f, bare || isArithmetic(x), "sum", sumOf(x));
      }
      case TIMES -> check(x, f, isArithmetic(x), "product", sumOf(x));
      case DIVIDE -> divide(x, f, isPair(x, NUMBERS), "numbers", ValueShape.of(Kind.FLOAT));
      case DIVMOD -> {
        ValueShape pair =
            ValueShape.data(List.of(ValueShape.of(Kind.INT), ValueShape.of(Kind.INT)), null);
        yield divide(x, f, isPair(x, INTEGERS), "integers", pair);
      }
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          check(x, f, isOrdered(x), "ordered", ValueShape.of(Kind.BOOL));
      case EQUAL, NOT_EQUAL ->
          check(x, f, isOrdered(x) || isPair(x, NAMED), "comparable", ValueShape.of(Kind.BOOL));
      case LENGTH -> check(x, f, x.mayBe(LISTS), "list", ValueShape.of(Kind.INT));
      case CHOOSE ->
          check(
              x,
              f,
              x.mayBeList(0, UNBOUNDED, BOOLS),
              "conditions",
              new ValueShape(Kind.CHOICE, null, x.items()));
      case TRANSPOSE -> check(x, f, x.mayBeList(0, UNBOUNDED, LISTS), "rows", ValueShape.SOME_LIST);
      case RANGE ->
          check(
              x,
              f,
              isPair(x, INTEGERS) || x.mayBeList(3, 3, NUMBERS),
              "range",
              ValueShape.SOME_LIST);
      case DUP ->
          check(x, f, isPair(x, ALL) && x.last().mayBe(INTEGERS), "copies", ValueShape.SOME_LIST);
      case INT_TYPE -> check(x, f, isScalar(x), "scalar", ValueShape.of(Kind.INT));
      case FLOAT_TYPE -> check(x, f, isScalar(x), "scalar", ValueShape.of(Kind.FLOAT));
      case CHAR_TYPE ->
          check(x, f, x.mayBe(INTEGERS) || x.mayBe(CHARS), "code", ValueShape.of(Kind.CHAR));
      case BOOL_TYPE ->
          check(x, f, x.mayBe(NUMBERS) || x.mayBe(BOOLS), "truth", ValueShape.of(Kind.BOOL));
      case TO_DATA_LIST, DATALIST_TYPE -> gives(ValueShape.data(List.of(x), null));
      case TYPE -> gives(ValueShape.PLAIN);
      case RIGHT_ARROW, LEFT_ARROW, ERROR_TYPE -> fails("not-function");
      default -> gives(ValueShape.ANY);
    };
  }

  private static boolean isPair(ValueShape x, Set<Kind> kinds) {
    return x.mayBeList(2, 2, kinds);
  }

  private static boolean isArithmetic(ValueShape x) {
    return isPair(x, NUMBERS) || x.mayBe(BOOLS) || x.mayBeList(1, UNBOUNDED, BOOLS);
  }

  private static boolean isOrdered(ValueShape x) {
    return isPair(x, NUMBERS) || isPair(x, CHARS) || isPair(x, BOOLS);
  }

  private static boolean isScalar(ValueShape x) {
    return x.mayBe(NUMBERS) || x.mayBe(BOOLS) || x.mayBe(CHARS);
  }

  private static ValueShape sumOf(ValueShape x) {
    if (!x.mayBe(BOOLS) && !x.mayBeList(1, UNBOUNDED, BOOLS)) {
      return ValueShape.of(x.holds(Kind.FLOAT) ? Kind.FLOAT : Kind.NUMBER);
    }
    return x.mayBe(NUMBERS) || isPair(x, NUMBERS) ? ValueShape.PLAIN : ValueShape.of(Kind.BOOL);
  }

  private static Verdict divide(
      ValueShape x, Builtin f, boolean fits, String takes, ValueShape result) {
    return fits && x.last().detail() instanceof Number divisor && divisor.doubleValue() == 0
        ? fails("zero")
        : check(x, f, fits, takes, result);
  }

  private static Verdict check(
      ValueShape x, Builtin f, boolean fits, String takes, ValueShape result) {
    if (fits) {
      return gives(result);
    }
    return x.holds(Kind.DELAYED)
        ? fails("delayed", f.spelling())
        : fails("argument", f.spelling(), Message.of("pifagor-lint.takes." + takes));
  }

  private static Verdict gives(ValueShape result) {
    return new Verdict(result, null);
  }

  /** The result is left vague, so that one mistake gives one warning. */
  private static Verdict fails(String reason, Object... arguments) {
    return new Verdict(ValueShape.ANY, Message.of("pifagor-lint.must-fail." + reason, arguments));
  }
}
