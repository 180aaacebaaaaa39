package tetra.evaluator.pifagor.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tetra.parser.message.Message;
import tetra.parser.pifagor.builtin.Builtin;

/** Says why a function failed. It is worked out afterwards, so that failing stays cheap. */
final class FailureWording {
  private static final int MAX_VALUE_LENGTH = 60;

  private final Object argument;
  private final Object function;

  FailureWording(Object argument, Object function) {
    this.argument = argument;
    this.function = function;
  }

  Message of(Builtin kind) {
    return switch (kind) {
      case ERROR -> because("error-constant");
      case ZERODIVIDE -> because("zero-divisor", element(0));
      case INTERROR -> because("integer-overflow");
      case REALERROR ->
          because(function instanceof NativeFunction ? "no-real-result" : "float-overflow");
      case VALUEERROR -> because("not-wrapped");
      case INTERPRERROR -> because("no-function");
      case TYPEERROR -> because(function == Builtin.TYPE ? "type-of-type" : "wrong-type");
      case BOUNDERROR -> outOfBounds();
      default -> misfit();
    };
  }

  private Message outOfBounds() {
    if (function instanceof Integer position) {
      return position < 0 ? because("no-removal", -(long) position) : because("no-element");
    }
    if (function == Builtin.RANGE) {
      Object step = argument instanceof DataList list && list.size == 3 ? list.get(2) : 1;
      return step instanceof Number number && number.doubleValue() == 0
          ? because("zero-step")
          : because("empty-range", element(0), element(1), shown(step));
    }
    return function == Builtin.DUP ? because("negative-count", element(1)) : because("no-char");
  }

  private Message misfit() {
    if (argument == Builtin.TO_DATA_LIST) {
      return because("empty-brackets");
    }
    if (function instanceof NativeFunction primitive) {
      return because("needs-" + primitive.need().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return function instanceof Builtin builtin ? misfit(builtin) : because("no-list");
  }

  private Message misfit(Builtin builtin) {
    String need =
        switch (builtin) {
          case PLUS, MINUS, TIMES -> arithmeticNeed();
          case DIVIDE -> "numbers";
          case DIVMOD -> "integers";
          case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> "pair";
          case TRANSPOSE -> "rows";
          case CHOOSE -> "conditions";
          case DUP -> "count";
          case RANGE -> "bounds";
          case IN -> "type";
          case INT_TYPE, FLOAT_TYPE, CHAR_TYPE, BOOL_TYPE -> "conversion";
          default -> "list";
        };
    if (need.equals("pair") && argument instanceof DataList list && list.size == 2) {
      boolean isEquality = builtin == Builtin.EQUAL || builtin == Builtin.NOT_EQUAL;
      String reason = isEquality && isPairOfLists() ? "compares-lists" : "incomparable";
      return because(reason, element(0), element(1));
    }
    if (builtin == Builtin.PLUS && isPairOfLists()) {
      return because("adds-lists");
    }
    if (need.equals("numbers") && isTextAndNumber()) {
      return because("text-and-number");
    }
    if ((builtin == Builtin.INT_TYPE || builtin == Builtin.FLOAT_TYPE) && isText(argument)) {
      return because("converts-text");
    }
    return because("needs-" + need);
  }

  private boolean isPairOfLists() {
    return argument instanceof DataList pair
        && pair.size == 2
        && pair.get(0) instanceof DataList
        && pair.get(1) instanceof DataList;
  }

  private boolean isTextAndNumber() {
    return argument instanceof DataList pair
        && pair.size == 2
        && ((isText(pair.get(0)) && pair.get(1) instanceof Number)
            || (pair.get(0) instanceof Number && isText(pair.get(1))));
  }

  private static boolean isText(Object value) {
    return value instanceof DataList list && list.isString();
  }

  private String arithmeticNeed() {
    Object first = argument instanceof DataList list && list.size > 0 ? list.get(0) : argument;
    return first instanceof Boolean ? "booleans" : "numbers";
  }

  private String element(int index) {
    return shown(((DataList) argument).get(index));
  }

  /** Every phrase gets the function and the argument, and then what is its own. */
  private Message because(String reason, Object... more) {
    List<Object> arguments = new ArrayList<>(List.of(shown(function), shown(argument)));
    arguments.addAll(List.of(more));
    return new Message("pifagor-run.cause." + reason, List.copyOf(arguments));
  }

  private static String shown(Object value) {
    return PrintedValue.of(value).excerpt(MAX_VALUE_LENGTH).marked();
  }
}
