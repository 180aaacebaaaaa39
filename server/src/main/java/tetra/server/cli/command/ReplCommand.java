package tetra.server.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import tetra.evaluator.host.Decoding;
import tetra.parser.message.Message;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.repl.LineEditor;
import tetra.server.repl.PipedPrompt;

/** {@code tetra repl}. */
public final class ReplCommand implements Command {
  @Override
  public List<Option> options() {
    return List.of(
        Option.LANG,
        Option.SCHEDULE,
        Option.THREADS,
        Option.TIMEOUT,
        Option.ENCODING,
        Option.DATA_ENCODING);
  }

  @Override
  public String operand() {
    return "FILE";
  }

  @Override
  public boolean passesArguments() {
    return true;
  }

  @Override
  public int execute(Arguments arguments, Languages languages, Terminal terminal)
      throws UsageException, IOException {
    if (!Terminal.isInteractive()) {
      InputStream script =
          arguments.dataEncoding(terminal).standardInput(terminal.input(), Decoding.DETECTED);
      return new ReplLoop(arguments, languages, terminal, new PipedPrompt(script)).converse();
    }
    try (LineEditor editor = new LineEditor(languages)) {
      Terminal screen =
          new Terminal(editor.input(), editor.output(), editor.output(), terminal.catalogue());
      if (editor.hasColour()) {
        screen.useColour();
      }
      ReplLoop repl = new ReplLoop(arguments, languages, screen, editor);
      screen.say(Message.of("repl.welcome"));
      repl.converse();
      return ExitStatus.SUCCESS;
    }
  }
}
