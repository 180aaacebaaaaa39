package tetra.server.repl;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command to the prompt itself, such as {@code :load}. The catalogue describes each. */
public record PromptCommand(Verb verb, String argument) {
  private static final Pattern SHAPE = Pattern.compile("\\s*:([a-z]+)(?:\\s+(.*?))?\\s*");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Map<String, Verb> PLAIN_WORDS =
      Map.of("help", Verb.HELP, "exit", Verb.QUIT, "quit", Verb.QUIT);

  /** A shortened verb means the first that starts so. */
  public enum Verb {
    HELP,
    LOAD,
    RELOAD,
    RUN,
    LIST,
    CLEAR,
    LANG,
    QUIT;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean takesArgument() {
      return this == HELP || this == LOAD || this == LANG;
    }
  }

  /** Also takes the plain words that newcomers try, unless the program defines them. */
  public static Optional<PromptCommand> parse(String line, ReplSession session) {
    String word = line.strip();
    Verb verb = PLAIN_WORDS.get(word);
    return verb != null && session.find(word).isEmpty()
        ? Optional.of(new PromptCommand(verb, ""))
        : parse(line);
  }

  /** Empty for any other text, since a program too may start with a colon. */
  public static Optional<PromptCommand> parse(String line) {
    Matcher shape = SHAPE.matcher(line);
    if (!shape.matches()) {
      return Optional.empty();
    }
    return Stream.of(Verb.values())
        .filter(verb -> verb.word().startsWith(shape.group(1)))
        .findFirst()
        .or(() -> Optional.ofNullable(PLAIN_WORDS.get(shape.group(1))))
        .map(verb -> new PromptCommand(verb, Objects.requireNonNullElse(shape.group(2), "")));
  }

  public static boolean looksLikeCommand(String line) {
    return SHAPE.matcher(line).matches();
  }

  /** The argument split at the spaces that are not in double quotes. */
  public List<String> words() {
    return WORD.matcher(argument)
        .results()
        .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
        .toList();
  }
}
