package tetra.parser.refal.tree;

import tetra.parser.text.Span;

/**
 * A token. One that a repair supplied has no width.
 *
 * @param value the characters or the word's name without quotes and escapes; a macrodigit without
 *     leading zeros; a variable with its kind, as {@code e.X}; the name that a call opens with, a
 *     sign replaced by its name; otherwise empty
 */
public record RefalToken(Kind kind, Span span, String value) {
  /** What a token is. */
  public enum Kind {
    CHARACTERS,
    IDENTIFIER,
    QUOTED_WORD,
    MACRODIGIT,
    VARIABLE,
    OPEN,
    CLOSE,
    OPEN_CALL,
    CLOSE_CALL,
    OPEN_BRACE,
    CLOSE_BRACE,
    EQUALS,
    COMMA,
    COLON,
    SEMICOLON,
    ENTRY,
    EXTERN,
    LINE_COMMENT,
    BLOCK_COMMENT
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public boolean isWord() {
    return kind == Kind.IDENTIFIER || kind == Kind.QUOTED_WORD;
  }

  public boolean isComment() {
    return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
  }

  /** The span without the {@code <} of a call. */
  public Span nameSpan() {
    return kind == Kind.OPEN_CALL && span.length() > 0
        ? new Span(span.start() + 1, span.end())
        : span;
  }
}
