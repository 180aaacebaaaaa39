package tetra.parser.pifagor.lint;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.pifagor.Builtin;
import tetra.parser.pifagor.lint.Shape.Kind;

/** Applies a predefined function to a shape. Both are opened, and neither is a parallel list. */
final class Rules {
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
  record Verdict(Shape result, @Nullable Message failure) {}

  private Rules() {}

  static Verdict apply(Shape x, Shape f) {
    if (f.detail() instanceof Builtin builtin) {
      return predefined(x, builtin);
    }
    return switch (f.kind()) {
      case SIGNAL -> gives(x);
      case INT, CHOICE -> select(x, f);
      case FLOAT, CHAR -> fails("not-function");
      default -> gives(Shape.ANY);
    };
  }

  private static Verdict select(Shape x, Shape selector) {
    if (x.kind() != Kind.DATA) {
      if (selector.kind() == Kind.CHOICE) {
        return gives(Shape.ANY);
      }
      return x.isVague() ? gives(fromUnknownList(selector)) : fails("not-list");
    }
    if (!(selector.detail() instanceof Integer position)) {
      return gives(x.holds(Kind.DELAYED) ? Shape.of(Kind.BRANCH) : Shape.ANY);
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
      return gives(Shape.ANY);
    }
    List<Shape> rest = new ArrayList<>(x.items());
    Shape item = rest.remove((int) distance - 1);
    if (position < 0) {
      return gives(Shape.data(rest, null));
    }
    return gives(item.kind() == Kind.DELAYED ? Shape.of(Kind.BRANCH) : item);
  }

  private static Shape fromUnknownList(Shape selector) {
    if (!(selector.detail() instanceof Integer position) || position == 0) {
      return Shape.ANY;
    }
    return position > 0 ? Shape.of(Kind.ELEMENT) : Shape.SOME_LIST;
  }

  private static Verdict predefined(Shape x, Builtin f) {
    return switch (f) {
      case PLUS, MINUS -> {
        boolean bare = x.mayBe(NUMBERS);
        yield check(x, f, bare || isArithmetic(x), "sum", sumOf(x));
      }
      case TIMES -> check(x, f, isArithmetic(x), "product", sumOf(x));
      case DIVIDE -> divide(x, f, isPair(x, NUMBERS), "numbers", Shape.of(Kind.FLOAT));
      case DIVMOD -> {
        Shape pair = Shape.data(List.of(Shape.of(Kind.INT), Shape.of(Kind.INT)), null);
        yield divide(x, f, isPair(x, INTEGERS), "integers", pair);
      }
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          check(x, f, isOrdered(x), "ordered", Shape.of(Kind.BOOL));
      case EQUAL, NOT_EQUAL ->
          check(x, f, isOrdered(x) || isPair(x, NAMED), "comparable", Shape.of(Kind.BOOL));
      case LENGTH -> check(x, f, x.mayBe(LISTS), "list", Shape.of(Kind.INT));
      case CHOOSE ->
          check(x, f, x.mayBeList(0, UNBOUNDED, BOOLS), "conditions", Shape.of(Kind.CHOICE));
      case TRANSPOSE -> check(x, f, x.mayBeList(0, UNBOUNDED, LISTS), "rows", Shape.SOME_LIST);
      case RANGE ->
          check(x, f, isPair(x, INTEGERS) || x.mayBeList(3, 3, NUMBERS), "range", Shape.SOME_LIST);
      case DUP ->
          check(x, f, isPair(x, ALL) && x.last().mayBe(INTEGERS), "copies", Shape.SOME_LIST);
      case INT_TYPE -> check(x, f, isScalar(x), "scalar", Shape.of(Kind.INT));
      case FLOAT_TYPE -> check(x, f, isScalar(x), "scalar", Shape.of(Kind.FLOAT));
      case CHAR_TYPE ->
          check(x, f, x.mayBe(INTEGERS) || x.mayBe(CHARS), "code", Shape.of(Kind.CHAR));
      case BOOL_TYPE ->
          check(x, f, x.mayBe(NUMBERS) || x.mayBe(BOOLS), "truth", Shape.of(Kind.BOOL));
      case TO_DATA_LIST, DATALIST_TYPE -> gives(Shape.data(List.of(x), null));
      case TYPE -> gives(Shape.PLAIN);
      case RIGHT_ARROW, LEFT_ARROW, ERROR_TYPE -> fails("not-function");
      default -> gives(Shape.ANY);
    };
  }

  private static boolean isPair(Shape x, Set<Kind> kinds) {
    return x.mayBeList(2, 2, kinds);
  }

  private static boolean isArithmetic(Shape x) {
    return isPair(x, NUMBERS) || x.mayBe(BOOLS) || x.mayBeList(1, UNBOUNDED, BOOLS);
  }

  private static boolean isOrdered(Shape x) {
    return isPair(x, NUMBERS) || isPair(x, CHARS) || isPair(x, BOOLS);
  }

  private static boolean isScalar(Shape x) {
    return x.mayBe(NUMBERS) || x.mayBe(BOOLS) || x.mayBe(CHARS);
  }

  private static Shape sumOf(Shape x) {
    if (!x.mayBe(BOOLS) && !x.mayBeList(1, UNBOUNDED, BOOLS)) {
      return Shape.of(x.holds(Kind.FLOAT) ? Kind.FLOAT : Kind.NUMBER);
    }
    return x.mayBe(NUMBERS) || isPair(x, NUMBERS) ? Shape.PLAIN : Shape.of(Kind.BOOL);
  }

  private static Verdict divide(Shape x, Builtin f, boolean fits, String takes, Shape result) {
    return fits && x.last().detail() instanceof Number divisor && divisor.doubleValue() == 0
        ? fails("zero")
        : check(x, f, fits, takes, result);
  }

  private static Verdict check(Shape x, Builtin f, boolean fits, String takes, Shape result) {
    if (fits) {
      return gives(result);
    }
    return x.holds(Kind.DELAYED)
        ? fails("delayed", f.spelling())
        : fails("argument", f.spelling(), Message.of("pifagor-lint.takes." + takes));
  }

  private static Verdict gives(Shape result) {
    return new Verdict(result, null);
  }

  /** The result is left vague, so that one mistake gives one warning. */
  private static Verdict fails(String reason, Object... arguments) {
    return new Verdict(Shape.ANY, Message.of("pifagor-lint.must-fail." + reason, arguments));
  }
}
