package tetra.evaluator.refal.value;

import org.jspecify.annotations.Nullable;

/** A character. */
public record Char(int code) {
  /** Up to the end of Cyrillic there is one object for each, so identity tells them apart. */
  private static final Char[] COMMON = common(0x500);

  private static Char[] common(int count) {
    Char[] all = new Char[count];
    for (int code = 0; code < count; code++) {
      all[code] = new Char(code);
    }
    return all;
  }

  public static Char of(int code) {
    return code < COMMON.length ? COMMON[code] : new Char(code);
  }

  public static boolean is(Object term, char expected) {
    return term instanceof Char character && character.code == expected;
  }

  // The methods that a record is given take long to link, and a short run would feel that.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Char character && character.code == code;
  }

  @Override
  public int hashCode() {
    return code;
  }

  public boolean isUnique() {
    return code < COMMON.length;
  }
}
