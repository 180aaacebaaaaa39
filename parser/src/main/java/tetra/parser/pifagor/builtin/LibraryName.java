package tetra.parser.pifagor.builtin;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the library offers. Knowing the names spares most programs the reading of its text. */
public enum LibraryName {
  MATH_ABS,
  MATH_MIN,
  MATH_MAX,
  MATH_SQRT,
  MATH_POW,
  MATH_EXP,
  MATH_LOG,
  MATH_SIN,
  MATH_COS,
  MATH_FLOOR,
  MATH_PI,
  LIST_MAP,
  LIST_FILTER,
  LIST_FOLD,
  LIST_SUM,
  LIST_REVERSE,
  LIST_SORT,
  LIST_CONCAT,
  LIST_EQUAL,
  TEXT_OF,
  TEXT_NUMBER,
  TEXT_SPLIT,
  TEXT_JOIN,
  IO_LINE;

  private final String spelling = name().toLowerCase(Locale.ROOT).replace('_', '.');

  public static @Nullable LibraryName spelt(String text) {
    for (LibraryName name : values()) {
      if (name.spelling.equals(text)) {
        return name;
      }
    }
    return null;
  }

  public String spelling() {
    return spelling;
  }
}
