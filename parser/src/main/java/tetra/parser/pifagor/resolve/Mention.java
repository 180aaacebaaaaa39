package tetra.parser.pifagor.resolve;

import org.jspecify.annotations.Nullable;
import tetra.parser.pifagor.builtin.Spellings;
import tetra.parser.text.Span;

/**
 * A place where a name, a sign or a selector is written.
 *
 * @param local what it means, unless that is top-level or predefined
 */
public record Mention(Span span, String text, Kind kind, @Nullable Local local) {
  /** How the text is used there. */
  public enum Kind {
    BINDING,
    /** A use outside any function, which sees only the constants before it. */
    IMMEDIATE_USE,
    USE,
    SELECTOR
  }

  /** Whether its meaning depends on the top-level names of the program. */
  public boolean isFree() {
    return local == null
        && (kind == Kind.USE || kind == Kind.IMMEDIATE_USE)
        && !Spellings.isReserved(text);
  }
}
