package tetra.parser.u.lint;

import org.jspecify.annotations.Nullable;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.Constant;

/** What the text alone tells about a value: enough to colour names and to spot common mistakes. */
public enum ValueShape {
  NUMBER,
  BOOLEAN,
  SEQUENCE,
  PICTURE,
  FUNCTION,

  /** The {@code _} of a partial application. */
  HOLE,
  UNKNOWN;

  boolean isScalar() {
    return this == NUMBER || this == BOOLEAN;
  }

  public static ValueShape of(Constant constant) {
    return switch (constant) {
      case TRUE, FALSE -> BOOLEAN;
      case INFINITY, NEGATIVE_INFINITY, E, PI -> NUMBER;
      case UNDEFINED, NO_PICTURE -> UNKNOWN;
    };
  }

  /** The result of one step in a row. The operator is null unless it is a built-in. */
  public static ValueShape ofStep(ValueShape left, @Nullable Builtin operator, ValueShape right) {
    if (left == HOLE || right == HOLE) {
      return FUNCTION;
    }
    if (operator == null) {
      return UNKNOWN;
    }
    return switch (operator) {
      case EQUALS, DIFFERS, AT_MOST, AT_LEAST -> BOOLEAN;
      case PLUS, MINUS, STAR ->
          left.isScalar() || (right.isScalar() && operator != Builtin.STAR) ? NUMBER : UNKNOWN;
      case COLON -> left.isScalar() && right.isScalar() ? NUMBER : UNKNOWN;
      case CARET -> left == NUMBER || left == FUNCTION ? left : UNKNOWN;
      case LESS, GREATER ->
          right.isScalar() ? BOOLEAN : left == FUNCTION && right == FUNCTION ? FUNCTION : UNKNOWN;
      case COMMA, COMMAS, BANG, PIPES -> SEQUENCE;
      case ON, BEYOND, WHEN -> FUNCTION;
      default -> UNKNOWN;
    };
  }

  /** The result of {@code builtin.x}. */
  public static ValueShape ofCall(Builtin builtin) {
    return switch (builtin) {
      case HASH, SUM, PROD, INT -> NUMBER;
      case CONST -> FUNCTION;
      case BAR, BLANK -> PICTURE;
      default -> UNKNOWN;
    };
  }
}
