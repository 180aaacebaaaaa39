package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program means the same however it was saved, in every language. */
class SavedFilesTest {
  private static final String EVERY_LANGUAGE = "tetra.server.cli.SavedProgram#ofEveryLanguage";
  private static final List<String> UNICODE = List.of("UTF-8", "UTF-16LE", "UTF-16BE");
  private static final List<String> CODE_PAGES = List.of("windows-1251", "IBM866", "KOI8-R");
  private static final CommandRun ONE_PASSED =
      new CommandRun(0, "Examples: 1 passed, 0 failed.\n", "");

  @TempDir Path folder;

  private String save(SavedProgram program, byte[] bytes) throws IOException {
    String name = "Работа 1" + program.frontend().extension().toUpperCase(Locale.ROOT);
    return Files.write(folder.resolve(name), bytes).toString();
  }

  private String save(SavedProgram program, String text, String charset) throws IOException {
    return save(program, text.getBytes(charset));
  }

  /** Each encoding with each habit of editors, by a name for messages. */
  private static Map<String, byte[]> variants(String text) throws IOException {
    Map<String, String> habits =
        Map.of(
            "CR LF and Ctrl+Z", text.replace("\n", "\r\n") + "\u001A",
            "CR, unended", text.strip().replace('\n', '\r'),
            "no-break spaces", text.replace(' ', '\u00A0'));
    Map<String, byte[]> variants = new TreeMap<>();
    for (Map.Entry<String, String> habit : habits.entrySet()) {
      for (String charset : Stream.concat(UNICODE.stream(), CODE_PAGES.stream()).toList()) {
        variants.put(charset + ", " + habit.getKey(), habit.getValue().getBytes(charset));
        if (UNICODE.contains(charset)) {
          byte[] marked = ("\uFEFF" + habit.getValue()).getBytes(charset);
          variants.put(charset + " marked, " + habit.getKey(), marked);
        }
      }
    }
    return variants;
  }

  @ParameterizedTest
  @MethodSource(EVERY_LANGUAGE)
  void everyEncodingAndHabitGivesTheSameResult(SavedProgram program) throws IOException {
    String text = program.text("Удваивает число", "Привет,ёжик");
    CommandRun plain = CommandRun.of("", "run", save(program, text, "UTF-8"));
    assertThat(plain.out()).as(plain.err()).contains("Привет,ёжик");
    assertThat(plain.err()).isEmpty();
    for (Map.Entry<String, byte[]> variant : variants(text).entrySet()) {
      String file = save(program, variant.getValue());
      assertThat(CommandRun.of("", "run", file)).as(variant.getKey()).isEqualTo(plain);
      assertThat(CommandRun.of("", "test", file)).as(variant.getKey()).isEqualTo(ONE_PASSED);
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_LANGUAGE)
  void noBreakSpacesAreFoundWithLittleOrNoRussianToGoBy(SavedProgram program) throws IOException {
    for (String charset : CODE_PAGES) {
      for (String text : List.of(program.text("Doubles", "hi"), program.text("Два", "hi"))) {
        for (String spaced :
            List.of(text.replace(' ', '\u00A0'), text.replaceFirst("(?m)^ ", "\u00A0"))) {
          assertThat(CommandRun.of("", "test", save(program, spaced, charset)))
              .as("%s: %s", charset, spaced)
              .isEqualTo(ONE_PASSED);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_LANGUAGE)
  void anErrorKeepsItsLineAndColumn(SavedProgram program) throws IOException {
    String text = program.text("Удваивает число", "Привет").replaceFirst("(?m)^    ", "    )");
    for (Map.Entry<String, byte[]> variant : variants(text).entrySet()) {
      CommandRun run = CommandRun.of("", "check", save(program, variant.getValue()));
      assertThat(run.err()).as(variant.getKey()).contains(":3:5\n");
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_LANGUAGE)
  void aGuessThatMattersIsOwnedUpTo(SavedProgram program) throws IOException {
    for (String charset : CODE_PAGES) {
      String file = save(program, program.text("Doubles", "я"), charset);
      CommandRun guessed = CommandRun.of("", "run", file);
      if (!charset.equals("windows-1251") || !guessed.out().contains("я")) {
        assertThat(guessed.err()).as(charset).contains("not certain", "`--encoding`", ":6:");
      }
      CommandRun told = CommandRun.of("", "run", file, "--encoding", charset);
      assertThat(told.out()).contains("я");
      assertThat(told.err()).isEmpty();
      file = save(program, program.text("я", "hi"), charset);
      assertThat(CommandRun.of("", "run", file).err()).as("only in a comment").isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_LANGUAGE)
  void brokenBytesMatterOnlyOutsideComments(SavedProgram program) throws IOException {
    for (boolean inComment : List.of(true, false)) {
      String text = inComment ? program.text("Два~", "Привет") : program.text("Два", "При~вет");
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('~')] = (byte) 0xFF;
      CommandRun run = CommandRun.of("", "run", save(program, bytes));
      assertThat(run.status()).isZero();
      assertThat(run.out()).contains("При", "вет");
      assertThat(run.err()).matches(inComment ? "" : "(?s).*not valid UTF-8.*`--encoding`.*");
    }
  }

  @ParameterizedTest
  @MethodSource(EVERY_LANGUAGE)
  void aProjectFileIsReadAsPeopleWriteIt(SavedProgram program) throws IOException {
    Path sources = Files.createDirectories(folder.resolve("мои работы/uchebnye"));
    String extension = program.frontend().extension();
    Files.writeString(sources.resolve("a" + extension), program.text("Doubles", "hi"));
    Path project = folder.resolve("tetra.json");
    String json = "{ // Исходные тексты\n  \"sources\": [\".\\мои работы\\uchebnye\\*\",],\n}\n";
    for (Map.Entry<String, byte[]> variant : variants(json).entrySet()) {
      Files.write(project, variant.getValue());
      assertThat(CommandRun.of("", "test", project.toString()))
          .as(variant.getKey())
          .isEqualTo(ONE_PASSED);
    }
    Files.writeString(project, json.replace("[", "\n[,"));
    CommandRun wrong = CommandRun.of("", "check", project.toString());
    assertThat(wrong.status()).isEqualTo(1);
    assertThat(wrong.err()).contains("tetra.json:3:");
  }
}
