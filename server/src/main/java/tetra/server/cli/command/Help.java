package tetra.server.cli.command;

import java.util.List;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Frontend;
import tetra.server.project.Languages;

/** Writes the help of the commands and the script that completes them, with picocli. */
public final class Help {
  private static final int HELP_WIDTH = 80;

  private final Catalogue catalogue;

  public Help(Catalogue catalogue) {
    this.catalogue = catalogue;
    // No value is converted, and picocli's converters are slow to load.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  public String of(String name, Command command) {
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
}
