package tetra.parser.util;

import java.util.Arrays;
import java.util.Optional;

/** Finds the name that a misspelt one was probably meant to be. */
public final class SimilarNames {
  private static final int MAX_NAME_LENGTH = 80;

  private SimilarNames() {}

  /**
   * The first of the closest candidates, if any is close. A difference of case alone is closest.
   */
  public static Optional<String> to(String name, Iterable<String> candidates) {
    if (name.length() > MAX_NAME_LENGTH) {
      return Optional.empty();
    }
    String best = null;
    int allowed = Math.min(3, name.length() / 3);
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) <= allowed && !candidate.equals(name)) {
        int distance = distance(name, candidate, allowed);
        if (distance <= allowed) {
          best = candidate;
          allowed = distance - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts insertions, deletions, changes and swaps of neighbours; gives up beyond the limit. */
  private static int distance(String a, String b, int limit) {
    int[] older = new int[b.length() + 1];
    int[] above = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    Arrays.setAll(above, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      int least = i;
      for (int j = 1; j <= b.length(); j++) {
        row[j] =
            Math.min(Math.min(above[j], row[j - 1]) + 1, above[j - 1] + (same(a, i, b, j) ? 0 : 1));
        if (i > 1 && j > 1 && same(a, i, b, j - 1) && same(a, i - 1, b, j)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > limit) {
        return least;
      }
      int[] spare = older;
      older = above;
      above = row;
      row = spare;
    }
    return above[b.length()];
  }

  private static boolean same(String a, int i, String b, int j) {
    return Character.toLowerCase(a.charAt(i - 1)) == Character.toLowerCase(b.charAt(j - 1));
  }
}
