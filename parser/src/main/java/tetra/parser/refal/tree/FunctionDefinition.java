package tetra.parser.refal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/**
 * A function. The span starts at {@code $ENTRY}, if it has that. One that a declaration lists spans
 * only its name, and has no sentences.
 *
 * @param entry whether its own definition exports it; a list after {@code $ENTRY} may do so too
 */
public record FunctionDefinition(Span span, boolean entry, RefalToken name, Body body, Form form) {
  /** How it is defined. */
  public enum Form {
    BODY,
    ENUM,
    BOX,
    META
  }

  /** What a {@code $META} function calls is named with this before its own name. */
  public static final String META_PREFIX = "__Meta_";

  /** Null if the keyword defines no function. */
  public static @Nullable FunctionDefinition listed(Keyword keyword, RefalToken name) {
    Form form =
        switch (keyword) {
          case ENUM, EENUM -> Form.ENUM;
          case SWAP, ESWAP -> Form.BOX;
          case META -> Form.META;
          default -> null;
        };
    boolean entry = keyword == Keyword.EENUM || keyword == Keyword.ESWAP;
    Body none = new Body(Span.at(name.span().end()), List.of());
    return form == null ? null : new FunctionDefinition(name.span(), entry, name, none, form);
  }
}
