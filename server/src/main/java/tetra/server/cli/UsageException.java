package tetra.server.cli;

import tetra.parser.message.Message;

/** The command cannot start as it was given. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  UsageException(String key, Object... arguments) {
    this(Message.of(key, arguments));
  }

  UsageException(Message reason) {
    super(reason.key(), null, false, false);
    this.reason = reason;
  }

  Message reason() {
    return reason;
  }

  /** Whether the command's help would tell the user more. */
  boolean concernsSyntax() {
    return reason.code().equals("cli.usage");
  }
}
