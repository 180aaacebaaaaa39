package tetra.parser.pifagor.builtin;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the library cannot say in Pifagor. Only its own text sees these, as {@code native.sqrt}. */
public enum Primitive {
  /** Gives 1 if the library function in which it stands takes the argument, and otherwise 2. */
  CHECK,
  /** Fails, and says what that function needs. */
  REFUSE,
  /** Like {@link #CHECK}, for a list and what a test gave for its elements. */
  CHECK_VERDICTS,
  REFUSE_VERDICTS,
  /** Fails as the sum of these numbers does. */
  OVERFLOW,
  SQRT,
  POW,
  EXP,
  LOG,
  SIN,
  COS,
  FLOOR,
  /** Whether the first of two values is sorted before the second. */
  BEFORE,
  EQUAL,
  TEXT,
  NUMBER,
  LINE;

  private final String spelling = "native." + name().toLowerCase(Locale.ROOT);

  public static @Nullable Primitive spelt(String text) {
    for (Primitive primitive : values()) {
      if (primitive.spelling.equals(text)) {
        return primitive;
      }
    }
    return null;
  }
}
