package tetra.parser.u.builtin;

import org.jspecify.annotations.Nullable;

/** The values that are written with {@code $}. */
public enum Constant {
  UNDEFINED("$"),
  TRUE("$t"),
  FALSE("$f"),
  INFINITY("$pinf"),
  NEGATIVE_INFINITY("$ninf"),
  E("$e"),
  PI("$pi"),
  NO_PICTURE("$np");

  private final String spelling;

  Constant(String spelling) {
    this.spelling = spelling;
  }

  public String spelling() {
    return spelling;
  }

  public static @Nullable Constant spelled(String text) {
    for (Constant constant : values()) {
      if (constant.spelling.equals(text)) {
        return constant;
      }
    }
    return null;
  }
}
