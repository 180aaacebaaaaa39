package tetra.server.ide;

import tetra.parser.message.Message;

/** A change that was asked for would do harm, or makes no sense there. */
public final class RefusedException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  RefusedException(String key, Object... arguments) {
    super(key, null, false, false);
    reason = Message.of(key, arguments);
  }

  public Message reason() {
    return reason;
  }
}
