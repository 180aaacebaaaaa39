package tetra.server.source;

import java.nio.charset.Charset;
import java.util.List;

/** Tells the Cyrillic code pages apart by which reading looks most like Russian. */
public final class CodePages {
  /** The commonest first, since it wins a tie. */
  private static final List<String> NAMES = List.of("windows-1251", "IBM866", "KOI8-R");

  private static final String LETTERS_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ";
  private static final String VOWELS = "аеёиоуыэюя";
  private static final String PUNCTUATION = "«»–—…№“”„‘’°·";
  private static final char NO_BREAK_SPACE = '\u00A0';
  private static final int SAMPLE_BYTES = 1 << 20;
  private static final int LEAD_IN_BYTES = 100;
  private static final int HEAD_START = 10;
  private static final int CLEAR_LEAD = 30;
  private static final int LEAST_SCORE_OF_A_LETTER = 12;

  /** An encoding. It is doubtful if it fits poorly, or another fits nearly as well. */
  public record Guess(Charset charset, boolean doubtful) {}

  private CodePages() {}

  static Guess guess(byte[] bytes) {
    int first = 0;
    while (first < bytes.length && bytes[first] >= 0) {
      first++;
    }
    int from = Math.max(first - LEAD_IN_BYTES, 0);
    int length = Math.min(bytes.length - from, SAMPLE_BYTES);
    String best = NAMES.get(0);
    int bestScore = Integer.MIN_VALUE / 2;
    int secondScore = bestScore;
    for (String name : NAMES) {
      int score = score(new String(bytes, from, length, Charset.forName(name)));
      score += name.equals(NAMES.get(0)) ? HEAD_START : 0;
      secondScore = Math.max(secondScore, Math.min(score, bestScore));
      if (score > bestScore) {
        best = name;
        bestScore = score;
      }
    }
    int highBytes = 0;
    for (int i = from; i < from + length; i++) {
      highBytes += bytes[i] < 0 ? 1 : 0;
    }
    boolean unlikeRussian = bestScore < highBytes * LEAST_SCORE_OF_A_LETTER;
    return new Guess(Charset.forName(best), unlikeRussian || bestScore - secondScore < CLEAR_LEAD);
  }

  private static int score(String text) {
    int score = 0;
    char previous = ' ';
    boolean indenting = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == NO_BREAK_SPACE) {
        score += scoreOfSpace(previous, charAt(text, i + 1), charAt(text, i + 2), indenting);
      } else if (c >= 0x80) {
        boolean inLatinWord = isLatin(previous) || isLatin(charAt(text, i + 1));
        score += score(previous, c) - (inLatinWord && rank(c) >= 0 ? 20 : 0);
      }
      indenting = c == '\n' || c == '\r' || (indenting && isSpace(c));
      previous = c;
    }
    return score;
  }

  /** The no-break space of one code page is a common letter in another, so its place must tell. */
  private static int scoreOfSpace(char previous, char next, char afterNext, boolean indenting) {
    if (indenting && (previous == NO_BREAK_SPACE || (isSpace(next) && isSpace(afterNext)))) {
      return 70;
    }
    return indenting || isLatin(previous) || isLatin(next) ? 36 : 10;
  }

  private static char charAt(String text, int index) {
    return index < text.length() ? text.charAt(index) : '\n';
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == NO_BREAK_SPACE;
  }

  private static boolean isLatin(char c) {
    return c < 0x80 && Character.isLetter(c);
  }

  private static int score(char previous, char c) {
    int rank = rank(c);
    if (rank < 0) {
      boolean frame = c >= '\u2500' && c <= '\u259F' && c == previous;
      return frame ? 35 : PUNCTUATION.indexOf(c) >= 0 ? 10 : -30;
    }
    int score = LETTERS_BY_FREQUENCY.length() - rank;
    char lower = Character.toLowerCase(c);
    if (c != lower) {
      score -= Character.isLowerCase(previous) ? 40 : 5;
    }
    if (rank(previous) < 0) {
      return "ыьъ".indexOf(lower) >= 0 ? score - 30 : score;
    }
    boolean alternates = isVowel(lower) != isVowel(Character.toLowerCase(previous));
    return score + (alternates ? 8 : 0) - (c == previous ? 15 : 0);
  }

  private static int rank(char c) {
    return LETTERS_BY_FREQUENCY.indexOf(Character.toLowerCase(c));
  }

  private static boolean isVowel(char c) {
    return VOWELS.indexOf(c) >= 0;
  }
}
