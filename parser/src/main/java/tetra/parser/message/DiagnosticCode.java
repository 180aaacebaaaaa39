package tetra.parser.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/** The public code and the tags that {@code tetra/diagnostic-codes.properties} gives a message. */
record DiagnosticCode(String text, Set<DiagnosticTag> tags) {
  private static final Properties TABLE = load();

  /** A message that the table does not list yet has its base key as its code, and no tags. */
  static DiagnosticCode of(Message problem) {
    Message message = problem.original();
    String[] words = TABLE.getProperty(message.key(), message.baseKey()).split(" ", -1);
    Set<DiagnosticTag> tags = EnumSet.noneOf(DiagnosticTag.class);
    for (int i = 1; i < words.length; i++) {
      tags.add(DiagnosticTag.valueOf(words[i]));
    }
    return new DiagnosticCode(words[0], tags);
  }

  private static Properties load() {
    String name = "/tetra/diagnostic-codes.properties";
    try (InputStream in = DiagnosticCode.class.getResourceAsStream(name)) {
      Properties table = new Properties();
      table.load(Objects.requireNonNull(in, name));
      return table;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
