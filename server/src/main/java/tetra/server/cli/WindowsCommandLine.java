package tetra.server.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Splits a Windows command line. Java would lose every letter that the system's code page lacks,
 * but it reads the environment as Unicode. So a launcher on Windows puts the arguments in a
 * variable, and names that in {@code -Dtetra.arguments}.
 *
 * <p>The rules are those of Microsoft's C library. As in Java's own launcher, an unquoted {@code *}
 * or {@code ?} matches the names of files.
 */
final class WindowsCommandLine {
  /**
   * PowerShell completes a folder as {@code ".\my work\"}, which by the rules escapes the quote.
   */
  private static final Pattern QUOTED_FOLDER =
      Pattern.compile("\"([^\"]*[^\"\\\\]\\\\)\"(?=\\s|$)");

  private final String line;
  private final File folder;
  private final List<String> words = new ArrayList<>();
  private int next;

  private WindowsCommandLine(String line, File folder) {
    this.line = line;
    this.folder = folder;
  }

  /** Relative names start from the folder. */
  static List<String> split(String line, File folder) {
    WindowsCommandLine reader = new WindowsCommandLine(line, folder);
    while (reader.next < line.length()) {
      if (reader.isAtSpace()) {
        reader.next++;
      } else if (!reader.readQuotedFolder()) {
        reader.readWord();
      }
    }
    return reader.words;
  }

  private boolean readQuotedFolder() {
    Matcher quoted = QUOTED_FOLDER.matcher(line).region(next, line.length());
    if (!quoted.lookingAt()) {
      return false;
    }
    boolean neverCloses = line.indexOf('"', quoted.end()) < 0;
    if (!neverCloses && !file(quoted.group(1)).isDirectory()) {
      return false;
    }
    words.add(quoted.group(1));
    next = quoted.end();
    return true;
  }

  private void readWord() {
    StringBuilder word = new StringBuilder();
    boolean inQuotes = false;
    boolean hasWildcard = false;
    while (next < line.length() && (inQuotes || !isAtSpace())) {
      char c = line.charAt(next);
      if (c == '\\') {
        readBackslashes(word);
      } else if (inQuotes && line.startsWith("\"\"", next)) {
        word.append('"');
        next += 2;
      } else if (c == '"') {
        inQuotes = !inQuotes;
        next++;
      } else {
        hasWildcard |= !inQuotes && (c == '*' || c == '?');
        word.append(c);
        next++;
      }
    }
    List<String> matches = hasWildcard ? filesLike(word.toString()) : List.of();
    words.addAll(matches.isEmpty() ? List.of(word.toString()) : matches);
  }

  /** Before a quote, each pair is one backslash, and one left over escapes the quote. */
  private void readBackslashes(StringBuilder word) {
    int start = next;
    while (line.startsWith("\\", next)) {
      next++;
    }
    int count = next - start;
    boolean beforeQuote = line.startsWith("\"", next);
    word.append("\\".repeat(beforeQuote ? count / 2 : count));
    if (beforeQuote && count % 2 == 1) {
      word.append('"');
      next++;
    }
  }

  private List<String> filesLike(String word) {
    String parent = word.substring(0, Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/')) + 1);
    String quoted = Pattern.quote(word.substring(parent.length()));
    Pattern name =
        Pattern.compile("(?iu)" + quoted.replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"));
    String[] names = file(parent).list();
    return names == null
        ? List.of()
        : Stream.of(names).filter(name.asMatchPredicate()).sorted().map(parent::concat).toList();
  }

  private File file(String name) {
    File file = new File(name.replace('\\', File.separatorChar));
    return file.isAbsolute() || name.startsWith("\\") ? file : new File(folder, file.getPath());
  }

  private boolean isAtSpace() {
    return line.charAt(next) == ' ' || line.charAt(next) == '\t';
  }
}
