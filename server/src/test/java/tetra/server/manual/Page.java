package tetra.server.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record Page(Path file, String text) {
  static final Path ROOT = Path.of("..");
  private static final String RUSSIAN = ".ru.md";
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```([^\n]*)\n(.*?)^```$");
  private static final Pattern CODE_SPAN = Pattern.compile("(?s)(`+).+?(?<!`)\\1(?!`)");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
  private static final Pattern QUOTATION = Pattern.compile("(?m)^> (.+)$");

  /** A fenced block of code, with the words that follow its opening fence. */
  record Block(String label, String code) {}

  static Page read(Path file) {
    try {
      return new Page(file, Files.readString(file).replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Page> all() throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      Stream.concat(top, docs).filter(file -> file.toString().endsWith(".md")).forEach(files::add);
    }
    files.add(ROOT.resolve("bench/README.md"));
    return files.stream().sorted().map(Page::read).toList();
  }

  boolean isRussian() {
    return file.toString().endsWith(RUSSIAN);
  }

  /** The English page that this Russian one translates. */
  Page original() {
    return read(file.resolveSibling(file.getFileName().toString().replace(RUSSIAN, ".md")));
  }

  List<Block> blocks() {
    return BLOCK.matcher(text).results().map(it -> new Block(it.group(1), it.group(2))).toList();
  }

  List<String> quotations() {
    return matches(QUOTATION, prose());
  }

  List<String> links() {
    return matches(LINK, CODE_SPAN.matcher(prose()).replaceAll(""));
  }

  /** The anchors that GitHub and VS Code give to the headings. */
  Set<String> anchors() {
    Set<String> anchors = new HashSet<>();
    for (String heading : matches(HEADING, prose())) {
      String anchor =
          heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
      String unique = anchor;
      for (int repeat = 1; !anchors.add(unique); repeat++) {
        unique = anchor + "-" + repeat;
      }
    }
    return anchors;
  }

  private String prose() {
    return BLOCK.matcher(text).replaceAll("");
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(it -> it.group(1)).toList();
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
