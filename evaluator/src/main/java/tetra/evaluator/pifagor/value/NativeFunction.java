package tetra.evaluator.pifagor.value;

import tetra.parser.pifagor.builtin.LibraryName;
import tetra.parser.pifagor.builtin.Primitive;

/**
 * A primitive of the library. No program gets hold of one.
 *
 * @param owner the definition in which it stands, in whose name it fails
 */
public record NativeFunction(Primitive primitive, String owner) {
  /** What the owner takes, or this primitive if it checks something else. */
  public Need need() {
    LibraryName name = LibraryName.spelt(owner);
    if (name == null) {
      throw new IllegalStateException(owner + " is a helper, and may refuse nothing");
    }
    return primitive == Primitive.REFUSE_VERDICTS ? Need.VERDICTS : Need.of(name);
  }

  /** The arguments of the library's functions. Each has its phrase in the catalogue. */
  public enum Need {
    NUMBER,
    NUMBERS,
    SOME_NUMBERS,
    NUMBER_LIST,
    LIST,
    ROWS,
    PAIR,
    SORTABLE,
    LIST_FUNCTION,
    LIST_START_FUNCTION,
    VERDICTS,
    NUMBER_TEXT,
    TEXT_SEPARATOR,
    LIST_SEPARATOR;

    private static Need of(LibraryName name) {
      return switch (name) {
        case MATH_ABS, MATH_SQRT, MATH_EXP, MATH_LOG, MATH_SIN, MATH_COS, MATH_FLOOR -> NUMBER;
        case MATH_POW -> NUMBERS;
        case MATH_MIN, MATH_MAX -> SOME_NUMBERS;
        case LIST_MAP, LIST_FILTER -> LIST_FUNCTION;
        case LIST_FOLD -> LIST_START_FUNCTION;
        case LIST_SUM -> NUMBER_LIST;
        case LIST_REVERSE -> LIST;
        case LIST_SORT -> SORTABLE;
        case LIST_CONCAT -> ROWS;
        case LIST_EQUAL -> PAIR;
        case TEXT_NUMBER -> NUMBER_TEXT;
        case TEXT_SPLIT -> TEXT_SEPARATOR;
        case TEXT_JOIN -> LIST_SEPARATOR;
        case MATH_PI, TEXT_OF, IO_LINE -> throw new IllegalArgumentException(name.name());
      };
    }
  }

  @Override
  public String toString() {
    return owner;
  }
}
