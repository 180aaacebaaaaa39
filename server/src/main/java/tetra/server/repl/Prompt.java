package tetra.server.repl;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Host;
import tetra.parser.text.Source;

/** Where entries come from: a person at a terminal, or a pipe. */
public interface Prompt extends Closeable {
  /** The next entry, with all its lines; null when there are no more. */
  @Nullable String read(ReplSession session) throws IOException;

  /** What a program reads. It hands over a line at a time, leaving the rest for the prompt. */
  InputStream input();

  /** Gives a host whose evaluation Ctrl+C stops, and then the printing of its value. */
  default Host beginEvaluation(Host host) {
    return host;
  }

  /** Takes the keyboard back from a program, and ends the line that it left open. */
  default void endEvaluation() throws IOException {}

  /** Whether a text needs more lines before it can be obeyed. */
  static boolean isUnfinished(String text, ReplSession session) {
    return !PromptCommand.looksLikeCommand(text)
        && session.language().frontend().readEntry(Source.withoutFile("", text)).unfinished();
  }
}
