package tetra.parser.pifagor.tree;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/**
 * What a binding or a parameter binds.
 *
 * @param span the name alone, without its rank
 */
public record Target(Span span, Kind kind, String name, @Nullable Double rank) {
  /** A name, or the result of a function or of a block. */
  public enum Kind {
    NAME,
    RETURN,
    BREAK
  }
}
