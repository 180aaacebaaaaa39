package tetra.parser.refal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import tetra.parser.model.Lexeme;
import tetra.parser.model.Lexeme.Gap;
import tetra.parser.model.Lexeme.Indent;
import tetra.parser.model.Lexeme.Shape;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;
import tetra.parser.syntax.Spacing;
import tetra.parser.text.Lines;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** Refal's spacing. A line comment is one only in the first column, so it stays there. */
public final class RefalSpacing extends Spacing {
  private final Lines lines;
  private final List<Kind> kinds = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();

  /** Where a term would stand at this point of a sentence. The lines of its pattern are level. */
  private Indent terms = Indent.ITEM;

  /** The same for the sentences around this one. */
  private final Deque<Indent> outerTerms = new ArrayDeque<>();

  private RefalSpacing(Lines lines) {
    this.lines = lines;
  }

  public static List<Lexeme> of(Syntax syntax, Span part) {
    RefalSpacing spacing = new RefalSpacing(syntax.text().source().lines());
    List<Lexeme> comments = new ArrayList<>();
    for (RefalToken token : TextOrder.within(syntax.lexemes(), RefalToken::span, part)) {
      if (token.isComment()) {
        boolean wholeLine = token.is(Kind.LINE_COMMENT);
        comments.add(
            Lexeme.comment(token.span(), wholeLine, wholeLine ? Indent.MARGIN : Indent.AUTO));
      } else {
        spacing.kinds.add(token.kind());
        spacing.spans.add(token.span());
      }
    }
    return spacing.lexemes(spacing.spans, comments);
  }

  @Override
  protected Shape shape(int index) {
    return switch (kinds.get(index)) {
      case OPEN, OPEN_CALL, OPEN_INDIRECT, OPEN_ABSTRACT -> Shape.OPEN;
      case OPEN_BRACE -> Shape.OPEN_BODY;
      case CLOSE, CLOSE_CALL, CLOSE_ABSTRACT, CLOSE_BRACE -> Shape.CLOSE;
      case SEMICOLON -> Shape.SEPARATOR;
      default -> Shape.WORD;
    };
  }

  @Override
  protected boolean startsDefinition(int index) {
    return previous().separates() || kinds.get(index - 1) == Kind.CLOSE_BRACE;
  }

  /** A nested function is a term like any other. */
  @Override
  protected boolean bodyFollowsOnItsLine(int index) {
    return enclosing() == null || kinds.get(index - 1) == Kind.COLON;
  }

  @Override
  protected Gap gapBefore(int index) {
    Kind before = kinds.get(index - 1);
    boolean afterEmpty = isSign(before) || before == Kind.OPEN_BRACE;
    return switch (kinds.get(index)) {
      case SEMICOLON -> afterEmpty ? Gap.SPACE : Gap.NONE;
      case COMMA -> afterEmpty || before == Kind.SEMICOLON ? Gap.SPACE : Gap.NONE;
      case CARET -> Gap.NONE;
      // A name that touched the bracket would be called.
      case IDENTIFIER -> before == Kind.OPEN ? Gap.NONE : Gap.SPACE;
      default ->
          before == Kind.OPEN || before == Kind.OPEN_INDIRECT || before == Kind.AMPERSAND
              ? Gap.NONE
              : Gap.SPACE;
    };
  }

  @Override
  protected Indent indent(int index) {
    Indent indent = indentInSentence(index);
    if (kinds.get(index) == Kind.OPEN_BRACE) {
      outerTerms.push(terms);
    } else if (kinds.get(index) == Kind.CLOSE_BRACE && !outerTerms.isEmpty()) {
      terms = outerTerms.pop();
    }
    return indent;
  }

  private Indent indentInSentence(int index) {
    if (enclosing() != Shape.OPEN_BODY) {
      return enclosing() == null ? Indent.AUTO : Indent.ITEM;
    }
    boolean startsSentence = previous().opens() || previous().separates();
    if (startsSentence) {
      terms = Indent.ITEM;
    }
    if (!isSign(kinds.get(index))) {
      return shape(index) == Shape.SEPARATOR ? Indent.AUTO : terms;
    }
    boolean leads =
        !startsSentence
            && lines.lineOf(previous().span().end()) < lines.lineOf(spans.get(index).start());
    terms = leads || terms == Indent.HANGING ? Indent.HANGING : Indent.AUTO;
    return startsSentence ? Indent.AUTO : Indent.LEADING_SIGN;
  }

  /** Whether it begins a part of a sentence. */
  private static boolean isSign(Kind kind) {
    return kind == Kind.EQUALS || kind == Kind.COMMA || kind == Kind.COLON;
  }
}
