package tetra.server.program;

import tetra.parser.message.Message;

/** The command cannot start as it was given. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  public UsageException(String key, Object... arguments) {
    this(Message.of(key, arguments));
  }

  public UsageException(Message reason) {
    super(reason.key(), null, false, false);
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }

  /** Whether the command's help would tell the user more. */
  public boolean concernsSyntax() {
    return reason.baseKey().equals("cli.usage");
  }
}
