package tetra.server.debug;

import tetra.parser.message.Message;

/** A request to the debugger cannot be done, for a reason that the user should see. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  public RefusedException(String key, Object... arguments) {
    this(Message.of(key, arguments));
  }

  public RefusedException(Message reason) {
    super(reason.key(), null, false, false);
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }
}
