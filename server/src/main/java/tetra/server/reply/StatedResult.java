package tetra.server.reply;

import tetra.evaluator.result.Cause;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.OwnQuoting;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Location;
import tetra.parser.text.Truncation;

/** Compares the result that an example states with its value. */
public final class StatedResult {
  private static final int SHOWN_LENGTH = 200;

  private StatedResult() {}

  /** Whether the value prints as stated. Spaces count only inside quotes and between words. */
  public static boolean matches(String stated, Value value) {
    // The printed form may put a space after each character that is stated.
    Excerpt printed = value.excerpt(stated.length() * 3 + 16);
    OwnQuoting quoting = value.capability(OwnQuoting.class).orElse(StatedResult::skipQuoted);
    return !printed.cut()
        && withoutLayout(printed.text(), quoting).equals(withoutLayout(stated, quoting));
  }

  /** The error for a value that does not match. A failure is hard to read, so its cause leads. */
  public static Diagnostic mismatch(Location stated, Value value) {
    String text = stated.text();
    String shown = Truncation.upTo(text, SHOWN_LENGTH);
    String given = value.excerpt(SHOWN_LENGTH).marked();
    Cause cause = value.cause();
    Message message =
        cause == null
            ? Message.of("reply.example-mismatch", given, shown)
            : Message.of("reply.example-mismatch.failure", given, shown, cause.words());
    return Diagnostic.error(Diagnostic.Kind.RUNTIME, stated, message);
  }

  private static String withoutLayout(String text, OwnQuoting quoting) {
    StringBuilder kept = new StringBuilder();
    boolean afterSpace = false;
    for (int at = 0, end; at < text.length(); at = end) {
      char c = text.charAt(at);
      end = Math.max(at + 1, quoting.skipLiteral(text, at));
      boolean space = Character.isWhitespace(c) || c == '\u00A0';
      if (!space) {
        if (afterSpace
            && !kept.isEmpty()
            && isInWord(c)
            && isInWord(kept.charAt(kept.length() - 1))) {
          kept.append(' ');
        }
        kept.append(text, at, end);
      }
      afterSpace = space;
    }
    return kept.toString();
  }

  private static int skipQuoted(String text, int offset) {
    char quote = text.charAt(offset);
    if (quote != '"' && quote != '\'') {
      return offset;
    }
    int at = offset + 1;
    while (at < text.length() && text.charAt(at) != quote) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, text.length());
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || "_.-".indexOf(c) >= 0;
  }
}
