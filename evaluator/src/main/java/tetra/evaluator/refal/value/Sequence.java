package tetra.evaluator.refal.value;

import org.jspecify.annotations.Nullable;

/** An expression. As a value it never has exactly one term, and there is one empty sequence. */
public final class Sequence extends Terms {
  public static final Sequence EMPTY = new Sequence(NONE, 0, 0, null);

  Sequence(Object[] items, int from, int size, @Nullable Rope rope) {
    super(items, from, size, rope);
  }

  /** Takes over an array of at least two terms. */
  public static Sequence wrap(Object[] terms) {
    return new Sequence(terms, 0, terms.length, null);
  }

  static Sequence ofOne(Object term) {
    return new Sequence(new Object[] {term}, 0, 1, null);
  }

  public static boolean isEmpty(Object value) {
    return value instanceof Sequence sequence && sequence.size == 0;
  }

  /** The characters of a text, as a value. */
  public static Object ofText(String text) {
    Object[] characters = new Object[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < characters.length; i++) {
      int code = text.codePointAt(at);
      characters[i] = Char.of(code);
      at += Character.charCount(code);
    }
    return wrap(characters).rest(0);
  }

  /** A part of a sequence that is no rope. */
  Sequence window(int start, int end) {
    return end - start == size ? this : new Sequence(items, from + start, end - start, null);
  }
}
