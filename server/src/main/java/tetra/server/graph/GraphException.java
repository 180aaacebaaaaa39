package tetra.server.graph;

import tetra.parser.message.Message;

/** There is no graph to draw. */
public final class GraphException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  GraphException(String key, Object... arguments) {
    super(key);
    reason = Message.of(key, arguments);
  }

  public Message reason() {
    return reason;
  }
}
