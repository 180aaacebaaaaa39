package tetra.server.project;

import java.nio.file.Path;
import java.util.regex.Pattern;
import tetra.parser.text.FileNames;

/**
 * A file pattern. Wildcards ignore case, as Windows does, so a project is the same everywhere.
 *
 * @param base the part before the first wildcard
 * @param rest matches the path from there
 * @param depth how far below the base it can match
 */
record Glob(Path base, Pattern rest, int depth) {
  /**
   * Reads a pattern with slashes. One without wildcards names a file, or a folder and all below it.
   *
   * @throws IllegalArgumentException if it is no pattern
   */
  static Glob of(Path folder, String pattern) {
    String text = pattern.strip().replaceAll("/+", "/");
    int wildcard = 0;
    while (wildcard < text.length() && "*?{".indexOf(text.charAt(wildcard)) < 0) {
      wildcard++;
    }
    int split = wildcard == text.length() ? wildcard : text.lastIndexOf('/', wildcard) + 1;
    String rest = split == text.length() ? "**" : text.substring(split);
    int depth = rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length;
    Pattern regex = Pattern.compile(regex(rest), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    return new Glob(FileNames.resolve(folder, text.substring(0, split)), regex, depth);
  }

  private static String regex(String glob) {
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    int i = 0;
    while (i < glob.length()) {
      if (glob.startsWith("**", i)) {
        while (glob.startsWith("*", i)) {
          i++;
        }
        boolean folders = glob.startsWith("/", i);
        regex.append(folders ? "(?:.*/)?" : ".*");
        i += folders ? 1 : 0;
        continue;
      }
      int c = glob.codePointAt(i);
      i += Character.charCount(c);
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      regex.append(
          switch (c) {
            case '*' -> "[^/]*";
            case '?' -> "[^/]";
            case '{' -> "(?:";
            case '}' -> ")";
            case ',' -> braces > 0 ? "|" : ",";
            default -> Pattern.quote(Character.toString(c));
          });
    }
    return regex.toString();
  }

  boolean matches(Path file) {
    if (!file.startsWith(base)) {
      return false;
    }
    String path = FileNames.describe(file, base).replace('\\', '/');
    return !path.startsWith(".") && !path.contains("/.") && rest.matcher(path).matches();
  }
}
