package tetra.evaluator.refal.value;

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

  public boolean isUnique() {
    return code < COMMON.length;
  }
}
