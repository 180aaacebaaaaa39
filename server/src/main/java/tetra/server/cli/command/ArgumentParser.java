package tetra.server.cli.command;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Frontend;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;

/** Reads a command's arguments and writes its help, with picocli. */
public final class ArgumentParser {
  private static final int HELP_WIDTH = 80;

  private final Catalogue catalogue;

  public ArgumentParser(Catalogue catalogue) {
    this.catalogue = catalogue;
    // Every value is read as a string, and picocli's other converters are slow to load.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  public Arguments parse(String name, Command command, List<String> words) throws UsageException {
    // As a real option, -h would claim every expression that starts with it.
    if (words.equals(List.of("-h"))) {
      return new Arguments(Map.of(Option.HELP, List.of()), List.of(), List.of());
    }
    int dashes = words.indexOf("--");
    List<String> own = dashes < 0 ? words : words.subList(0, dashes);
    ParseResult parsed;
    try {
      parsed = new CommandLine(spec(name, command)).parseArgs(own.toArray(new String[0]));
    } catch (ParameterException e) {
      throw reworded(e);
    }
    Map<Option, List<String>> options = new EnumMap<>(Option.class);
    for (Option option : Option.values()) {
      if (parsed.hasMatchedOption(option.flag())) {
        options.put(option, parsed.matchedOption(option.flag()).originalStringValues());
      }
    }
    List<String> operands = new ArrayList<>(parsed.matchedPositionalValue(0, List.<String>of()));
    for (String operand : operands) {
      // An expression may start with a minus, but two and a letter are a mistyped option.
      if (operand.length() > 2
          && operand.startsWith("--")
          && Character.isLetter(operand.charAt(2))) {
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

  public String help(String name, Command command) {
    return usage(spec(name, command));
  }

  public String overview(Map<String, Command> commands, Languages languages) {
    CommandSpec spec = spec(commands);
    spec.usageMessage()
        .description(text("cli.about", languages.describe(Frontend::title)))
        .synopsisSubcommandLabel("COMMAND")
        .commandListHeading(text("cli.help.commands") + "%n")
        .footer(text("cli.help.footer"));
    return usage(spec);
  }

  public String completionScript(Map<String, Command> commands) {
    return AutoComplete.bash("tetra", new CommandLine(spec(commands)));
  }

  private CommandSpec spec(Map<String, Command> commands) {
    CommandSpec spec = CommandSpec.create().name("tetra");
    spec.addOption(option(Option.LOCALE));
    spec.addOption(option(Option.HELP)).addOption(option(Option.VERSION));
    commands.forEach((name, command) -> spec.addSubcommand(name, spec(name, command).name(name)));
    return spec;
  }

  private String usage(CommandSpec spec) {
    spec.usageMessage()
        .synopsisHeading(text("cli.help.usage"))
        .sortOptions(false)
        .sortSynopsis(false)
        .width(HELP_WIDTH);
    return new CommandLine(spec).setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  private CommandSpec spec(String name, Command command) {
    CommandSpec spec = CommandSpec.create().name("tetra " + name);
    spec.interpolateVariables(false);
    spec.usageMessage().description(text("cli.command." + name));
    spec.parser()
        .expandAtFiles(false)
        .posixClusteredShortOptionsAllowed(false)
        .unmatchedOptionsArePositionalParams(true);
    for (Option option : command.options()) {
      spec.addOption(option(option));
    }
    spec.addOption(option(Option.LOCALE)).addOption(option(Option.HELP));
    String operand = command.operand();
    if (operand != null) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(operand)
              .index("0..*")
              .arity("0..*")
              .type(List.class)
              .auxiliaryTypes(String.class)
              .description(text("cli.operand." + name))
              .build());
    }
    return spec;
  }

  private OptionSpec option(Option option) {
    OptionSpec.Builder builder = OptionSpec.builder(option.flag());
    builder.description(text("cli.option." + option.word()));
    String label = option.valueLabel();
    if (label == null) {
      return builder.type(boolean.class).arity("0").build();
    }
    Class<?> type = option == Option.LOAD ? List.class : String.class;
    return builder.paramLabel(label).arity("1").type(type).auxiliaryTypes(String.class).build();
  }

  /** Picocli reads its texts as format strings. */
  private String text(String key, Object... arguments) {
    return catalogue.text(key, arguments).replace("%", "%%");
  }

  private static UsageException reworded(ParameterException e) {
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      return new UsageException("cli.usage.unexpected", unmatched.getUnmatched().get(0));
    }
    if (e instanceof MissingParameterException missing) {
      return new UsageException("cli.usage.no-value", nameOf(missing.getMissing().get(0)));
    }
    if (e instanceof OverwrittenOptionException repeated) {
      return new UsageException("cli.usage.repeated", nameOf(repeated.getOverwritten()));
    }
    return new UsageException("cli.usage.other");
  }

  private static String nameOf(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }
}
