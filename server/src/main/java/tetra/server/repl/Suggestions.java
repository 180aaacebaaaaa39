package tetra.server.repl;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tetra.server.ide.Completion;
import tetra.server.project.Languages;

/**
 * What Tab offers.
 *
 * @param start where the text begins that a choice replaces; it ends at the cursor
 */
record Suggestions(int start, List<Choice> choices) {
  private static final Pattern VERB = Pattern.compile("\\s*(:[a-z]*)");

  /**
   * One thing to insert.
   *
   * @param whole false for a folder, whose name is only the start of a path
   */
  record Choice(String text, boolean whole) {}

  static Suggestions at(String entry, int cursor, ReplSession session, Languages languages) {
    String before = entry.substring(0, cursor);
    Matcher verb = VERB.matcher(before);
    if (verb.matches()) {
      return of(
          verb.start(1), Stream.of(PromptCommand.Verb.values()).map(each -> ":" + each.word()));
    }
    PromptCommand command = PromptCommand.parse(before).orElse(null);
    if (command == null) {
      return names(session.complete(entry, cursor), 0);
    }
    String argument = before.stripLeading().replaceFirst("\\S+\\s+", "");
    int start = cursor - argument.length();
    return switch (command.verb()) {
      case LOAD -> files(argument, start, languages);
      case LANG -> of(start, languages.list().stream().map(each -> each.frontend().id()));
      case HELP -> names(session.complete(argument, argument.length()), start);
      default -> new Suggestions(cursor, List.of());
    };
  }

  private static Suggestions of(int start, Stream<String> words) {
    return new Suggestions(start, words.map(word -> new Choice(word, true)).toList());
  }

  private static Suggestions names(Completion completion, int offset) {
    return new Suggestions(
        offset + completion.typed().start(),
        completion.symbols().stream().map(symbol -> new Choice(symbol.name(), false)).toList());
  }

  private static Suggestions files(String typed, int start, Languages languages) {
    int name = Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(File.separatorChar)) + 1;
    File[] found = new File(name == 0 ? "." : typed.substring(0, name)).listFiles();
    List<Choice> choices = new ArrayList<>();
    for (File file : found == null ? new File[0] : found) {
      if (file.isDirectory() && !file.isHidden()) {
        choices.add(new Choice(file.getName() + "/", false));
      } else if (languages.byFileName(file.getName()).isPresent()) {
        choices.add(new Choice(file.getName(), true));
      }
    }
    return new Suggestions(start + name, choices);
  }
}
