package tetra.parser.pifagor.syntax;

import static tetra.parser.pifagor.syntax.PifagorParser.CARET;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_ROUND;
import static tetra.parser.pifagor.syntax.PifagorParser.CLOSE_SQUARE;
import static tetra.parser.pifagor.syntax.PifagorParser.COLON;
import static tetra.parser.pifagor.syntax.PifagorParser.COMMA;
import static tetra.parser.pifagor.syntax.PifagorParser.NAME;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_CURLY;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_ROUND;
import static tetra.parser.pifagor.syntax.PifagorParser.OPEN_SQUARE;
import static tetra.parser.pifagor.syntax.PifagorParser.SEMICOLON;

import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import tetra.parser.model.Lexeme;
import tetra.parser.model.Lexeme.Gap;
import tetra.parser.model.Lexeme.Shape;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.syntax.Spacing;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** Pifagor's spacing. The text is scanned again, since a parsed file does not keep its tokens. */
public final class PifagorSpacing extends Spacing {
  private final List<Token> tokens;
  private final List<Expr> elements;

  private PifagorSpacing(List<Token> tokens, List<Expr> elements) {
    this.tokens = tokens;
    this.elements = elements;
  }

  public static List<Lexeme> of(Syntax syntax, Span part) {
    Scanner scanner =
        new Scanner(syntax.text().source(), List.of(part), new SyntaxErrors(syntax.text(), ""));
    return new PifagorSpacing(scanner.tokens, syntax.elements())
        .lexemes(Tokens.spans(scanner.tokens), scanner.commentLexemes());
  }

  @Override
  protected Shape shape(int index) {
    return switch (type(index)) {
      case OPEN_CURLY ->
          PifagorBrackets.endsHeader(tokens, index - 1) ? Shape.OPEN_BODY : Shape.OPEN;
      case OPEN_ROUND, OPEN_SQUARE -> Shape.OPEN;
      case CLOSE_ROUND, CLOSE_SQUARE, CLOSE_CURLY -> Shape.CLOSE;
      case COMMA, SEMICOLON -> Shape.SEPARATOR;
      default -> Shape.WORD;
    };
  }

  /** Semicolons between definitions are optional, and an import has no node in the tree. */
  @Override
  protected boolean startsDefinition(int index) {
    int end = previous().span().end();
    Optional<Expr> around =
        TextOrder.at(elements, Expr::span, end - 1).filter(element -> element.span().end() >= end);
    if (around.isPresent()) {
      return around.get().span().end() == end;
    }
    boolean afterImported = type(index - 1) == NAME && previous().before() == Gap.SPACE;
    return previous().separates() || afterImported;
  }

  @Override
  protected Gap gapBefore(int index) {
    boolean rankOrAsync = shape(index) == Shape.OPEN && type(index - 1) == NAME;
    boolean tight =
        shape(index) == Shape.SEPARATOR
            || previous().shape() == Shape.OPEN
            || rankOrAsync
            || applies(index)
            || applies(index - 1);
    return tight ? Gap.NONE : Gap.SPACE;
  }

  private boolean applies(int index) {
    return type(index) == COLON || type(index) == CARET;
  }

  private int type(int index) {
    return PifagorBrackets.type(tokens, index);
  }
}
