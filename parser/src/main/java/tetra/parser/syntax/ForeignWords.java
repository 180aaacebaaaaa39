package tetra.parser.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;

/** The words and signs of other languages, each with one language's own way to say it. */
public final class ForeignWords {
  /**
   * One way to say something. A test checks that the example gives the value.
   *
   * @param topic the key of its text below {@code advice.}
   * @param replacement what can simply take the word's place, if anything can
   */
  public record Advice(String topic, @Nullable String replacement, String example, String value) {
    public Message text() {
      return Message.of(
          "advice." + topic, Objects.requireNonNullElse(replacement, ""), example, value);
    }
  }

  private final Map<String, Advice> byWord = new LinkedHashMap<>();

  /** Adds words, separated by spaces, that the language only spells in another way. */
  public ForeignWords spelt(String words, String replacement, String example, String value) {
    return spelt(words, "spelt", replacement, example, value);
  }

  /** The same, for words whose advice has a text of its own. */
  public ForeignWords spelt(
      String words, String topic, String replacement, String example, String value) {
    return add(words, new Advice(topic, replacement, example, value));
  }

  /** Adds words, separated by spaces, for which the code around them must change too. */
  public ForeignWords shown(String words, String topic, String example, String value) {
    return add(words, new Advice(topic, null, example, value));
  }

  private ForeignWords add(String words, Advice advice) {
    for (String word : words.split(" ", -1)) {
      if (byWord.put(word, advice) != null) {
        throw new IllegalArgumentException(word + " is listed twice");
      }
    }
    return this;
  }

  public Map<String, Advice> all() {
    return Collections.unmodifiableMap(byWord);
  }

  /** A difference of case does not matter. */
  public Optional<Advice> about(String word) {
    return Optional.ofNullable(byWord.get(word.toLowerCase(Locale.ROOT)));
  }

  /**
   * The error for an unknown name that is one of these words. The message under {@code key} gets
   * the name and the advice.
   *
   * @param similar the nearest known name, which wins if it differs only in case
   */
  public Optional<Diagnostic> unknownName(Location name, String key, Optional<String> similar) {
    if (similar.filter(name.text()::equalsIgnoreCase).isPresent()) {
      return Optional.empty();
    }
    // In `v.length` or `numpy.sqrt` the last part says what is wanted, but cannot just be replaced.
    String word = name.text().substring(name.text().lastIndexOf('.') + 1);
    return about(word)
        .map(
            advice -> {
              Diagnostic error = Diagnostic.nameError(name, key, name.text(), advice.text());
              return advice.replacement() == null || !word.equals(name.text())
                  ? error
                  : QuickFixes.replace(error, name, advice.replacement());
            });
  }
}
