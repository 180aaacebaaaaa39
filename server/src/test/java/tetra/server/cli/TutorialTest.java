package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md as a reader would. */
class TutorialTest {
  @TempDir Path folder;

  private static List<String> blocks(String kind) throws IOException {
    return Pattern.compile("(?s)```" + kind + "\n(.*?)```")
        .matcher(Files.readString(Path.of("../docs/tutorial.md")).replace("\r\n", "\n"))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private String save(String text) throws IOException {
    return Files.writeString(folder.resolve("tour.pfg"), text).toString();
  }

  @Test
  void everyExampleHoldsAsSoonAsItsBlockIsAdded() throws IOException {
    String text = "";
    for (String block : blocks("pifagor")) {
      text += block + "\n";
      long examples = text.lines().filter(line -> line.startsWith("//>")).count();
      assertThat(CommandRun.of("", "test", save(text)))
          .isEqualTo(new CommandRun(0, "Examples: " + examples + " passed, 0 failed.\n", ""));
    }
    assertThat(text).contains("//>");
    assertThat(CommandRun.of("", "check", save(text)).err()).isEmpty();
  }

  @Test
  void commandsPrintWhatIsShown() throws IOException {
    String file = save(String.join("\n", blocks("pifagor")));
    String[] commands = String.join("", blocks("console")).split("\\$ tetra ");
    assertThat(commands).hasSizeGreaterThan(1);
    for (String shown : List.of(commands).subList(1, commands.length)) {
      String[] parts = shown.split("\n", 2);
      String[] words = parts[0].split(" ");
      Arrays.setAll(words, i -> words[i].replace("tour.pfg", file));
      assertThat(CommandRun.of("", words)).isEqualTo(new CommandRun(0, parts[1], ""));
    }
  }
}
