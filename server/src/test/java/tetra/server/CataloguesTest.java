package tetra.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tetra.parser.message.Catalogue;

/** Keeps the translations of every catalogue on the class path complete. */
class CataloguesTest {
  private static final String FOLDER = "tetra/messages";
  private static final String SUFFIX = ".properties";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");
  private static final Pattern PROSE = Pattern.compile("[a-z]{2,} [a-z]{2,} [a-z]{2,}");

  /** The texts of each file, by its name without the suffix. */
  private static final Map<String, Map<String, String>> FILES = new TreeMap<>();

  @BeforeAll
  static void findAll() throws Exception {
    for (URL found : Collections.list(Catalogue.class.getClassLoader().getResources(FOLDER))) {
      if (found.getProtocol().equals("jar")) {
        try (FileSystem jar = FileSystems.newFileSystem(found.toURI(), Map.of())) {
          readAll(jar.getPath(FOLDER));
        }
      } else {
        readAll(Path.of(found.toURI()));
      }
    }
    assertThat(FILES).as("one area of each module").containsKeys("syntax", "run", "cli");
  }

  private static void readAll(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Map<String, String> texts = new TreeMap<>();
        Properties reader =
            new Properties() {
              @Override
              public Object put(Object key, Object text) {
                assertThat(texts.put((String) key, (String) text)).as("%s twice", key).isNull();
                return null;
              }
            };
        reader.load(new StringReader(Files.readString(file)));
        FILES.put(file.getFileName().toString().replace(SUFFIX, ""), texts);
      }
    }
  }

  static Set<String> areas() {
    Set<String> areas = new TreeSet<>();
    FILES.keySet().forEach(name -> areas.add(name.replaceFirst("_ru$", "")));
    return areas;
  }

  private static Set<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  @ParameterizedTest
  @MethodSource("areas")
  void russianHasTheSameKeysAndPlaceholders(String area) {
    assertThat(FILES.keySet()).contains(area, area + "_ru");
    Map<String, String> english = FILES.get(area);
    Map<String, String> russian = FILES.get(area + "_ru");
    assertThat(english.keySet()).allMatch(key -> key.startsWith(area + "."));
    assertThat(russian.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
    english.forEach(
        (key, text) -> {
          assertThat(placeholders(russian.get(key))).as(key).isEqualTo(placeholders(text));
          if (PROSE.matcher(text.replaceAll("`[^`]*`", "`")).find()) {
            assertThat(russian.get(key)).as(key).containsPattern("\\p{IsCyrillic}");
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"ru,ru", "RU,ru", "ru-RU,ru", "ru_UA.KOI8-U,ru", "rue,en", "de,en", "C.UTF-8,en"})
  void aTagGivesItsLanguageOrEnglish(String tag, String locale) {
    Catalogue catalogue = new Catalogue();
    catalogue.prefer(locale.equals("ru") ? "en" : "ru");
    catalogue.prefer(tag);
    String file = locale.equals("ru") ? "run_ru" : "run";
    assertThat(catalogue.text("run.cancelled")).isEqualTo(FILES.get(file).get("run.cancelled"));
  }
}
