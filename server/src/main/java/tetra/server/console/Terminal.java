package tetra.server.console;

import java.io.Console;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import tetra.evaluator.host.Cancellation;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;

/** The streams of a command, in UTF-8: results go to the output, and messages to the errors. */
public final class Terminal {
  private static final int MAX_SHOWN = 10;

  private final InputStream input;
  private final Cancellation cancellation = new Cancellation();
  private final OutputStream protocolOutput;
  private final AutoFlushOutput output;
  private final PrintStream errors;
  private final Catalogue catalogue;
  private boolean coloured;

  /** The streams need no buffers of their own. */
  public Terminal(
      InputStream input, OutputStream output, OutputStream errors, Catalogue catalogue) {
    this.input = input;
    this.protocolOutput = output;
    this.output = new AutoFlushOutput(output, cancellation);
    this.errors = new PrintStream(errors, true, StandardCharsets.UTF_8);
    this.catalogue = catalogue;
  }

  /**
   * Whether the process's input and output are a terminal. Java 22 to 24 offer a console even for a
   * pipe.
   */
  @SuppressWarnings("SystemConsoleNull")
  public static boolean isInteractive() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Whether the output goes to a terminal, even if the input is redirected. */
  public static boolean writesToScreen() {
    // Java 17 sets this property only for a terminal. Later ones leave it to the system to tell.
    if (isInteractive() || System.getProperty("sun.stdout.encoding") != null) {
      return true;
    }
    try {
      return Path.of("/dev/fd/1").toRealPath().toString().matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      return false;
    }
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public InputStream input() {
    return input;
  }

  public OutputStream output() {
    return output;
  }

  /** The output as it was given, for a server that does its own flushing. */
  public OutputStream protocolOutput() {
    return protocolOutput;
  }

  public boolean outputFailed() {
    return output.failure() != null;
  }

  /** Is requested once nobody reads the output any more. */
  public Cancellation cancellation() {
    return cancellation;
  }

  /** The output of a running program, which reaches the screen without being flushed. */
  public OutputStream programOutput() {
    output.keepFlushing();
    return output;
  }

  /** The errors of a running program, which keep their order with its output. */
  public OutputStream programErrors() {
    return new OutputStream() {
      @Override
      public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        output.flush();
        errors.write(bytes, offset, length);
      }
    };
  }

  /** The input of a running program: a question is on the screen before its answer is read. */
  public InputStream programInput(InputStream from) {
    return new FilterInputStream(from) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        output.flush();
        return super.read(bytes, offset, length);
      }
    };
  }

  /** Writes a line of output at once. */
  public void result(String line) {
    byte[] bytes = (line + "\n").getBytes(StandardCharsets.UTF_8);
    output.write(bytes, 0, bytes.length);
    output.flush();
  }

  public void result(Message message) {
    result(catalogue.text(message));
  }

  public void say(String text) {
    output.flush();
    errors.print(text);
  }

  public void say(Message message) {
    say(DiagnosticText.harmless(catalogue.text(message)) + "\n");
  }

  public void error(Message message) {
    say(
        headed(
            DiagnosticText.harmless(catalogue.text(Message.of("cli.line.failure", message))) + "\n",
            Ansi.RED));
  }

  public void report(Diagnostic diagnostic) {
    Ansi colour = diagnostic.isError() ? Ansi.RED : Ansi.YELLOW;
    say(headed(DiagnosticText.of(diagnostic, catalogue) + "\n", colour));
  }

  /** From now on, the first line of an error or a warning has a colour. */
  public void useColour() {
    coloured = true;
  }

  private String headed(String lines, Ansi colour) {
    int end = lines.indexOf('\n');
    return coloured ? colour.around(lines.substring(0, end)) + lines.substring(end) : lines;
  }

  /** Reports the first few, and counts the rest. */
  public void reportSome(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics.subList(0, Math.min(diagnostics.size(), MAX_SHOWN))) {
      report(diagnostic);
    }
    if (diagnostics.size() > MAX_SHOWN) {
      say(Message.of("cli.line.more", diagnostics.size() - MAX_SHOWN));
    }
  }

  /** Reports what nothing else has caught. Developers get its trace with -Dtetra.trace=true. */
  public void fault(Throwable fault) {
    error(describe(fault));
    if (Boolean.getBoolean("tetra.trace")) {
      fault.printStackTrace(errors);
    }
  }

  public static Message describe(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      return Message.of("cli.out-of-memory");
    }
    return fault instanceof StackOverflowError
        ? Message.of("cli.too-deep")
        : Message.of("cli.internal", fault.getClass().getSimpleName());
  }

  /** Flushes, and returns the status to exit with. A closed pipe gets no message. */
  public int finish(int status) {
    output.flush();
    IOException failure = output.failure();
    if (failure == null) {
      return status;
    }
    String cause = String.valueOf(failure.getMessage());
    // The system words the cause in its own language.
    if (!cause.contains("pipe") && !cause.toLowerCase(Locale.ROOT).contains("канал")) {
      error(Message.of("cli.output-failed", cause));
    }
    return ExitStatus.FAILURE;
  }
}
