package tetra.server.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tetra.server.cli.CommandRun;
import tetra.server.manual.Page.Block;

/**
 * Follows each page of docs/tutorial as a reader would. The reader adds every block that is
 * labelled with the language to one file. A block labelled "mistake" as well gives the message that
 * the page quotes, and the next block replaces it.
 */
class TutorialTest {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^\\$ (?:echo (.*)\\| )?tetra (.*)\n((?:(?!\\$ ).*\n)*)");

  @TempDir Path folder;

  record Tutorial(String language, String fileName, String exampleMarker) {
    Page page(String locale) {
      String suffix = locale.equals("en") ? ".md" : "." + locale + ".md";
      return Page.read(Page.ROOT.resolve("docs/tutorial/" + language + suffix));
    }

    List<String> code(String label) {
      return page("en").blocks().stream()
          .filter(block -> block.label().equals(label))
          .map(Block::code)
          .toList();
    }
  }

  static Stream<Tutorial> tutorials() {
    return Stream.of(
        new Tutorial("pifagor", "tour.pfg", "//>"),
        new Tutorial("smile", "tour.smile", "//>"),
        new Tutorial("u", "tour.u", "\">"),
        new Tutorial("refal", "tour.ref", "*>"));
  }

  private String save(Tutorial tutorial, String text) throws IOException {
    return Files.writeString(folder.resolve(tutorial.fileName()), text).toString();
  }

  @ParameterizedTest
  @MethodSource("tutorials")
  void theFirstExampleShowsTheValueThatIsPromised(Tutorial tutorial) {
    String first = tutorial.code(tutorial.language()).get(0);
    String expression = first.substring(tutorial.exampleMarker().length()).strip();
    CommandRun run = CommandRun.of("", "eval", "--lang", tutorial.language(), expression);
    for (String locale : List.of("en", "ru")) {
      assertThat(tutorial.page(locale).text()).contains("`⇒ " + run.out().strip() + "`");
    }
  }

  @ParameterizedTest
  @MethodSource("tutorials")
  void everyLaterExampleHoldsAsSoonAsItsBlockIsAdded(Tutorial tutorial) throws IOException {
    List<String> blocks = tutorial.code(tutorial.language());
    assertThat(blocks).hasSizeGreaterThan(1);
    String text = blocks.get(0);
    for (String block : blocks.subList(1, blocks.size())) {
      text += "\n" + block;
      String file = save(tutorial, text);
      long stated = text.lines().filter(it -> it.startsWith(tutorial.exampleMarker())).count() - 1;
      assertThat(CommandRun.of("", "test", file))
          .isEqualTo(new CommandRun(0, "Examples: " + stated + " passed, 0 failed.\n", ""));
      assertThat(CommandRun.of("", "check", file).err()).as(block).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("tutorials")
  void theMistakeGivesTheQuotedMessage(Tutorial tutorial) throws IOException {
    String mistake = tutorial.language() + " mistake";
    assertThat(tutorial.code(mistake)).hasSize(1);
    StringBuilder text = new StringBuilder();
    tutorial.page("en").blocks().stream()
        .takeWhile(block -> !block.label().equals(mistake))
        .forEach(block -> text.append(block.code()));
    String file = save(tutorial, text + tutorial.code(mistake).get(0));
    for (String locale : List.of("en", "ru")) {
      CommandRun test = CommandRun.of("", "test", "--locale", locale, file);
      CommandRun check = CommandRun.of("", "check", "--locale", locale, file);
      assertThat(test.status()).isEqualTo(1);
      assertThat(check.err() + test.err()).contains(tutorial.page(locale).quotations().get(0));
    }
  }

  @ParameterizedTest
  @MethodSource("tutorials")
  void commandsPrintWhatIsShown(Tutorial tutorial) throws IOException {
    String file = save(tutorial, String.join("\n", tutorial.code(tutorial.language())));
    List<MatchResult> commands =
        COMMAND.matcher(String.join("", tutorial.code("console"))).results().toList();
    assertThat(commands).isNotEmpty();
    for (MatchResult command : commands) {
      String input = command.group(1) == null ? "" : command.group(1) + "\n";
      String[] words =
          Stream.of(command.group(2).split(" "))
              .map(word -> word.equals(tutorial.fileName()) ? file : word)
              .toArray(String[]::new);
      assertThat(CommandRun.of(input, words)).isEqualTo(new CommandRun(0, command.group(3), ""));
    }
  }
}
