package tetra.parser.message;

import java.util.List;

/**
 * A catalogue key with the values for its placeholders. A key reads {@code area.name} or {@code
 * area.name.variant}. An argument may itself be a message.
 */
public record Message(String key, List<Object> arguments) {
  private static final String REWORDED = "syntax.reworded";

  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  /** A message with the text of another, which keeps the diagnostic code of this one. */
  public Message rewordedAs(Message text) {
    return of(REWORDED, text, original());
  }

  /** The message before any rewording. */
  Message original() {
    return key.equals(REWORDED) ? (Message) arguments.get(1) : this;
  }

  /** The key without its variant. */
  public String baseKey() {
    int variant = key.indexOf('.', key.indexOf('.') + 1);
    return variant < 0 ? key : key.substring(0, variant);
  }
}
