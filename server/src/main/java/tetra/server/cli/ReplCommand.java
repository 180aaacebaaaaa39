package tetra.server.cli;

import java.io.Console;
import java.io.IOException;
import java.util.List;
import tetra.parser.message.Message;
import tetra.server.project.Languages;
import tetra.server.repl.LineEditor;
import tetra.server.repl.PipedPrompt;

/** {@code tetra repl}. */
final class ReplCommand implements Command {
  @Override
  public List<Option> options() {
    return List.of(Option.LANG, Option.THREADS, Option.TIMEOUT, Option.ENCODING);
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
    if (!isAtTerminal()) {
      return new Repl(arguments, languages, terminal, new PipedPrompt(terminal.input())).converse();
    }
    try (LineEditor editor = new LineEditor(languages)) {
      Terminal screen =
          new Terminal(editor.input(), editor.output(), editor.output(), terminal.catalogue());
      Repl repl = new Repl(arguments, languages, screen, editor);
      screen.say(Message.of("repl.welcome"));
      repl.converse();
      return ExitStatus.SUCCESS;
    }
  }

  /** Java 22 to 24 offer a console even for a pipe, and have a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isAtTerminal() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
