package tetra.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import tetra.parser.format.Formatter;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Frontend;
import tetra.parser.model.Lexeme;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Role;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * What must hold when any language is formatted.
 *
 * @param tree gives a file's syntax tree, whose text shows all of it
 * @param pieces comments and tokens to strew over a program
 */
public record FormatContract(
    Frontend frontend, Function<ParsedFile, Object> tree, List<String> pieces) {
  private static final List<String> SPACES =
      List.of("", "", " ", "   ", "\t", "\u00A0", "\n", "\n", "\n    ", " \n\n\n ", "\r\n", "\r");
  private static final Pattern SPAN = Pattern.compile("Span\\[start=\\d+, end=\\d+]");
  private static final int CHANGES = 30;

  public String format(String text) {
    ParsedFile file = parse(text);
    return Edit.applied(file.source().whole(), Formatter.edits(frontend, file));
  }

  public void check(String written, String expected) {
    assertThat(parse(written).syntaxErrors()).isEmpty();
    assertThat(format(written)).isEqualTo(expected);
    checkLaws(written);
  }

  /** Respaces a program at random, keeping each change after which it still parses. */
  public void checkScrambled(String program, long seed) {
    Random random = new Random(seed);
    ParsedFile file = parse(program);
    assertThat(file.syntaxErrors()).isEmpty();
    for (int i = 0; i < CHANGES; i++) {
      List<Lexeme> lexemes = file.lexemes();
      int index = random.nextInt(lexemes.size());
      Span gap =
          new Span(
              index == 0 ? 0 : lexemes.get(index - 1).span().end(),
              lexemes.get(index).span().start());
      String filler =
          pick(SPACES, random)
              + (random.nextInt(3) == 0 ? pick(pieces, random) + pick(SPACES, random) : "");
      ParsedFile changed =
          frontend.parse(
              Edit.applied(file.source(), List.of(new Edit(file.source().at(gap), filler))));
      if (changed.syntaxErrors().isEmpty()) {
        file = changed;
      } else {
        assertThat(Formatter.edits(frontend, changed)).isEmpty();
      }
    }
    checkLaws(file.source().text());
  }

  private void checkLaws(String text) {
    String once = format(text);
    assertThat(format(once)).as("a second formatting of%n%s", text).isEqualTo(once);
    assertThat(treeOf(once)).as("the tree of%n%s", text).isEqualTo(treeOf(text));
    assertThat(commentsOf(once)).as("the comments of%n%s", text).isEqualTo(commentsOf(text));
    assertThat(once.replaceAll("[\\s\\h]", "")).isEqualTo(text.replaceAll("[\\s\\h]", ""));
  }

  private String treeOf(String text) {
    ParsedFile file = parse(text);
    assertThat(file.syntaxErrors()).isEmpty();
    return SPAN.matcher(tree.apply(file).toString()).replaceAll("");
  }

  private List<String> commentsOf(String text) {
    ParsedFile file = parse(text);
    return frontend
        .link(List.of(file), FileResolver.NONE)
        .model(file.source())
        .highlights()
        .stream()
        .filter(highlight -> highlight.role() == Role.COMMENT)
        .map(highlight -> file.source().text(highlight.span()).replaceFirst("[\\r\\n]+$", ""))
        .map(comment -> comment.replaceAll("([\\r\\n])[ \\t]+", "$1"))
        .toList();
  }

  private ParsedFile parse(String text) {
    return frontend.parse(Source.withoutFile("text", text));
  }

  private static String pick(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
