package tetra.parser.model;

import tetra.parser.text.Span;

/**
 * A token or a comment, with what formatting, folding and selection need to know about it.
 *
 * @param before what separates it from the token before it
 * @param indent where it stands if it begins a line
 */
public record Lexeme(Span span, Shape shape, Gap before, Indent indent) {
  /** The part that it plays in the structure of the text. */
  public enum Shape {
    WORD,
    OPEN,
    /** Opens a body: if that spans several lines, each of its items gets a line of its own. */
    OPEN_BODY,
    CLOSE,
    /** Ends an item of a list, of a body or of the file. */
    SEPARATOR,
    /** A comment that code may follow on its line. */
    COMMENT,
    LINE_COMMENT
  }

  /** The author's line break replaces any of the first three. */
  public enum Gap {
    NONE,
    SPACE,
    /** A space if the author left any. */
    AS_WRITTEN,
    /** A space, even in place of a line break. */
    SAME_LINE,
    /** A line break, since an item begins here. */
    NEW_LINE
  }

  /** Items are indented one step from their opening bracket's line, and their later lines two. */
  public enum Indent {
    /** As an item after an opening bracket or a separator, and otherwise as a later line. */
    AUTO,
    ITEM,
    CONTINUATION,
    /** A continuation that is a sign. Brackets on its line count from the code after it. */
    LEADING_SIGN,
    /** Below the code that follows a leading sign. */
    HANGING,
    /** It has its meaning only in the first column. */
    MARGIN,
    /** It would mean something else in the first column. */
    OFF_MARGIN
  }

  public static Lexeme comment(Span span, boolean endsLine, Indent indent) {
    return new Lexeme(span, endsLine ? Shape.LINE_COMMENT : Shape.COMMENT, Gap.AS_WRITTEN, indent);
  }

  public boolean isComment() {
    return shape == Shape.COMMENT || shape == Shape.LINE_COMMENT;
  }

  public boolean opens() {
    return shape == Shape.OPEN || shape == Shape.OPEN_BODY;
  }

  public boolean closes() {
    return shape == Shape.CLOSE;
  }

  public boolean separates() {
    return shape == Shape.SEPARATOR;
  }
}
