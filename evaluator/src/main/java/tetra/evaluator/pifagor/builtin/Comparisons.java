package tetra.evaluator.pifagor.builtin;

import tetra.evaluator.pifagor.value.Char;
import tetra.evaluator.pifagor.value.DataList;
import tetra.evaluator.pifagor.value.ErrorValue;
import tetra.evaluator.pifagor.value.Failure;
import tetra.evaluator.pifagor.value.NamedValue;
import tetra.parser.pifagor.builtin.Builtin;

/** {@code < <= > >= = !=}. */
public final class Comparisons {
  private Comparisons() {}

  public static boolean isOperator(Builtin function) {
    return isEquality(function)
        || function == Builtin.LESS
        || function == Builtin.LESS_OR_EQUAL
        || function == Builtin.GREATER
        || function == Builtin.GREATER_OR_EQUAL;
  }

  private static boolean isEquality(Builtin function) {
    return function == Builtin.EQUAL || function == Builtin.NOT_EQUAL;
  }

  /** The comparison that is true exactly when this one is false. */
  public static Builtin opposite(Builtin operator) {
    return switch (operator) {
      case EQUAL -> Builtin.NOT_EQUAL;
      case NOT_EQUAL -> Builtin.EQUAL;
      case LESS -> Builtin.GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> Builtin.GREATER;
      case GREATER -> Builtin.LESS_OR_EQUAL;
      case GREATER_OR_EQUAL -> Builtin.LESS;
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  /** Whether the function takes this list in spite of the failures or error constants in it. */
  public static boolean takesFaults(Object function, DataList list) {
    if (!(function instanceof Builtin operator && isEquality(operator))) {
      return false;
    }
    int failures = 0;
    for (int i = 0; i < list.size; i++) {
      failures += list.get(i) instanceof Failure ? 1 : 0;
    }
    return failures == 0 || (failures == 1 && list.faults == 2 && list.size == 2);
  }

  public static Object apply(Builtin operator, Object argument) {
    if (!(argument instanceof DataList list) || list.size != 2) {
      return BuiltinError.WRONG_ARGUMENT;
    }
    Object left = list.get(0);
    Object right = list.get(1);
    if (left instanceof ErrorValue a && right instanceof ErrorValue b) {
      return holds(operator, a.kind() == b.kind() ? 0 : 1);
    }
    return onPair(operator, left, right);
  }

  @SuppressWarnings("ReferenceEquality") // Signs, types and functions compare by identity.
  public static Object onPair(Builtin operator, Object left, Object right) {
    if (left instanceof Number a && right instanceof Number b) {
      return onFloats(operator, a.doubleValue(), b.doubleValue());
    }
    if (left instanceof Char a && right instanceof Char b) {
      return holds(operator, Integer.compare(a.codePoint(), b.codePoint()));
    }
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return holds(operator, Boolean.compare(a, b));
    }
    Builtin.Category category = Types.categoryOf(left);
    if (isEquality(operator) && category != null && category == Types.categoryOf(right)) {
      return holds(operator, left == right || isOneLibraryFunction(left, right) ? 0 : 1);
    }
    return BuiltinError.WRONG_ARGUMENT;
  }

  private static boolean isOneLibraryFunction(Object left, Object right) {
    return left instanceof NamedValue a
        && right instanceof NamedValue b
        && a.isLibrary()
        && b.isLibrary()
        && a.name().equals(b.name());
  }

  public static boolean onFloats(Builtin operator, double a, double b) {
    // Double.compare would tell the two zeros apart.
    return holds(operator, (a > b ? 1 : 0) - (a < b ? 1 : 0));
  }

  private static boolean holds(Builtin operator, int order) {
    if (operator == Builtin.LESS || operator == Builtin.GREATER_OR_EQUAL) {
      return (order < 0) == (operator == Builtin.LESS);
    }
    if (operator == Builtin.GREATER || operator == Builtin.LESS_OR_EQUAL) {
      return (order > 0) == (operator == Builtin.GREATER);
    }
    return (order == 0) == (operator == Builtin.EQUAL);
  }
}
