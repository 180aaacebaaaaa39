package tetra.server.source;

import java.nio.file.Path;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Source;

/** A file gives no text. */
public final class UnreadableException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;
  private final boolean inContent;

  UnreadableException(Message reason, boolean inContent) {
    super(reason.key(), null, false, false);
    this.reason = reason;
    this.inContent = inContent;
  }

  public Message reason() {
    return reason;
  }

  /** True if the file is binary or too large; false if it could not be opened. */
  public boolean inContent() {
    return inContent;
  }

  /** The reason as an error at the start of the file. */
  public Diagnostic diagnostic(String name, Path path) {
    return Diagnostic.error(Diagnostic.Kind.SYNTAX, new Source(name, path, "").whole(), reason);
  }
}
