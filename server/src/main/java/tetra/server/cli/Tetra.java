package tetra.server.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tetra.parser.message.Message;
import tetra.server.cli.command.ArgumentParser;
import tetra.server.cli.command.Arguments;
import tetra.server.cli.command.CheckCommand;
import tetra.server.cli.command.Command;
import tetra.server.cli.command.DapCommand;
import tetra.server.cli.command.EvalCommand;
import tetra.server.cli.command.FormatCommand;
import tetra.server.cli.command.GraphCommand;
import tetra.server.cli.command.Help;
import tetra.server.cli.command.LspCommand;
import tetra.server.cli.command.Option;
import tetra.server.cli.command.ReplCommand;
import tetra.server.cli.command.RunCommand;
import tetra.server.cli.command.TestCommand;
import tetra.server.cli.command.TraceCommand;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;

/** Chooses a command, runs it, and turns whatever goes wrong into a message and a status. */
final class Tetra {
  private final Map<String, Command> commands = new LinkedHashMap<>();
  private final Languages languages;
  private final Terminal terminal;

  Tetra(Languages languages, Terminal terminal) {
    this.languages = languages;
    this.terminal = terminal;
    commands.put("run", new RunCommand());
    commands.put("eval", new EvalCommand());
    commands.put("check", new CheckCommand());
    commands.put("test", new TestCommand());
    commands.put("graph", new GraphCommand());
    commands.put("trace", new TraceCommand());
    commands.put("repl", new ReplCommand());
    commands.put("fmt", new FormatCommand());
    commands.put("lsp", new LspCommand());
    commands.put("dap", new DapCommand());
  }

  /** Returns the exit status. */
  int execute(List<String> given) {
    List<String> words = given;
    int status;
    try {
      words = Locales.obeyOption(given, terminal.catalogue());
      status = dispatch(words);
    } catch (UsageException e) {
      terminal.error(e.reason());
      if (e.concernsSyntax()) {
        terminal.say(
            Message.of(
                "cli.usage.see",
                commands.containsKey(words.get(0)) ? "tetra " + words.get(0) : "tetra"));
      }
      status = ExitStatus.USAGE;
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | LinkageError
        | AssertionError e) {
      if (!terminal.outputFailed()) {
        terminal.fault(e);
      }
      status = ExitStatus.FAILURE;
    }
    return terminal.finish(status);
  }

  String completionScript() {
    return help().completionScript(commands);
  }

  private int dispatch(List<String> words) throws UsageException, IOException {
    if (words.isEmpty()) {
      terminal.say(help().overview(commands, languages));
      return ExitStatus.USAGE;
    }
    String name = words.get(0);
    Command command = commands.get(name);
    if (command != null) {
      Arguments arguments = ArgumentParser.parse(command, words.subList(1, words.size()));
      return arguments.has(Option.HELP)
          ? show(help().of(name, command))
          : command.execute(arguments, languages, terminal);
    }
    if (name.equals(Option.VERSION.flag())) {
      String version = String.valueOf(Tetra.class.getPackage().getImplementationVersion());
      return show(terminal.catalogue().text("cli.version", version));
    }
    if (List.of(Option.HELP.flag(), "-h", "help").contains(name)) {
      return words.size() > 1 && commands.containsKey(words.get(1))
          ? dispatch(List.of(words.get(1), Option.HELP.flag()))
          : show(help().overview(commands, languages));
    }
    throw languages.byFileName(name).isPresent()
        ? new UsageException("cli.usage.command-is-file", name)
        : new UsageException("cli.usage.command", name, String.join(", ", commands.keySet()));
  }

  private Help help() {
    return new Help(terminal.catalogue());
  }

  private int show(String text) {
    terminal.result(text.stripTrailing());
    return ExitStatus.SUCCESS;
  }
}
