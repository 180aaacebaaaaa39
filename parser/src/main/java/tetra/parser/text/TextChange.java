package tetra.parser.text;

/**
 * How a later version of a text differs from an earlier one.
 *
 * @param replaced the span of the earlier text outside which the two are the same
 * @param growth how much longer the later text is
 */
public record TextChange(Span replaced, int growth) {
  /** Whole strings are compared many times as fast as their characters. */
  private static final int BLOCK = 1024;

  public static TextChange between(String earlier, String later) {
    int shorter = Math.min(earlier.length(), later.length());
    int start = 0;
    while (start + BLOCK <= shorter && sameBlock(earlier, start, later, start)) {
      start += BLOCK;
    }
    while (start < shorter && earlier.charAt(start) == later.charAt(start)) {
      start++;
    }
    int growth = later.length() - earlier.length();
    int end = earlier.length();
    int least = Math.max(start, start - growth);
    while (end - BLOCK >= least && sameBlock(earlier, end - BLOCK, later, end - BLOCK + growth)) {
      end -= BLOCK;
    }
    while (end > least && earlier.charAt(end - 1) == later.charAt(end + growth - 1)) {
      end--;
    }
    return new TextChange(new Span(start, end), growth);
  }

  private static boolean sameBlock(String one, int at, String other, int otherAt) {
    return one.substring(at, at + BLOCK).equals(other.substring(otherAt, otherAt + BLOCK));
  }

  /** Whether the change lies in a span of the earlier text, or at its edge. */
  public boolean touches(Span earlier) {
    return earlier.start() <= replaced.end() && replaced.start() <= earlier.end();
  }

  /** How far a span that it does not touch has moved. */
  public int distanceOf(Span earlier) {
    return earlier.start() > replaced.start() ? growth : 0;
  }
}
