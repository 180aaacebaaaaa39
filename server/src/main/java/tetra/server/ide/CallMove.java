package tetra.server.ide;

import java.util.Locale;
import tetra.parser.message.Message;

/** The ways from the call that a function shows to another call. */
public enum CallMove {
  NEXT,
  PREVIOUS,
  CALLER,
  CHOOSE;

  /** As a command's argument spells it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Message action(String function) {
    return switch (this) {
      case NEXT -> Message.of("calls.action.next", function);
      case PREVIOUS -> Message.of("calls.action.previous", function);
      case CALLER -> Message.of("calls.action.caller", function);
      case CHOOSE -> Message.of("calls.action.choose", function);
    };
  }
}
