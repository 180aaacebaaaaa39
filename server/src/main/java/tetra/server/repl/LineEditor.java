package tetra.server.repl;

import java.io.File;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.host.Host;
import tetra.server.console.Ansi;
import tetra.server.project.Languages;

/** The prompt at a terminal, with JLine's editing, history and completion. */
public final class LineEditor implements Prompt {
  private static final String HISTORY_FILE = ".tetra_history";
  private static final long INTERRUPT_INTERVAL_MILLIS = 50;

  /** Held here, or its level would be forgotten with it. */
  private final Logger log = Logger.getLogger("org.jline");

  private final Languages languages;
  private final Terminal terminal;
  private final Screen screen;
  private final LineReader entries;
  private @Nullable ReplSession session;
  private volatile Cancellation running = new Cancellation();

  /** Guarded by this. */
  private boolean evaluating;

  /** The thread that waits for a line of a program's input. Guarded by this. */
  private @Nullable Thread asking;

  /** Takes over the process's terminal. */
  public LineEditor(Languages languages) throws IOException {
    // JLine would show a stack trace for a history file that it cannot write.
    log.setLevel(Level.OFF);
    // Otherwise Ctrl+C comes both as a signal and as a key, and may discard the next entry too.
    System.setProperty(TerminalBuilder.PROP_SOFTWARE_SIGNALS, "false");
    this.languages = languages;
    terminal =
        TerminalBuilder.builder()
            .system(true)
            .dumb(true)
            .ffm(false)
            .graphemeCluster(false)
            .encoding(StandardCharsets.UTF_8)
            .stdinEncoding(StandardCharsets.UTF_8)
            .stdoutEncoding(StandardCharsets.UTF_8)
            .build();
    screen = new Screen(terminal.output());
    terminal.handle(Terminal.Signal.INT, signal -> interrupt());
    LineReaderBuilder builder = reader();
    if (hasColour()) {
      builder.highlighter(
          (reader, entry) ->
              EntryColours.of(entry, Objects.requireNonNull(session).language().frontend()));
    }
    entries =
        builder
            .parser(this::parse)
            .completer(LineEditor::complete)
            .variable(
                LineReader.HISTORY_FILE, new File(System.getProperty("user.home"), HISTORY_FILE))
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .option(LineReader.Option.AUTO_REMOVE_SLASH, false)
            .variable(LineReader.BLINK_MATCHING_PAREN, 0)
            .build();
  }

  /** Shells give a meaning to {@code !} and the backslash, but here they belong to programs. */
  private LineReaderBuilder reader() {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true);
  }

  /** The variable is the convention of no-color.org. */
  public boolean hasColour() {
    String refusal = System.getenv("NO_COLOR");
    return (refusal == null || refusal.isEmpty())
        && !terminal.getType().startsWith(Terminal.TYPE_DUMB);
  }

  private void interrupt() {
    screen.noteEcho();
    running.request();
  }

  /** Where results and messages go. It takes UTF-8, also on Windows. */
  public OutputStream output() {
    return screen;
  }

  @Override
  public @Nullable String read(ReplSession current) throws IOException {
    session = current;
    String label = current.language().frontend().id() + "> ";
    entries.setVariable(LineReader.SECONDARY_PROMPT_PATTERN, " ".repeat(label.length() - 2) + "| ");
    screen.freshLine();
    try {
      return entries.readLine(hasColour() ? Ansi.BOLD.around(label) : label);
    } catch (UserInterruptException discarded) {
      return "";
    } catch (EndOfFileException | IOError closed) {
      return null;
    }
  }

  private ParsedLine parse(String text, int cursor, Parser.ParseContext context) {
    ReplSession current = Objects.requireNonNull(session);
    if (context == Parser.ParseContext.ACCEPT_LINE && Prompt.isUnfinished(text, current)) {
      throw new EOFError(-1, -1, "unfinished");
    }
    Suggestions suggestions =
        context == Parser.ParseContext.COMPLETE
            ? Suggestions.at(text, cursor, current, languages)
            : new Suggestions(cursor, List.of());
    return new EditedLine(text, cursor, suggestions);
  }

  private static void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    if (line instanceof EditedLine edited) {
      for (Suggestions.Choice choice : edited.suggestions().choices()) {
        String text = choice.text();
        if (text.startsWith(line.word())) {
          candidates.add(new Candidate(text, text, null, null, null, null, choice.whole()));
        }
      }
    }
  }

  @Override
  public InputStream input() {
    return new LineInput() {
      @Override
      byte[] nextLine() throws IOException {
        return askForInput().getBytes(StandardCharsets.UTF_8);
      }
    };
  }

  private String askForInput() throws IOException {
    Cancellation evaluation = running;
    synchronized (this) {
      if (!evaluating) {
        return "";
      }
      asking = Thread.currentThread();
    }
    try {
      String question = screen.takeOpenLine(terminal.getSize().getColumns());
      return reader().build().readLine(question.replace("%", "%%")) + "\n";
    } catch (UserInterruptException stopped) {
      evaluation.request();
      return awaitEndOfEvaluation();
    } catch (EndOfFileException | IOError closed) {
      return "";
    } finally {
      synchronized (this) {
        asking = null;
        notifyAll();
      }
    }
  }

  /** An answer now would look like the end of the input, and the program would go on. */
  private synchronized String awaitEndOfEvaluation() {
    try {
      while (evaluating) {
        wait();
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
    return "";
  }

  @Override
  public synchronized Host beginEvaluation(Host host) {
    running = new Cancellation();
    evaluating = true;
    return host.withCancellation(running);
  }

  @Override
  public void endEvaluation() throws IOException {
    stopAsking();
    screen.freshLine();
  }

  /** A question that outlived its program would take the user's next entry for its answer. */
  private synchronized void stopAsking() {
    evaluating = false;
    try {
      while (asking != null) {
        asking.interrupt();
        wait(INTERRUPT_INTERVAL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
