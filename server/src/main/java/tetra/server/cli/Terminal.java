package tetra.server.cli;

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
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Cancellation;
import tetra.evaluator.Host;
import tetra.evaluator.Limits;
import tetra.evaluator.World;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;

/** The streams of a command, in UTF-8: results go to the output, and messages to the errors. */
public final class Terminal {
  private static final int MAX_SHOWN = 10;

  private final InputStream input;
  private final Cancellation cancellation = new Cancellation();
  private final OutputStream protocolOutput;
  private final PromptOutput output;
  private final PrintStream errors;
  private final Catalogue catalogue;

  /** The streams need no buffers of their own. */
  public Terminal(
      InputStream input, OutputStream output, OutputStream errors, Catalogue catalogue) {
    this.input = input;
    this.protocolOutput = output;
    this.output = new PromptOutput(output, cancellation);
    this.errors = new PrintStream(errors, true, StandardCharsets.UTF_8);
    this.catalogue = catalogue;
  }

  /**
   * Whether the process's input and output are a terminal. Java 22 to 24 offer a console even for a
   * pipe.
   */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isInteractive() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  Catalogue catalogue() {
    return catalogue;
  }

  InputStream input() {
    return input;
  }

  OutputStream output() {
    return output;
  }

  /** The output as it was given, for a server that does its own flushing. */
  OutputStream protocolOutput() {
    return protocolOutput;
  }

  boolean outputFailed() {
    return output.failure() != null;
  }

  /** A host whose effects are real. Its evaluation stops if nobody reads the output any more. */
  public Host host(Limits limits, int threads, List<String> arguments) {
    return host(limits, threads, arguments, input);
  }

  /** The same, for a program that shares the input with a prompt. */
  Host host(Limits limits, int threads, List<String> arguments, InputStream shared) {
    return host(limits, threads, arguments, shared, null);
  }

  /** The same, for a program that shares the process with a debugger. See {@link RealWorld}. */
  Host hostApart(int threads, List<String> arguments, Path ownFolder) {
    return host(Limits.NONE, threads, arguments, input, ownFolder);
  }

  private Host host(
      Limits limits,
      int threads,
      List<String> arguments,
      InputStream from,
      @Nullable Path ownFolder) {
    output.keepFlushing();
    OutputStream orderedErrors =
        new OutputStream() {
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
    // A question must be on the screen before the answer is read.
    InputStream answers =
        new FilterInputStream(from) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            output.flush();
            return super.read(bytes, offset, length);
          }
        };
    World world =
        new RealWorld(output, orderedErrors, new PatientInput(answers), arguments, ownFolder);
    return new Host(world, limits, cancellation, threads, null);
  }

  /** Writes a line of output at once. */
  void result(String line) {
    byte[] bytes = (line + "\n").getBytes(StandardCharsets.UTF_8);
    output.write(bytes, 0, bytes.length);
    output.flush();
  }

  void result(Message message) {
    result(catalogue.text(message));
  }

  void say(String text) {
    output.flush();
    errors.print(text);
  }

  void say(Message message) {
    say(DiagnosticText.harmless(catalogue.text(message)) + "\n");
  }

  void error(Message message) {
    say(Message.of("cli.line.failure", message));
  }

  void report(Diagnostic diagnostic) {
    say(DiagnosticText.of(diagnostic, catalogue) + "\n");
  }

  /** Reports the first few, and counts the rest. */
  void reportSome(List<Diagnostic> diagnostics) {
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

  static Message describe(Throwable fault) {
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
