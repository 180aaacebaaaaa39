package tetra.parser.refal.tree;

import tetra.parser.text.Span;

/**
 * A token. One that a repair supplied has no width.
 *
 * @param value the characters or the word's name without quotes and escapes; a macrodigit without
 *     leading zeros; a variable with its kind, as {@code e.X}; the name that a call opens with, a
 *     sign replaced by its name; a tag; the name of a {@link Keyword}; otherwise empty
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
    /** A {@code <} that no name touches. */
    OPEN_INDIRECT,
    CLOSE_CALL,
    /** A {@code [} with its tag. */
    OPEN_ABSTRACT,
    CLOSE_ABSTRACT,
    AMPERSAND,
    /** The name after {@code &}. */
    POINTER,
    CARET,
    OPEN_BRACE,
    CLOSE_BRACE,
    EQUALS,
    COMMA,
    COLON,
    SEMICOLON,
    KEYWORD,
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

  /** Whether its value must be the name of a function. */
  public boolean namesFunction() {
    return kind == Kind.OPEN_CALL || kind == Kind.OPEN_ABSTRACT || kind == Kind.POINTER;
  }

  /** The span without the {@code <} of a call or the {@code [} before a tag. */
  public Span nameSpan() {
    return (kind == Kind.OPEN_CALL || kind == Kind.OPEN_ABSTRACT) && span.length() > 0
        ? new Span(span.start() + 1, span.end())
        : span;
  }
}
