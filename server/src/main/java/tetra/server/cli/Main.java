package tetra.server.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.util.List;
import tetra.parser.message.Catalogue;
import tetra.server.console.Terminal;
import tetra.server.console.WindowsConsole;
import tetra.server.program.NativeText;
import tetra.server.project.Languages;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Terminal terminal =
        new Terminal(
            WindowsConsole.input(System.in),
            WindowsConsole.output("stdout", new FileOutputStream(FileDescriptor.out)),
            WindowsConsole.output("stderr", new FileOutputStream(FileDescriptor.err)),
            new Catalogue());
    terminal.catalogue().prefer(Locales.ofSystem());
    // Stray prints and reads must never disturb a protocol or a result.
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> terminal.fault(fault));
    ClassArchive.refreshInBackground();
    System.exit(new Tetra(Languages.all(), terminal).execute(words(arguments)));
  }

  private static List<String> words(String[] arguments) {
    String variable = System.getProperty("tetra.arguments");
    return variable == null
        ? NativeText.arguments(arguments)
        : WindowsCommandLine.split(System.getenv().getOrDefault(variable, ""), new File("."));
  }
}
