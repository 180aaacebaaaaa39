package tetra.parser.text;

/** Shortens text for places that have little room. */
public final class Truncation {
  private static final int MAX_LINE_LENGTH = 80;

  private Truncation() {}

  /** The start of the first line, with an ellipsis if anything is left out. */
  public static String line(String text) {
    String first = text.lines().findFirst().orElse("");
    boolean whole = first.length() == text.length();
    return whole || first.length() > MAX_LINE_LENGTH ? upTo(first, MAX_LINE_LENGTH) : first + "…";
  }

  /** At most {@code length} characters, and an ellipsis if there are more. */
  public static String upTo(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    boolean splitsPair = Character.isHighSurrogate(text.charAt(length - 1));
    return text.substring(0, splitsPair ? length - 1 : length) + "…";
  }
}
