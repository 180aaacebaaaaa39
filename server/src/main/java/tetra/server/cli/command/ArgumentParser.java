package tetra.server.cli.command;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tetra.server.program.UsageException;

/** Reads a command's arguments. Picocli would add a fifth to the time of a short run. */
public final class ArgumentParser {
  private final Command command;
  private final Map<String, Option> known = new HashMap<>();
  private final Map<Option, List<String>> options = new EnumMap<>(Option.class);
  private final List<String> operands = new ArrayList<>();

  private ArgumentParser(Command command) {
    this.command = command;
    known.put(Option.HELP.flag(), Option.HELP);
    for (Option option : command.options()) {
      known.put(option.flag(), option);
    }
  }

  public static Arguments parse(Command command, List<String> words) throws UsageException {
    // As a real option, -h would claim every expression that starts with it.
    return new ArgumentParser(command)
        .read(words.equals(List.of("-h")) ? List.of(Option.HELP.flag()) : words);
  }

  private Arguments read(List<String> words) throws UsageException {
    int dashes = words.indexOf("--");
    List<String> own = dashes < 0 ? words : words.subList(0, dashes);
    for (int at = 0; at < own.size(); at++) {
      String word = own.get(at);
      Option option = known.get(flagOf(word));
      if (option == null) {
        operands.add(word);
      } else if (option.valueLabel() == null || !word.equals(option.flag())) {
        add(option, word.substring(Math.min(option.flag().length() + 1, word.length())));
        if (option.valueLabel() == null && !word.equals(option.flag())) {
          throw new UsageException("cli.usage.other");
        }
      } else if (++at < own.size()) {
        add(option, own.get(at));
      } else {
        throw new UsageException("cli.usage.no-value", option.flag());
      }
    }
    for (String operand : operands) {
      if (command.operand() == null || isMistypedOption(operand)) {
        throw new UsageException("cli.usage.unexpected", operand);
      }
    }
    List<String> rest = dashes < 0 ? List.of() : words.subList(dashes + 1, words.size());
    if (command.passesArguments()) {
      return new Arguments(options, operands, rest);
    }
    operands.addAll(rest);
    return new Arguments(options, operands, List.of());
  }

  private void add(Option option, String value) throws UsageException {
    if (known.containsKey(flagOf(value))) {
      throw new UsageException("cli.usage.no-value", option.flag());
    }
    List<String> values = options.get(option);
    if (values == null) {
      values = new ArrayList<>();
      options.put(option, values);
    } else if (option != Option.LOAD) {
      throw new UsageException("cli.usage.repeated", option.flag());
    }
    values.add(value);
  }

  private static String flagOf(String word) {
    int equals = word.indexOf('=');
    return equals < 0 ? word : word.substring(0, equals);
  }

  /** An expression may start with a minus, but not with two and a letter. */
  private static boolean isMistypedOption(String word) {
    return word.length() > 2 && word.startsWith("--") && Character.isLetter(word.charAt(2));
  }
}
