package tetra.server.markup;

import java.util.stream.Collectors;

/** Writes text so that Markdown shows it as it is. */
public final class Markdown {
  private static final String SIGNS = "\\`*_[]<>#|~&$!";

  private Markdown() {}

  /** Keeps the line breaks. Indentation is dropped, since it would start a block of code. */
  public static String lines(String text) {
    return text.lines().map(line -> escaped(line.strip())).collect(Collectors.joining("  \n"));
  }

  static String escaped(String line) {
    StringBuilder escaped = new StringBuilder();
    boolean onlyDigitsSoFar = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean startsBlock = onlyDigitsSoFar && (i == 0 ? "-+=" : ".)").indexOf(c) >= 0;
      if (startsBlock || SIGNS.indexOf(c) >= 0 || makesBareLink(line, i)) {
        escaped.append('\\');
      }
      escaped.append(c);
      onlyDigitsSoFar &= Character.isDigit(c);
    }
    return escaped.toString();
  }

  /** Editors make links of web and mail addresses that have no brackets. */
  private static boolean makesBareLink(String line, int at) {
    return line.startsWith("://", at)
        || line.regionMatches(true, at - "www".length(), "www.", 0, "www.".length())
        || (line.charAt(at) == '@' && at > 0 && Character.isLetterOrDigit(line.charAt(at - 1)));
  }
}
