package tetra.server.reply;

import tetra.evaluator.Excerpt;
import tetra.evaluator.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Brief;
import tetra.parser.text.Location;

/** Compares the result that an example states with its value. */
public final class StatedResult {
  private static final int SHOWN_LENGTH = 200;

  private StatedResult() {}

  /** Whether the value prints as stated. Spaces count only inside quotes and between words. */
  public static boolean matches(String stated, Value value) {
    // The printed form may put a space after each character that is stated.
    Excerpt printed = value.excerpt(stated.length() * 3 + 16);
    return !printed.cut() && withoutLayout(printed.text()).equals(withoutLayout(stated));
  }

  /** The error for a value that does not match. */
  public static Diagnostic mismatch(Location stated, Value value) {
    String text = stated.text();
    String shown = Brief.upTo(text, SHOWN_LENGTH);
    Message message =
        Message.of("reply.example-mismatch", value.excerpt(SHOWN_LENGTH).marked(), shown);
    return Diagnostic.error(Diagnostic.Kind.RUNTIME, stated, message);
  }

  private static String withoutLayout(String text) {
    StringBuilder kept = new StringBuilder();
    char quote = 0;
    boolean escaped = false;
    boolean afterSpace = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        kept.append(c);
        quote = c == quote && !escaped ? 0 : quote;
        escaped = c == '\\' && !escaped;
      } else if (Character.isWhitespace(c) || c == '\u00A0') {
        afterSpace = true;
      } else {
        if (afterSpace
            && !kept.isEmpty()
            && isInWord(c)
            && isInWord(kept.charAt(kept.length() - 1))) {
          kept.append(' ');
        }
        kept.append(c);
        afterSpace = false;
        quote = c == '"' || c == '\'' ? c : 0;
      }
    }
    return kept.toString();
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || "_.-".indexOf(c) >= 0;
  }
}
